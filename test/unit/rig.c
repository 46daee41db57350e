#include "test/unit/rig.h"

#include <stdio.h>
#include <stdlib.h>

ccb_sim *rig_sim;
ccb_chip *rig_chip;

void rig_new(const char *part) {
    ccb_free(rig_sim);
    rig_sim = ccb_new();
    rig_chip = ccb_add_chip(rig_sim, part);
    ck_assert_ptr_nonnull(rig_chip);
}

void rig_powered(const char *part) {
    rig_new(part);
    ck_assert(ccb_power_on(rig_sim));
}

void rig_showing(const char *part) {
    rig_powered(part);
    if (ccb_chip_part(rig_chip)->digits)
        ck_assert(ccb_print(rig_chip, "HELLO"));
    else
        ck_assert(ccb_set_segment(rig_chip, 1, 1, true) && ccb_update(rig_chip));
}

void rig_send_now(const char *transfer) {
    uint8_t bytes[128] = {0};
    int count = 0;
    for (char *end = NULL;; transfer = end) {
        long byte = strtol(transfer, &end, 16);
        if (end == transfer)
            break;
        for (long repeats = *end == '*' ? strtol(end + 1, &end, 10) : 1; repeats > 0; repeats--)
            bytes[count++] = (uint8_t)byte;
    }
    ck_assert(ccb_send(rig_sim, bytes[0], bytes + 1, 8 * (count - 1)));
}

void rig_send(const char *transfers) {
    while (*transfers) {
        rig_send_now(transfers);
        rig_wait(200 * CCB_US);
        transfers += strcspn(transfers, ",");
        transfers += strspn(transfers, ",");
    }
}

void rig_set(const char *settings) {
    while (*settings) {
        char name[8];
        int length = (int)strcspn(settings, "=");
        snprintf(name, sizeof name, "%.*s", length, settings);
        ck_assert_msg(ccb_set_bit(rig_chip, name, settings[length + 1] == '1'), "%s", name);
        settings += length + 2;
        settings += strspn(settings, " ");
    }
}

void rig_update(const char *settings) {
    rig_set(settings);
    ck_assert(ccb_update(rig_chip));
}

void rig_wait(ccb_time duration) {
    ck_assert(ccb_wait(rig_sim, duration));
}

int rig_level(const char *pin) {
    int index = ccb_find_pin(ccb_chip_part(rig_chip), pin);
    ck_assert_int_ge(index, 0);
    return ccb_pin_levels(rig_chip)[index];
}

const ccb_glass *rig_look(void) {
    static ccb_glass glass;
    ccb_look(rig_chip, &glass);
    return &glass;
}

void rig_request(int kd) {
    ck_assert(ccb_set_key(rig_chip, kd, true));
    ck_assert(ccb_wait_for_request(rig_sim, 100 * CCB_MS));
}

const char *rig_log(void) {
    static char text[2048];
    text[0] = '\0';
    const ccb_diagnostic *entry = NULL;
    for (int i = 0; (entry = ccb_diagnostic_at(rig_sim, i)); i++) {
        size_t length = strlen(text);
        snprintf(text + length, sizeof text - length, "%s %s: %s\n",
                 ccb_severity_name(entry->severity), ccb_rule_name(entry->rule), entry->message);
    }
    return text;
}
