#include "sim/conditions.h"

#include "sim/board.h"

/* Each condition says whether it holds, and words it if `to` is not NULL. */
typedef bool condition_test(const ccb_chip *chip, const reporter *to);

/* ---- Supplies: "Allowable Operating Ranges" and "Power Supply Sequence" --------------------- */

static bool is_steady(const ccb_chip *chip, ccb_supply supply) {
    return chip->supplies[supply].end <= chip->sim->now;
}

static int32_t target_uv(const ccb_chip *chip, ccb_supply supply) {
    return chip->supplies[supply].to_uv;
}

static bool out_of_range(const reporter *to, const char *name, int32_t microvolts,
                         int32_t limit_uv) {
    rule_figures volts = {microvolts / 1e6, limit_uv / 1e6, "V"};
    return complain_of(to, CCB_RULE_SUPPLY_RANGE, CCB_WARNING, volts, "%s %g V, %s %g V", name,
                       volts.measured, microvolts < limit_uv ? "needs at least" : "may be at most",
                       volts.limit);
}

static bool is_above(const ccb_chip *chip, ccb_supply supply, const char *name, int32_t limit_mv,
                     const reporter *to) {
    return target_uv(chip, supply) > limit_mv * 1000 && is_steady(chip, supply) &&
           out_of_range(to, name, target_uv(chip, supply), limit_mv * 1000);
}

static bool vdd_is_high(const ccb_chip *chip, const reporter *to) {
    return is_above(chip, CCB_VDD, "VDD", part_of(chip)->limits.vdd_max_mv, to);
}

static bool vlcd_is_high(const ccb_chip *chip, const reporter *to) {
    return is_above(chip, CCB_VLCD, "VLCD", part_of(chip)->limits.vlcd_max_mv, to) ||
           is_above(chip, CCB_VLCD4, "VLCD4", chip->model.part->vlcd4_max_mv, to);
}

/* At or below VDET it is simply off. */
static bool vdd_is_low(const ccb_chip *chip, const reporter *to) {
    int32_t limit_uv = part_of(chip)->limits.vdd_min_mv * 1000;
    return target_uv(chip, CCB_VDD) < limit_uv && chip->model.powered && is_steady(chip, CCB_VDD) &&
           out_of_range(to, "VDD", target_uv(chip, CCB_VDD), limit_uv);
}

/* At 0 V it is simply off. */
static bool vlcd_is_low(const ccb_chip *chip, const reporter *to) {
    const chip_settings *settings = &chip->model.settings;
    int32_t vlcd = target_uv(chip, CCB_VLCD);
    if (vlcd == 0 || !is_steady(chip, CCB_VLCD))
        return false;
    int32_t limit = target_uv(chip, CCB_VDD) / 100 * settings->vlcd_min_percent;
    if (limit < settings->vlcd_min_mv * 1000)
        limit = settings->vlcd_min_mv * 1000;
    if (vlcd < limit)
        return out_of_range(to, "VLCD", vlcd, limit);
    int32_t span = supply_lcd_high_uv(chip) - target_uv(chip, CCB_VLCD4);
    limit = chip->model.part->lcd_span_min_mv * 1000;
    return span < limit && out_of_range(to, "VLCD0 - VLCD4", span, limit);
}

/* Both may move together, as they do on a shared supply. */
static bool vlcd_is_on_alone(const ccb_chip *chip, const reporter *to) {
    if (chip->model.powered || (!is_steady(chip, CCB_VDD) && !is_steady(chip, CCB_VLCD)))
        return false;
    int32_t vdd = supply_microvolts(chip, CCB_VDD);
    return (supply_microvolts(chip, CCB_VLCD) > vdd || target_uv(chip, CCB_VLCD) > vdd) &&
           complain(to, CCB_RULE_SUPPLY_ORDER, CCB_WARNING,
                    "VLCD is on while VDD is off; VDD goes on first, and off last");
}

/* ---- The clock ------------------------------------------------------------------------------ */

/* A simulator rounds each edge of a clock on the pin to its own time step. */
static ccb_time edge_uncertainty(const ccb_chip *chip) {
    return chip->sim->bus.timing.resolution + CCB_NS;
}

/* The last whole cycle on the pin, if the chip has used all of it; otherwise 0. */
static ccb_time used_pin_period(const ccb_chip *chip) {
    const clock_generator *clock = &chip->model.clock;
    bool used = clock->running && clock_in_use(clock)->from_pin &&
                clock->pin_rose - clock->pin_period >= clock->started && ccb_clock_hz(chip) > 0;
    return used ? clock->pin_period : 0;
}

static bool clock_is_out_of_range(const ccb_chip *chip, const reporter *to) {
    const clock_generator *clock = &chip->model.clock;
    const ccb_limits *limits = &part_of(chip)->limits;
    if (!clock->running || !chip->model.settings.clock_chosen)
        return false;
    double hz = ccb_clock_hz(chip);
    double slack = 0;
    if (clock_in_use(clock)->from_pin) {
        ccb_time period = used_pin_period(chip);
        if (period == 0)
            return false;
        slack = hz * (double)edge_uncertainty(chip) / (double)period;
    }
    double min = clock->use_external ? limits->fck_min_hz : limits->fosc_min_hz;
    double max = clock->use_external ? limits->fck_max_hz : limits->fosc_max_hz;
    return hz > 0 && (hz + slack < min || hz - slack > max) &&
           complain_of(to, CCB_RULE_CLOCK_RANGE, CCB_WARNING,
                       (rule_figures){hz, hz < min ? min : max, "Hz"},
                       "%s %g kHz, needs %g to %g kHz", clock->use_external ? "fCK" : "fosc",
                       hz / 1e3, min / 1e3, max / 1e3);
}

static bool clock_is_lopsided(const ccb_chip *chip, const reporter *to) {
    enum { LEAST_DUTY = 30, MOST_DUTY = 70 };
    ccb_time period = used_pin_period(chip);
    if (period == 0)
        return false;
    double duty = 100.0 * (double)chip->model.clock.pin_high_time / (double)period;
    double slack = 100.0 * (double)edge_uncertainty(chip) / (double)period;
    return (duty + slack < LEAST_DUTY || duty - slack > MOST_DUTY) &&
           complain_of(to, CCB_RULE_CLOCK_RANGE, CCB_WARNING,
                       (rule_figures){duty, duty < LEAST_DUTY ? LEAST_DUTY : MOST_DUTY, "%"},
                       "DCK %.1f %%, needs %d to %d %%", duty, LEAST_DUTY, MOST_DUTY);
}

static bool clock_is_stopped(const ccb_chip *chip, const reporter *to) {
    const clock_generator *clock = &chip->model.clock;
    return clocks_stand_still(chip) &&
           complain(to, CCB_RULE_CLOCK_STOPPED, CCB_ERROR, "%s, but the chip needs it%s",
                    clock->use_external ? "OC=1 and the external clock is stopped"
                                        : "the oscillator is stopped",
                    chip->model.settings.drivers_low
                        ? ""
                        : "; the frame stands still, which puts DC on the glass");
}

/* ---- Pins ----------------------------------------------------------------------------------- */

static bool floats(const char *name, ccb_logic value, const reporter *to) {
    return value > CCB_1 && complain(to, CCB_RULE_FLOATING_INPUT, CCB_ERROR,
                                     "%s is %s; the model takes it as low, but a real chip may not",
                                     name, value == CCB_Z ? "floating" : "unknown (X)");
}

static bool reset_pin_floats(const ccb_chip *chip, const reporter *to) {
    int pin = chip->pins.inputs[CCB_RES];
    return chip->model.powered && pin >= 0 &&
           floats(part_of(chip)->pins[pin].name, chip->inputs[CCB_RES], to);
}

/* DI matters only when CL samples it, and the KI pins have pull-downs. */
static bool other_input_floats(const ccb_chip *chip, const reporter *to) {
    const ccb_bus *bus = &chip->sim->bus;
    const clock_generator *clock = &chip->model.clock;
    if (!chip->model.powered)
        return false;
    bool any = chip->ce_connected && floats("CE", bus->driven[CCB_CE], to);
    any |= floats("CL", bus->driven[CCB_CL], to);
    if (clock->running && clock_in_use(clock)->from_pin && clock->pin_rose > 0)
        any |= floats("the clock input", chip->inputs[CCB_OSC], to);
    for (int input = CCB_KI1; input <= CCB_KI5; input++) {
        if (chip->inputs[input] == CCB_X)
            any |= floats(part_of(chip)->pins[chip->pins.inputs[input]].name, CCB_X, to);
    }
    return any;
}

static bool host_fights_do(const ccb_chip *chip, const reporter *to) {
    const ccb_bus *bus = &chip->sim->bus;
    return bus->three_line && bus->driven[CCB_DI] == CCB_1 && chip_pulls_do(&chip->model) &&
           complain(to, CCB_RULE_CONTENTION, CCB_ERROR,
                    "the host drives the joined DI/DO line high while DO pulls it low; %s",
                    chip->model.ce_high ? "release the line during a read"
                                        : "send the start command first, and release the line "
                                          "before a stop command ends");
}

/* ---- The display ---------------------------------------------------------------------------- */

static bool shows_undefined(const ccb_chip *chip, const reporter *to) {
    return chip->model.part->family->shows_undefined(&chip->model, to);
}

static bool shows_unknown_glyph(const ccb_chip *chip, const reporter *to) {
    const chip_family *family = chip->model.part->family;
    return family->shows_unknown_glyph && family->shows_unknown_glyph(&chip->model, to);
}

/* ---- Watching them -------------------------------------------------------------------------- */

typedef enum {
    VDD_HIGH,
    VLCD_HIGH,
    VDD_LOW,
    VLCD_LOW,
    VLCD_ALONE,
    CLOCK_RANGE,
    CLOCK_DUTY,
    CLOCK_STOPPED,
    RESET_FLOATS,
    INPUT_FLOATS,
    CONTENTION,
    UNDEFINED,
    UNKNOWN_GLYPH,
} condition;

static condition_test *const tests[CONDITIONS] = {
    [VDD_HIGH] = vdd_is_high,
    [VLCD_HIGH] = vlcd_is_high,
    [VDD_LOW] = vdd_is_low,
    [VLCD_LOW] = vlcd_is_low,
    [VLCD_ALONE] = vlcd_is_on_alone,
    [CLOCK_RANGE] = clock_is_out_of_range,
    [CLOCK_DUTY] = clock_is_lopsided,
    [CLOCK_STOPPED] = clock_is_stopped,
    [RESET_FLOATS] = reset_pin_floats,
    [INPUT_FLOATS] = other_input_floats,
    [CONTENTION] = host_fights_do,
    [UNDEFINED] = shows_undefined,
    [UNKNOWN_GLYPH] = shows_unknown_glyph,
};

/* A low supply may be on its way up in steps, and missing data may be part of a refresh that is
 * still under way. */
static ccb_time tolerated_for(const ccb_chip *chip, condition which) {
    const ccb_time instant = 1;
    switch (which) {
    case VDD_HIGH:
    case VLCD_HIGH:
        return 0;
    case VDD_LOW:
    case VLCD_LOW:
        return CCB_MS;
    case UNDEFINED:
        return part_of(chip)->limits.refresh + instant;
    default:
        return instant;
    }
}

ccb_time conditions_review(ccb_chip *chip) {
    ccb_time now = chip->sim->now;
    ccb_time next = clocks_pin_deadline(chip);
    if (next <= now)
        next = CCB_NEVER;
    for (condition which = 0; which < (condition)CONDITIONS; which++) {
        ccb_time *due = &chip->conditions.due[which];
        if (!tests[which](chip, NULL)) {
            *due = 0;
            continue;
        }
        if (*due == 0)
            *due = now + tolerated_for(chip, which);
        if (*due <= now) {
            reporter to = reporter_for(chip);
            tests[which](chip, &to);
            *due = CCB_NEVER;
        }
        next = sooner(next, *due);
    }
    return next;
}

void conditions_restart_supplies(ccb_chip *chip) {
    for (condition which = VDD_HIGH; which <= VLCD_LOW; which++)
        chip->conditions.due[which] = 0;
}

void conditions_restart_clock(ccb_chip *chip) {
    chip->conditions.due[CLOCK_RANGE] = 0;
}

bool conditions_clock_is_stopped(const ccb_chip *chip) {
    return chip->conditions.due[CLOCK_STOPPED] != 0;
}
