/* A step: time and inputs go to the chip, and its outputs and next event come back. */
#include "state.h"

enum { PICOSECOND = -12 };

static const char *const supply_names[CCBSIM_SUPPLIES] = {"VDD", "VLCD", "VLCD4"};

/* ---- Time ----------------------------------------------------------------------------------- */

static uint64_t power_of_ten(int exponent) {
    uint64_t power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

static ccb_time to_time(const ccbsim_bridge *bridge, uint64_t ticks) {
    if (bridge->precision < PICOSECOND)
        return (ccb_time)(ticks / power_of_ten(PICOSECOND - bridge->precision));
    uint64_t tick = power_of_ten(bridge->precision - PICOSECOND);
    if (ticks > (uint64_t)CCB_TIME_MAX / tick)
        bridge_refuse(bridge, "the bench has run past the %d days that can be simulated",
                      (int)(CCB_TIME_MAX / CCB_S / 86400));
    return (ccb_time)(ticks * tick);
}

/* Rounds up, so that the event has happened when the simulator calls. */
static uint64_t to_ticks(const ccbsim_bridge *bridge, ccb_time time) {
    if (time > CCB_TIME_MAX)
        return CCBSIM_NEVER;
    if (bridge->precision < PICOSECOND) {
        uint64_t ticks = power_of_ten(PICOSECOND - bridge->precision);
        return (uint64_t)time > CCBSIM_NEVER / ticks ? CCBSIM_NEVER : (uint64_t)time * ticks;
    }
    uint64_t tick = power_of_ten(bridge->precision - PICOSECOND);
    return ((uint64_t)time + tick - 1) / tick;
}

/* ---- Inputs --------------------------------------------------------------------------------- */

static ccb_logic logic_input(const ccbsim_inputs *inputs, int input) {
    return (ccb_logic)((inputs->value >> input & 1) | (inputs->unknown >> input & 1) << 1);
}

static void drive_input(ccbsim_bridge *bridge, ccb_input pin, const char *name, ccb_logic value) {
    bridge_require(bridge, ccb_drive_input(bridge->chip, pin, value), name);
}

static void drive_pin(ccbsim_bridge *bridge, int input, ccb_logic value) {
    if (input == CCBSIM_CL)
        ccb_drive(bridge->sim, CCB_CL, value);
    else if (input == CCBSIM_DI)
        ccb_drive(bridge->sim, CCB_DI, value);
    else if (input == CCBSIM_CE)
        ccb_drive(bridge->sim, CCB_CE, value);
    else if (input == CCBSIM_RES)
        drive_input(bridge, CCB_RES, "RES", value);
    else if (input != CCBSIM_OSC)
        drive_input(bridge, (ccb_input)(CCB_KI1 + input - CCBSIM_KI1), "KI", value);
    else if (!bridge->makes_clock)
        drive_input(bridge, CCB_OSC, "OSC", value);
}

static void drive_logic(ccbsim_bridge *bridge, const ccbsim_inputs *inputs) {
    for (int input = 0; input < CCBSIM_LOGIC_INPUTS; input++) {
        ccb_logic value = logic_input(inputs, input);
        if (value != logic_input(&bridge->driven, input))
            drive_pin(bridge, input, value);
    }
    bridge->driven.value = inputs->value;
    bridge->driven.unknown = inputs->unknown;
}

static void drive_supplies(ccbsim_bridge *bridge, const ccbsim_inputs *inputs) {
    for (int supply = 0; supply < CCBSIM_SUPPLIES; supply++) {
        double volts = inputs->volts[supply];
        if (volts == bridge->driven.volts[supply])
            continue;
        if (bridge->supply_assumed[supply] && ccb_now(bridge->sim) > 0)
            bridge_say(bridge, ccb_now(bridge->sim),
                       "note: %s leaves 0 V, but was taken as up from the start; "
                       "set POWERED to 0 to simulate power-on",
                       supply_names[supply]);
        bridge->supply_assumed[supply] = false;
        bridge->driven.volts[supply] = volts;
        bridge_require(bridge,
                       ccb_set_supply(bridge->chip, (ccb_supply)supply, volts, bridge->supply_ramp),
                       supply_names[supply]);
    }
}

/* Time 0 is where a bench's signals take their first values, in no defined order. These are not
 * edges, so the chip gets them before its power. X and Z come after it, to be reported. */
static void start(ccbsim_bridge *bridge) {
    ccbsim_inputs known = bridge->initial;
    known.value = (known.value & ~known.unknown) | (bridge->driven.value & known.unknown);
    known.unknown = 0;
    drive_logic(bridge, &known);
    if (bridge->powered)
        ccb_assume_powered(bridge->chip);
    drive_supplies(bridge, &bridge->initial);
    drive_logic(bridge, &bridge->initial);
    bridge->started = true;
    bridge->levels_stale = true;
}

/* ---- Outputs -------------------------------------------------------------------------------- */

static void set_level(uint32_t *words, int number, uint32_t level) {
    if (number > 0)
        words[(number - 1) / CCBSIM_LEVELS_PER_WORD] |=
            level << (number - 1) % CCBSIM_LEVELS_PER_WORD * CCBSIM_LEVEL_BITS;
}

static void set_if_high(uint32_t *word, int number, uint32_t level) {
    if (number > 0 && level == CCB_LEVEL_HIGH)
        *word |= UINT32_C(1) << (number - 1);
}

static void read_levels(ccbsim_bridge *bridge) {
    const ccb_part *part = ccb_chip_part(bridge->chip);
    const uint8_t *levels = ccb_pin_levels(bridge->chip);
    ccbsim_outputs *outputs = &bridge->outputs;
    *outputs = (ccbsim_outputs){.revision = outputs->revision + 1};
    for (int i = 0; i < part->pin_count; i++) {
        const ccb_pin *pin = &part->pins[i];
        set_level(outputs->commons, pin->common, levels[i]);
        set_level(outputs->segments, pin->segment, levels[i]);
        set_if_high(&outputs->key_scan, pin->key_scan, levels[i]);
        set_if_high(&outputs->ports, pin->port, levels[i]);
    }
    bridge->levels_stale = false;
}

/* ---- The step ------------------------------------------------------------------------------- */

ccbsim_bridge *ccbsim_advance(ccbsim_bridge *bridge, uint64_t now) {
    if (now > 0 && !bridge->started)
        start(bridge);
    bridge_require(bridge, ccb_run_until(bridge->sim, to_time(bridge, now)), "time");
    return bridge;
}

const ccbsim_outputs *ccbsim_step(ccbsim_bridge *bridge, uint64_t now,
                                  const ccbsim_inputs *inputs) {
    ccbsim_outputs *outputs = &bridge->outputs;
    if (now == 0) {
        bridge->initial = *inputs;
        outputs->wake = 1;
        return outputs;
    }
    ccbsim_advance(bridge, now);
    drive_supplies(bridge, inputs);
    drive_logic(bridge, inputs);
    if (bridge->levels_stale)
        read_levels(bridge);
    outputs->pull_do = ccb_line_level(bridge->sim, CCB_DO) == CCB_0;
    outputs->wake = to_ticks(bridge, ccb_next_event(bridge->sim, bridge->watch));
    return outputs;
}
