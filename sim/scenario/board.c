/* The statements that work the board: supplies, clocks, input pins, wiring and rules. */
#include "sim/scenario/pins.h"
#include "sim/scenario/runner.h"
#include "sim/support/alloc.h"

/* ---- power, vdd, vlcd, vlcd4 ---------------------------------------------------------------- */

static bool run_power(runner *run, const void *operands) {
    const bool *on = operands;
    if (*on)
        return library_did(run, ccb_power_on(run->sim));
    run->updated = 0;
    return library_did(run, ccb_power_off(run->sim));
}

static bool parse_power(parser *p) {
    bool on = false;
    return take_either(&p->in, "off", "on", &on) && emit(p, run_power, &on, sizeof on);
}

typedef struct {
    ccb_supply supply;
    double volts;
    duration length;
} ramp;

static bool run_ramp(runner *run, const void *operands) {
    const ramp *to = operands;
    ccb_time end = 0;
    if (!time_after(run, to->length, &end))
        return false;
    if (to->supply == CCB_VDD && to->volts == 0)
        run->updated &= ~chip_bit(run);
    ccb_time length = end - ccb_now(run->sim);
    return library_did(run, ccb_set_supply(run->chip, to->supply, to->volts, length)) &&
           advance_to(run, end);
}

static bool parse_ramp(parser *p, ccb_supply supply, const char *pin) {
    if (ccb_find_pin(p->part, pin) < 0)
        return refuse(&p->in, "the %s has no pin %s", p->part->name, pin);
    ramp to = {.supply = supply};
    return take_voltage(&p->in, &to.volts) &&
           (!take_keyword(&p->in, "over") || take_duration(&p->in, &to.length)) &&
           emit(p, run_ramp, &to, sizeof to);
}

static bool parse_vdd(parser *p) {
    return parse_ramp(p, CCB_VDD, "VDD");
}

static bool parse_vlcd(parser *p) {
    return parse_ramp(p, CCB_VLCD, "VLCD");
}

static bool parse_vlcd4(parser *p) {
    return parse_ramp(p, CCB_VLCD4, "VLCD4");
}

/* ---- clock ---------------------------------------------------------------------------------- */

typedef struct {
    unsigned clocks;
    double hz;
} clock_rate;

static bool run_clock(runner *run, const void *operands) {
    const clock_rate *rate = operands;
    return library_did(run, ccb_set_clock(run->chip, rate->clocks, rate->hz));
}

static bool parse_clock(parser *p) {
    clock_rate rate = {.clocks = CCB_BOTH_CLOCKS};
    if (take_keyword(&p->in, "oscillator"))
        rate.clocks = CCB_OSCILLATOR;
    else if (take_keyword(&p->in, "external"))
        rate.clocks = CCB_EXTERNAL_CLOCK;
    if (!take_keyword(&p->in, "stopped")) {
        if (!at_number(&p->in))
            return refuse_choice(&p->in, (const char *const[]){"a frequency", "oscillator",
                                                               "external", "stopped", NULL});
        if (!take_frequency(&p->in, &rate.hz))
            return false;
    }
    return emit(p, run_clock, &rate, sizeof rate);
}

/* ---- pin ------------------------------------------------------------------------------------ */

typedef struct {
    const char *name;
    bool on_bus;
    int number; /* a ccb_line, or a ccb_input */
} input_pin;

static const input_pin input_pins[] = {
    {"CE", true, CCB_CE},     {"CL", true, CCB_CL},    {"DI", true, CCB_DI},
    {"RES", false, CCB_RES},  {"INH", false, CCB_INH}, {"OSC", false, CCB_OSC},
    {"OSCI", false, CCB_OSC}, {"KI1", false, CCB_KI1}, {"KI2", false, CCB_KI2},
    {"KI3", false, CCB_KI3},  {"KI4", false, CCB_KI4}, {"KI5", false, CCB_KI5},
};

typedef struct {
    const input_pin *pin;
    ccb_logic value;
} drive;

static bool run_pin(runner *run, const void *operands) {
    const drive *to = operands;
    if (!to->pin->on_bus)
        return library_did(run, ccb_drive_input(run->chip, (ccb_input)to->pin->number, to->value));
    ccb_drive(run->sim, (ccb_line)to->pin->number, to->value);
    return true;
}

static const input_pin *take_input_pin(parser *p) {
    int pin = 0;
    if (!take_pin(p, &pin))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(input_pins); i++) {
        if (ccb_find_pin(p->part, input_pins[i].name) == pin)
            return &input_pins[i];
    }
    bool is_supply = p->part->pins[pin].kind == CCB_PIN_SUPPLY;
    refuse(&p->in, "%s is not an input; %s", p->part->pins[pin].name,
           is_supply ? "supplies are set by vdd, vlcd and vlcd4" : "'expect pin' checks an output");
    return NULL;
}

static bool parse_pin(parser *p) {
    static const char *const names[] = {"0", "1", "z", "x", "low", "high", NULL};
    static const ccb_logic values[] = {CCB_0, CCB_1, CCB_Z, CCB_X, CCB_0, CCB_1};
    drive to = {.pin = take_input_pin(p)};
    int choice = 0;
    if (!to.pin || (to.pin->on_bus && !require_host(p, to.pin->name)) ||
        !take_choice(&p->in, names, &choice))
        return false;
    to.value = values[choice];
    return emit(p, run_pin, &to, sizeof to);
}

/* ---- wiring --------------------------------------------------------------------------------- */

enum { FOUR_LINE, THREE_LINE, SHARED_CE, SEPARATE_CE };

static bool run_wiring(runner *run, const void *operands) {
    const int *wiring = operands;
    if (*wiring == FOUR_LINE || *wiring == THREE_LINE) {
        ccb_set_three_line(run->sim, *wiring == THREE_LINE);
    } else {
        run->separate_ce = *wiring == SEPARATE_CE;
        route_ce(run);
    }
    return true;
}

static bool parse_wiring(parser *p) {
    static const char *const names[] = {"four-line", "three-line", "shared-ce", "separate-ce",
                                        NULL};
    int wiring = 0;
    return take_choice(&p->in, names, &wiring) && emit(p, run_wiring, &wiring, sizeof wiring);
}

/* ---- rule ----------------------------------------------------------------------------------- */

typedef struct {
    ccb_rule rule;
    bool on;
} rule_switch;

static bool run_rule(runner *run, const void *operands) {
    const rule_switch *to = operands;
    ccb_enable_rule(run->sim, to->rule, to->on);
    return true;
}

static bool parse_rule(parser *p) {
    rule_switch to = {0};
    return take_rule(&p->in, &to.rule) && take_either(&p->in, "off", "on", &to.on) &&
           emit(p, run_rule, &to, sizeof to);
}

const statement board_statements[] = {
    {"power", "power on|off", parse_power, FOR_HOST, STAGE_STEPS},
    {"vdd", "vdd VOLTS [over TIME]", parse_vdd, 0, STAGE_STEPS},
    {"vlcd", "vlcd VOLTS [over TIME]", parse_vlcd, 0, STAGE_STEPS},
    {"vlcd4", "vlcd4 VOLTS [over TIME]", parse_vlcd4, 0, STAGE_STEPS},
    {"clock", "clock [oscillator|external] FREQUENCY|stopped", parse_clock, 0, STAGE_STEPS},
    {"pin", "pin NAME 0|1|z|x", parse_pin, 0, STAGE_STEPS},
    {"wiring", "wiring four-line|three-line|shared-ce|separate-ce", parse_wiring, 0, STAGE_STEPS},
    {"rule", "rule NAME off|on", parse_rule, 0, STAGE_STEPS},
    {0},
};
