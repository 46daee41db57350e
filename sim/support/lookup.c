#include "sim/support/lookup.h"

#include <string.h>
#include <strings.h>

ccb_chip *find_chip_named(ccb_sim *sim, const char *name) {
    for (int i = 0; i < ccb_chip_count(sim); i++) {
        if (strcasecmp(name, ccb_chip_name(ccb_chip_at(sim, i))) == 0)
            return ccb_chip_at(sim, i);
    }
    return NULL;
}

suggestion nearest_chip_name(ccb_sim *sim, const char *word) {
    suggestion best = suggestion_for(word);
    for (int i = 0; i < ccb_chip_count(sim); i++)
        suggestion_offer(&best, ccb_chip_name(ccb_chip_at(sim, i)));
    return best;
}

suggestion nearest_rule_name(const char *word) {
    suggestion best = suggestion_for(word);
    for (ccb_rule rule = 0; rule < CCB_RULE_COUNT; rule++)
        suggestion_offer(&best, ccb_rule_name(rule));
    return best;
}

int find_reset_pin(const ccb_part *part) {
    int res = ccb_find_pin(part, "RES");
    return res >= 0 ? res : ccb_find_pin(part, "INH");
}

bool is_key_input(const ccb_pin *pin) {
    return strncmp(pin->name, "KI", strlen("KI")) == 0;
}

bool is_output_pin(const ccb_pin *pin) {
    return pin->kind == CCB_PIN_LCD || pin->kind == CCB_PIN_LOGIC;
}

bool is_shared_pin(const ccb_pin *pin) {
    return strchr(pin->name, '/') != NULL;
}
