#include "sim/replay/fit.h"

#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"
#include "sim/support/wording.h"

/* From worst to best. */
typedef enum { FIT_NONE, FIT_IN_FORM, FIT_WHOLE } fit;

/* A glitch on the bus should not hide the part: one write in so many may be malformed. */
enum { WRITES_A_FAULT = 20 };

void sample_add(traffic_sample *sample, const ccb_transfer *transfer) {
    bool has_data = transfer->kind == CCB_TRANSFER_WRITE || transfer->kind == CCB_TRANSFER_FOREIGN;
    if (has_data && sample->count < FIT_TRANSFERS && transfer->bits <= CCB_MAX_TRANSFER_BITS)
        sample->transfers[sample->count++] = *transfer;
}

static bool is_in_reset(ccb_chip *chip) {
    ccb_probe probe;
    for (int i = 0; ccb_probe_at(chip, i, &probe); i++) {
        if (strcmp(probe.name, "reset") == 0)
            return probe.value[0];
    }
    return false;
}

bool waits_in_reset(ccb_chip *chip) {
    int pin = find_reset_pin(ccb_chip_part(chip));
    return is_in_reset(chip) && (pin < 0 || ccb_pin_levels(chip)[pin] == CCB_LEVEL_HIGH);
}

static bool is_about_form(ccb_rule rule) {
    return rule == CCB_RULE_LENGTH || rule == CCB_RULE_DIRECTION || rule == CCB_RULE_FIXED_BIT ||
           rule == CCB_RULE_RESERVED_CODE;
}

/* `sim` has one chip, without power, and is freed. */
static fit try_board(const traffic_sample *sample, ccb_sim *sim) {
    ccb_chip *chip = ccb_chip_at(sim, 0);
    const ccb_part *part = ccb_chip_part(chip);
    for (ccb_rule rule = 0; rule < CCB_RULE_COUNT; rule++)
        ccb_enable_rule(sim, rule, is_about_form(rule));
    ccb_assume_powered(chip);
    uint64_t writes = 0;
    for (const ccb_transfer *sent = sample->transfers; sent < sample->transfers + sample->count;
         sent++) {
        if (sent->address != part->write_address)
            continue;
        ccb_send(sim, sent->address, sent->data_in, sent->bits);
        ccb_wait(sim, CCB_MS);
        writes++;
    }
    uint64_t faults =
        ccb_count_diagnostics(sim, CCB_ERROR) + ccb_count_diagnostics(sim, CCB_WARNING);
    fit result = FIT_NONE;
    if (writes > 0 && faults <= writes / WRITES_A_FAULT)
        result = waits_in_reset(chip) ? FIT_IN_FORM : FIT_WHOLE;
    ccb_free(sim);
    return result;
}

static fit try_part(const traffic_sample *sample, const ccb_part *part) {
    ccb_sim *sim = must_have(ccb_new());
    ccb_add_chip(sim, part->name);
    return try_board(sample, sim);
}

bool find_better_parts(const traffic_sample *sample, ccb_sim *blank, char text[FIT_TEXT_SIZE]) {
    const ccb_part *chosen = ccb_chip_part(ccb_chip_at(blank, 0));
    const fit given = try_board(sample, must_have(ccb_copy(blank)));
    fit best = given;
    const ccb_part *part = NULL;
    for (int i = 0; given != FIT_WHOLE && (part = ccb_part_at(i)); i++) {
        fit found = try_part(sample, part);
        if (part == chosen || found == given || found < best)
            continue;
        if (found > best)
            *text = '\0';
        append_text(text, FIT_TEXT_SIZE, "%s--chip %s", *text ? " or " : "", part->name);
        best = found;
    }
    return best > given;
}
