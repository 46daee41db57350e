#include "sim/scenario/pins.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/nearest.h"

#define DEFAULT_TOLERANCE_VOLTS 0.01

/* The first name of a level is the one that is printed. */
static const struct {
    const char *name;
    int level;
} levels[] = {
    {"low", CCB_LEVEL_LOW}, {"high", CCB_LEVEL_HIGH}, {"0", CCB_LEVEL_LOW},
    {"1", CCB_LEVEL_HIGH},  {"1/4", CCB_LEVEL_1_4},   {"1/3", CCB_LEVEL_1_3},
    {"1/2", CCB_LEVEL_1_2}, {"2/4", CCB_LEVEL_1_2},   {"2/3", CCB_LEVEL_2_3},
    {"3/4", CCB_LEVEL_3_4}, {"z", CCB_LEVEL_Z},       {"x", CCB_LEVEL_X},
};

/* Each function of a shared pin is a name of its own. */
static void offer_pin(suggestion *best, const ccb_pin *pin) {
    for (const char *name = pin->name; *name; name += *name == '/') {
        char function[16];
        int length = (int)strcspn(name, "/");
        snprintf(function, sizeof function, "%.*s", length, name);
        suggestion_offer(best, function);
        name += length;
    }
}

bool take_pin(parser *p, int *pin) {
    const char *name = take_word(&p->in);
    if (!*name)
        return refuse_word(&p->in, "a pin");
    *pin = ccb_find_pin(p->part, name);
    if (*pin >= 0)
        return true;
    /* The reset pin has either name, by the chip. */
    const char *other_name = strcasecmp(name, "RES") == 0 ? "INH" : "RES";
    bool is_reset = strcasecmp(name, "RES") == 0 || strcasecmp(name, "INH") == 0;
    suggestion best = suggestion_for(is_reset ? other_name : name);
    for (int i = 0; i < p->part->pin_count; i++)
        offer_pin(&best, &p->part->pins[i]);
    return refuse(&p->in, "the %s has no pin %.60s%s", p->part->name, name, best.hint);
}

bool take_level(parser *p, pin_state *state) {
    const char *word = take_quantity(&p->in);
    bool is_supply = p->part->pins[state->pin].kind == CCB_PIN_SUPPLY;
    for (size_t i = 0; i < COUNT_OF(levels) && !is_supply; i++) {
        if (strcasecmp(word, levels[i].name) == 0) {
            state->level = levels[i].level;
            return true;
        }
    }
    state->level = ANY_LEVEL;
    state->tolerance = DEFAULT_TOLERANCE_VOLTS;
    if (!is_supply && !strpbrk(word, "Vv"))
        return refuse_word(&p->in, "low, high, z, a fraction such as 1/3, or volts such as 2.5V");
    return accept_word(&p->in, "a voltage", parse_voltage(word, &state->volts));
}

bool pin_is(ccb_chip *chip, const pin_state *state) {
    if (state->level != ANY_LEVEL)
        return ccb_pin_levels(chip)[state->pin] == state->level;
    /* In whole microvolts, so that a voltage exactly at the tolerance is inside it. */
    double off_by = fabs(ccb_pin_volts(chip, state->pin) - state->volts);
    return round(off_by * 1e6) <= round(state->tolerance * 1e6);
}

char *describe_pin(ccb_chip *chip, int pin, char text[PIN_TEXT_SIZE]) {
    double volts = ccb_pin_volts(chip, pin);
    snprintf(text, PIN_TEXT_SIZE, "%.4g V", volts);
    if (ccb_chip_part(chip)->pins[pin].kind == CCB_PIN_SUPPLY)
        return text;
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        if (levels[i].level == ccb_pin_levels(chip)[pin]) {
            snprintf(text, PIN_TEXT_SIZE, "%s (%.4g V)", levels[i].name, volts);
            break;
        }
    }
    return text;
}
