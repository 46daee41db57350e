#include "sim/timing.h"

#include "sim/board.h"

static ccb_time limit_of(const ccb_part *part, ccb_rule rule) {
    const ccb_limits *limits = &part->limits;
    const ccb_time by_rule[TIMING_RULES] = {
        [CCB_RULE_TDS] = limits->tds,           [CCB_RULE_TDH] = limits->tdh,
        [CCB_RULE_TCP] = limits->tcp,           [CCB_RULE_TCS] = limits->tcs,
        [CCB_RULE_TCH] = limits->tch,           [CCB_RULE_TPHI_HIGH] = limits->tphi_high,
        [CCB_RULE_TPHI_LOW] = limits->tphi_low,
    };
    return by_rule[rule];
}

static const char *likely_cause(ccb_rule rule, ccb_time measured) {
    switch (rule) {
    case CCB_RULE_TDS:
    case CCB_RULE_TDH:
        return measured == 0 ? "; DI changes as CL rises, so is the SPI mode wrong? Use 0 or 3"
                             : "";
    case CCB_RULE_TCP:
        return "; wait between the address and the rise of CE";
    case CCB_RULE_TCS:
        return "; wait between the rise of CE and the first clock";
    case CCB_RULE_TCH:
        return "; wait between the last rise of CL and the fall of CE";
    case CCB_RULE_INH_PULSE:
        return "";
    default:
        return "; the bit rate is too high, or CL has a glitch";
    }
}

void timing_init(bus_timing *timing) {
    const ccb_time long_ago = -CCB_S;
    *timing = (bus_timing){
        .cl_rose = long_ago, .cl_fell = long_ago, .di_changed = long_ago, .ce_rose = long_ago};
}

void timing_add_chip(bus_timing *timing, const ccb_part *part) {
    for (ccb_rule rule = 0; rule < (ccb_rule)TIMING_RULES; rule++) {
        if (timing->longest_limit < limit_of(part, rule))
            timing->longest_limit = limit_of(part, rule);
    }
}

void ccb_set_resolution(ccb_sim *sim, ccb_time resolution) {
    sim->bus.timing.resolution = resolution < 0 ? 0 : sooner(resolution, 1000 * CCB_S);
}

void timing_complain(ccb_chip *chip, ccb_rule rule, ccb_time time, ccb_time measured,
                     ccb_time limit) {
    bus_timing *timing = &chip->sim->bus.timing;
    bool is_certain = limit - measured >= timing->resolution;
    if (!is_certain && timing->told_of_resolution >> chip->index & 1)
        return;
    char times[3][32];
    ccb_format_time(measured, times[0]);
    ccb_format_time(limit, times[1]);
    reporter to = reporter_for(chip);
    to.now = time;
    if (is_certain) {
        bool is_inh = rule == CCB_RULE_INH_PULSE;
        complain_of(&to, rule, is_inh ? CCB_WARNING : CCB_ERROR, in_seconds(measured, limit),
                    "%s %s, needs %s%s", is_inh ? "INH low for" : ccb_rule_name(rule), times[0],
                    times[1], likely_cause(rule, measured));
        return;
    }
    timing->told_of_resolution |= 1U << chip->index;
    complain_of(
        &to, rule, CCB_NOTE, in_seconds(measured, limit),
        "samples %s apart are too coarse to judge the bus timing: %s reads %s, and needs %s",
        ccb_format_time(timing->resolution, times[2]), ccb_rule_name(rule), times[0], times[1]);
}

/* If DI moves on the wrong edge of CL, the address arrives a bit late. */
static bool has_slipped_address(const ccb_chip *chip) {
    int slipped = chip->model.bus.address >> 1;
    return chip->model.ce_high && slipped && chip_role_for(&chip->model, slipped) != ROLE_NONE;
}

static void tell_addressed_chips(ccb_sim *sim, ccb_rule rule, ccb_time time, ccb_time measured,
                                 bool in_address) {
    bool is_about_di = rule == CCB_RULE_TDS || rule == CCB_RULE_TDH;
    FOR_EACH_CHIP (chip, sim) {
        transfer_role role = chip->model.bus.role;
        ccb_time limit = limit_of(part_of(chip), rule);
        bool ignores_di = role == ROLE_READ && !in_address;
        bool is_meant =
            role != ROLE_NONE || (in_address && is_about_di && has_slipped_address(chip));
        if (is_meant && measured < limit && !(is_about_di && ignores_di))
            timing_complain(chip, rule, time, measured, limit);
    }
}

void timing_falls_short(ccb_sim *sim, ccb_rule rule, ccb_time measured) {
    bus_timing *timing = &sim->bus.timing;
    if (measured == sim->now)
        return; /* measured from time 0, where the lines only take their first levels */
    if (sim->bus.driven[CCB_CE] == CCB_1 || rule == CCB_RULE_TCH) {
        tell_addressed_chips(sim, rule, sim->now, measured, false);
        return;
    }
    timing->held[rule] = (held_shortfall){sim->now, measured, timing->clocks};
    timing->holds_any = true;
}

void timing_address_ends(ccb_sim *sim) {
    bus_timing *timing = &sim->bus.timing;
    if (!timing->holds_any)
        return;
    for (ccb_rule rule = 0; rule < (ccb_rule)TIMING_RULES; rule++) {
        held_shortfall *held = &timing->held[rule];
        if (held->clock > 0 && held->clock > timing->clocks - ADDRESS_BITS)
            tell_addressed_chips(sim, rule, held->time, held->measured, true);
        held->clock = 0;
    }
    timing->holds_any = false;
}
