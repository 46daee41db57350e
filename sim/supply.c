#include "sim/supply.h"

#include <math.h>

#include "sim/board.h"

enum { RAMP_STEPS = 16 };

static bool has_supply(const ccb_chip *chip, ccb_supply supply) {
    return (unsigned)supply < SUPPLIES && chip->pins.supplies[supply] >= 0;
}

static int32_t level_at(const supply_ramp *ramp, ccb_time time) {
    if (time >= ramp->end)
        return ramp->to_uv;
    double part = (double)(time - ramp->start) / (double)(ramp->end - ramp->start);
    return ramp->from_uv + (int32_t)((ramp->to_uv - ramp->from_uv) * part);
}

int32_t supply_microvolts(const ccb_chip *chip, ccb_supply supply) {
    return level_at(&chip->supplies[supply], chip->sim->now);
}

int32_t supply_lcd_high_uv(const ccb_chip *chip) {
    int64_t microvolts = supply_microvolts(chip, has_supply(chip, CCB_VLCD) ? CCB_VLCD : CCB_VDD);
    return (int32_t)(microvolts * chip->model.settings.contrast_percent / 100);
}

ccb_supply supply_of_outputs(const ccb_chip *chip) {
    return has_supply(chip, CCB_VLCD) && !chip->model.part->outputs_on_vdd ? CCB_VLCD : CCB_VDD;
}

/* ---- Events --------------------------------------------------------------------------------- */

static bool is_above_vdet(const ccb_chip *chip, int32_t microvolts) {
    return microvolts > part_alive_above_mv(chip->model.part) * 1000;
}

/* The first picosecond at which a ramp that crosses VDET has done so. */
static ccb_time crossing_time(const ccb_chip *chip, const supply_ramp *ramp) {
    ccb_time before = chip->sim->now;
    ccb_time after = ramp->end;
    while (after - before > 1) {
        ccb_time middle = before + (after - before) / 2;
        if (is_above_vdet(chip, level_at(ramp, middle)) == chip->model.powered)
            before = middle;
        else
            after = middle;
    }
    return after;
}

ccb_time supplies_next_action(const ccb_chip *chip) {
    ccb_time next = CCB_NEVER;
    for (const supply_ramp *ramp = chip->supplies; ramp < chip->supplies + SUPPLIES; ramp++) {
        if (ramp->end > chip->sim->now)
            next = sooner(next, ramp->end);
    }
    const supply_ramp *vdd = &chip->supplies[CCB_VDD];
    if (is_above_vdet(chip, vdd->to_uv) != chip->model.powered)
        next = sooner(next, crossing_time(chip, vdd));
    return next;
}

void supplies_act(ccb_chip *chip) {
    bool powered = is_above_vdet(chip, supply_microvolts(chip, CCB_VDD));
    if (powered != chip->model.powered) {
        chip_set_power(&chip->model, powered);
        host_image_forget_sent(chip);
    }
    for (const supply_ramp *ramp = chip->supplies; ramp < chip->supplies + SUPPLIES; ramp++) {
        if (ramp->end == chip->sim->now)
            chip->model.changed |= CCB_WATCH_SUPPLY | CCB_WATCH_GLASS;
    }
}

ccb_time supplies_next_step(const ccb_chip *chip) {
    ccb_time now = chip->sim->now;
    ccb_time next = CCB_NEVER;
    for (const supply_ramp *ramp = chip->supplies; ramp < chip->supplies + SUPPLIES; ramp++) {
        if (ramp->end <= now)
            continue;
        ccb_time step = (ramp->end - ramp->start) / RAMP_STEPS + 1;
        if ((ramp->end - ramp->start) % RAMP_STEPS == 0)
            step--;
        next = sooner(next, now + sooner(step - (now - ramp->start) % step, ramp->end - now));
    }
    return next;
}

/* ---- Setting them --------------------------------------------------------------------------- */

/* "Voltage Detection Type Reset Circuit". RES is a reset method of its own; INH is none. */
static void judge_ramp(ccb_chip *chip, int32_t to_uv, ccb_time duration) {
    ccb_time limit = part_of(chip)->limits.supply_ramp;
    bool rises = is_above_vdet(chip, to_uv);
    bool held_in_reset = chip->inputs[CCB_RES] == CCB_0 && ccb_find_pin(part_of(chip), "RES") >= 0;
    if (duration >= limit || rises == chip->model.powered || (rises && held_in_reset))
        return;
    char times[2][32];
    reporter to = reporter_for(chip);
    complain_of(&to, CCB_RULE_SUPPLY_RAMP, CCB_WARNING, in_seconds(duration, limit),
                "VDD %s in %s, needs %s; VDET may fail to reset a real chip",
                rises ? "rises" : "falls", ccb_format_time(duration, times[0]),
                ccb_format_time(limit, times[1]));
}

static void start_ramp(ccb_chip *chip, ccb_supply supply, int32_t to_uv, ccb_time duration) {
    ccb_time now = chip->sim->now;
    board_catch_up(chip);
    chip->supplies[supply] =
        (supply_ramp){supply_microvolts(chip, supply), to_uv, now, now + duration};
    chip->model.changed |= CCB_WATCH_SUPPLY;
    conditions_restart_supplies(chip);
    supplies_act(chip);
    board_settle(chip);
}

bool ccb_set_supply(ccb_chip *chip, ccb_supply supply, double volts, ccb_time ramp) {
    if (!has_supply(chip, supply))
        return refuse_call(chip->sim, "the %s has no %s", part_of(chip)->name,
                           supply == CCB_VLCD    ? "VLCD"
                           : supply == CCB_VLCD4 ? "VLCD4"
                                                 : "such supply");
    if (!(volts >= 0 && volts <= CCB_MAX_VOLTS))
        return refuse_call(chip->sim, "a supply can be 0 to %g V, not %g V", CCB_MAX_VOLTS, volts);
    if (!kernel_has_time(chip->sim, ramp))
        return false;
    int32_t microvolts = (int32_t)lround(volts * 1e6);
    if (supply == CCB_VDD)
        judge_ramp(chip, microvolts, ramp);
    start_ramp(chip, supply, microvolts, ramp);
    kernel_publish(chip->sim);
    return true;
}

static int32_t typical_uv(const ccb_chip *chip, ccb_supply supply) {
    const ccb_limits *limits = &part_of(chip)->limits;
    return (supply == CCB_VDD ? limits->vdd_typ_mv : limits->vlcd_typ_mv) * 1000;
}

static void ramp_all(ccb_sim *sim, ccb_supply supply, bool on) {
    bool any = false;
    FOR_EACH_CHIP (chip, sim) {
        if (has_supply(chip, supply)) {
            start_ramp(chip, supply, on ? typical_uv(chip, supply) : 0, CCB_MS);
            any = true;
        }
    }
    kernel_publish(sim);
    ccb_wait(sim, any ? CCB_MS : 0);
}

/* "Power Supply Sequence" */
static bool switch_power(ccb_sim *sim, bool on) {
    if (!kernel_has_time(sim, 2 * CCB_MS))
        return false;
    ramp_all(sim, on ? CCB_VDD : CCB_VLCD, on);
    ramp_all(sim, on ? CCB_VLCD : CCB_VDD, on);
    return true;
}

bool ccb_power_on(ccb_sim *sim) {
    return switch_power(sim, true);
}

bool ccb_power_off(ccb_sim *sim) {
    return switch_power(sim, false);
}

void ccb_assume_powered(ccb_chip *chip) {
    start_ramp(chip, CCB_VDD, typical_uv(chip, CCB_VDD), 0);
    if (has_supply(chip, CCB_VLCD))
        start_ramp(chip, CCB_VLCD, typical_uv(chip, CCB_VLCD), 0);
    kernel_publish(chip->sim);
}

void ccb_assume_running(ccb_chip *chip) {
    ccb_assume_powered(chip);
    chip->model.part->family->assume_running(&chip->model);
    chip_apply(&chip->model);
    board_settle(chip);
    kernel_publish(chip->sim);
}
