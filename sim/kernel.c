/* The event kernel. There are few chips, so it needs no queue: each chip knows when it next acts,
 * and when it next changes something that is watched. Between those times nothing is done. */
#include "sim/board.h"

/* ---- Planning ------------------------------------------------------------------------------- */

static void find_next_event(ccb_sim *sim) {
    ccb_time next = sim->next_span_edge;
    FOR_EACH_CHIP (chip, sim)
        next = sooner(next, sooner(chip->next_action, chip->next_change));
    sim->next_event = next;
}

static ccb_time next_change_for(const ccb_chip *chip, unsigned watch) {
    ccb_time next = chip_next_change(&chip->model, watch);
    return watch & CCB_WATCH_SUPPLY ? sooner(next, chip->next_ramp_step) : next;
}

void board_settle(ccb_chip *chip) {
    ccb_sim *sim = chip->sim;
    chip_model *model = &chip->model;
    matrix_settle(chip);
    clocks_follow_settings(chip);
    chip_gate_clock(model, sim->now);
    bus_follow_chip(chip);
    chip->next_ramp_step = supplies_next_step(chip);

    ccb_time next = sooner(chip_next_action(model), conditions_review(chip));
    next = sooner(next, sooner(supplies_next_action(chip), matrix_next_bounce(chip)));
    chip->next_action = next;
    chip->next_change = next_change_for(chip, sim->watch);
    find_next_event(sim);
}

void board_settle_all(ccb_sim *sim) {
    FOR_EACH_CHIP (chip, sim) {
        board_catch_up(chip);
        board_settle(chip);
    }
}

void kernel_watch(ccb_sim *sim, unsigned watch) {
    sim->watch = watch;
    FOR_EACH_CHIP (chip, sim) {
        board_catch_up(chip);
        chip->next_ramp_step = supplies_next_step(chip);
        chip->next_change = next_change_for(chip, watch);
    }
    find_next_event(sim);
}

ccb_time ccb_next_event(ccb_sim *sim, unsigned watch) {
    ccb_time next = CCB_NEVER;
    FOR_EACH_CHIP (chip, sim) {
        board_catch_up(chip);
        if (chip->next_ramp_step <= sim->now)
            chip->next_ramp_step = supplies_next_step(chip);
        next = sooner(next, sooner(chip->next_action, next_change_for(chip, watch)));
    }
    return next;
}

/* ---- Running -------------------------------------------------------------------------------- */

/* The supply and the keys move before a clock edge of the same instant. */
static void act(ccb_chip *chip) {
    ccb_time now = chip->sim->now;
    chip_advance(&chip->model, now - 1);
    supplies_act(chip);
    matrix_settle(chip);
    chip_gate_clock(&chip->model, now);
    chip_advance(&chip->model, now);
    board_settle(chip);
}

static void run_instant(ccb_sim *sim) {
    ccb_time now = sim->now = sim->next_event;
    FOR_EACH_CHIP (chip, sim) {
        if (chip->next_change > now && chip->next_action > now)
            continue;
        chip->model.changed |= CCB_WATCH_CLOCK;
        if (chip->next_ramp_step <= now) {
            chip->model.changed |= CCB_WATCH_SUPPLY;
            chip->next_ramp_step = supplies_next_step(chip);
        }
        if (chip->next_action <= now) {
            act(chip);
        } else {
            chip_advance(&chip->model, now);
            chip->next_change = next_change_for(chip, sim->watch);
        }
    }
    if (sim->next_span_edge <= now)
        observers_follow_spans(sim);
    find_next_event(sim);
    kernel_publish(sim);
}

ccb_time ccb_now(const ccb_sim *sim) {
    return sim->now;
}

bool kernel_has_time(ccb_sim *sim, ccb_time duration) {
    if (duration < 0)
        return refuse_call(sim, "time cannot go backwards");
    return duration <= CCB_TIME_MAX - sim->now ||
           refuse_call(sim, "a simulation can last at most %d days",
                       (int)(CCB_TIME_MAX / CCB_S / 86400));
}

bool ccb_run_until(ccb_sim *sim, ccb_time time) {
    if (time < sim->now || time > CCB_TIME_MAX)
        return kernel_has_time(sim, time < sim->now ? -1 : CCB_NEVER);
    while (sim->next_event <= time) {
        if (!steady_run(sim, time))
            run_instant(sim);
    }
    sim->now = time;
    return true;
}

bool ccb_wait(ccb_sim *sim, ccb_time duration) {
    return kernel_has_time(sim, duration) && ccb_run_until(sim, sim->now + duration);
}

bool ccb_wait_for_request(ccb_sim *sim, ccb_time timeout) {
    if (!kernel_has_time(sim, timeout))
        return false;
    ccb_time end = sim->now + timeout;
    while (ccb_line_level(sim, CCB_DO) != CCB_0) {
        if (sim->next_event > end) {
            char text[32];
            sim->now = end;
            return refuse_call(sim, "DO stayed high for %s", ccb_format_time(timeout, text));
        }
        run_instant(sim);
    }
    return true;
}
