/* A steady display takes the same steps in every frame. Observers that can take it so get one frame
 * of levels and then only times, and the chip jumps over the rest. */
#include <string.h>

#include "sim/board.h"

enum {
    MAX_STEPS = 2 * CCB_MAX_COMMONS,
    MAX_TIMES = 1024,
    FEWEST_FRAMES = 3, /* one to settle, one to note the levels, and one to gain */
};

static bool watches_outputs(const observer_slot *slot) {
    return slot->is_open && slot->callbacks.changed && slot->callbacks.watch & CCB_WATCH_OUTPUTS;
}

static bool only_the_frame_is_watched(ccb_sim *sim) {
    const chip_model *model = &sim->chips->model;
    if (!(sim->watch & CCB_WATCH_OUTPUTS) || sim->chip_count != 1 || model->settings.drivers_low ||
        model->outputs.shows_pwm || model->outputs.shows_clock)
        return false;
    FOR_EACH_OBSERVER (slot, sim) {
        if (watches_outputs(slot) && !slot->callbacks.steady)
            return false;
    }
    return true;
}

/* Of a step of the frame that is still to come; the next one is 0. */
static ccb_time step_time(const chip_model *model, int step) {
    const divider *frame = &model->frame;
    return clock_edge_time(&model->clock,
                           divider_edges_left(frame) + (int64_t)step * frame->length);
}

static bool has_frames_until(const chip_model *model, ccb_time end) {
    return step_time(model, FEWEST_FRAMES * model->frame.steps) <= end;
}

static void take_steps(ccb_chip *chip, ccb_time end) {
    ccb_sim *sim = chip->sim;
    ccb_time times[MAX_TIMES];
    uint8_t levels[MAX_STEPS][CCB_MAX_PINS];
    ccb_steady_steps steps = {.times = times, .period = chip->model.frame.steps};
    steps.levels = (const uint8_t(*)[CCB_MAX_PINS])levels;
    do
        times[steps.count] = step_time(&chip->model, steps.count);
    while (times[steps.count] <= end && ++steps.count < MAX_TIMES);

    for (int i = 0; i < steps.count; i++) {
        sim->now = times[i];
        if (i < steps.period)
            memcpy(levels[i], ccb_pin_levels(chip), CCB_MAX_PINS);
    }
    kernel_watch(sim, sim->watch);
    chip->model.changed = 0;
    FOR_EACH_OBSERVER (slot, sim) {
        if (watches_outputs(slot))
            slot->callbacks.steady(slot->callbacks.user, chip, &steps);
    }
}

bool steady_run(ccb_sim *sim, ccb_time end) {
    ccb_chip *chip = sim->chips;
    const chip_model *model = &chip->model;
    if (!only_the_frame_is_watched(sim) || !has_frames_until(model, sooner(end, chip->next_action)))
        return false;
    unsigned others = (sim->watch & ~(unsigned)CCB_WATCH_OUTPUTS) | CCB_WATCH_GLASS;
    end = sooner(end, sooner(ccb_next_event(sim, others), sim->next_span_edge) - 1);
    if (!has_frames_until(model, end))
        return false;

    /* The LC75812's row buffer and latch may still hold rows from before the last write. */
    ccb_run_until(sim, step_time(model, model->frame.steps - 1));
    while (has_frames_until(model, end))
        take_steps(chip, end);
    return true;
}
