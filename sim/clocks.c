/* What feeds a chip's clock generator: a frequency, or edges on the pin. */
#include <math.h>

#include "sim/board.h"

/* A clock on the pin has stopped when it has missed this many of its longest legal periods. */
enum { PERIODS_UNTIL_STOPPED = 10 };

static void replace_clocks(ccb_chip *chip, unsigned clocks, clock_source source) {
    board_catch_up(chip);
    clock_replace(&chip->model.clock, clocks, source, chip->sim->now);
    chip->external_clock_was_set |= (clocks & CCB_EXTERNAL_CLOCK) != 0;
    chip->model.changed |= CCB_WATCH_CLOCK | CCB_WATCH_GLASS;
    conditions_restart_clock(chip);
    board_settle(chip);
    kernel_publish(chip->sim);
}

bool ccb_set_clock(ccb_chip *chip, unsigned clocks, double hz) {
    if (!(hz == 0 || (hz >= 1e-3 && hz <= CCB_MAX_CLOCK_HZ)))
        return refuse_call(chip->sim, "a clock can be 0, or 1 mHz to %g MHz, not %g Hz",
                           CCB_MAX_CLOCK_HZ / 1e6, hz);
    replace_clocks(chip, clocks, clock_source_at((uint64_t)llround(hz * 1e3), chip->sim->now));
    return true;
}

void ccb_clock_from_pin(ccb_chip *chip, unsigned clocks) {
    replace_clocks(chip, clocks, (clock_source){.from_pin = true});
}

void clocks_follow_settings(ccb_chip *chip) {
    chip_model *model = &chip->model;
    uint64_t millihertz = (uint64_t)model->settings.typical_clock_hz * 1000;
    if (!chip->external_clock_was_set && model->clock.external.millihertz != millihertz)
        clock_replace(&model->clock, CCB_EXTERNAL_CLOCK, clock_source_at(millihertz, 0),
                      model->counted);
}

/* ---- The pin -------------------------------------------------------------------------------- */

static ccb_time pin_patience(const ccb_chip *chip) {
    const ccb_limits *limits = &part_of(chip)->limits;
    return PERIODS_UNTIL_STOPPED * CCB_S /
           (limits->fck_min_hz ? limits->fck_min_hz : limits->fosc_min_hz);
}

ccb_time clocks_pin_deadline(const ccb_chip *chip) {
    const clock_generator *clock = &chip->model.clock;
    if (!clock->running || !clock_in_use(clock)->from_pin)
        return CCB_NEVER;
    return (clock->pin_rose > clock->started ? clock->pin_rose : clock->started) +
           pin_patience(chip);
}

bool clocks_stand_still(const ccb_chip *chip) {
    const clock_generator *clock = &chip->model.clock;
    if (clock_in_use(clock)->from_pin)
        return clocks_pin_deadline(chip) <= chip->sim->now;
    return clock->running && clock_in_use(clock)->millihertz == 0;
}

/* Most edges only count, and do not move the chip's plans. */
void clocks_drive_pin(ccb_chip *chip, ccb_logic value) {
    chip_model *model = &chip->model;
    clock_generator *clock = &model->clock;
    bool was_steady = chip->inputs[CCB_OSC] <= CCB_1;
    if (value <= CCB_1 && !clock->external.from_pin)
        ccb_clock_from_pin(chip, CCB_EXTERNAL_CLOCK);
    chip->inputs[CCB_OSC] = value;

    ccb_time period = clock->pin_period;
    ccb_time high_time = clock->pin_high_time;
    bool is_edge = clock_pin_changed(clock, value == CCB_1, chip->sim->now);
    bool acted = is_edge && chip_run(model, 1);
    bool is_uneven = is_edge && (clock->pin_period != period || clock->pin_high_time != high_time ||
                                 conditions_clock_is_stopped(chip));
    model->changed |= CCB_WATCH_CLOCK;
    if (acted || is_uneven || !was_steady || value > CCB_1) {
        board_catch_up(chip);
        board_settle(chip);
    }
}

/* ---- Rates ---------------------------------------------------------------------------------- */

double ccb_clock_hz(const ccb_chip *chip) {
    const clock_generator *clock = &chip->model.clock;
    const clock_source *source = clock_in_use(clock);
    if (!source->from_pin)
        return (double)source->millihertz / 1e3;
    ccb_time patience = pin_patience(chip);
    bool ticks = clock->pin_period > 0 && clock->pin_period < patience &&
                 chip->sim->now - clock->pin_rose < patience;
    return ticks ? (double)CCB_S / (double)clock->pin_period : 0;
}

ccb_time ccb_cycles(const ccb_chip *chip, int64_t cycles) {
    const clock_generator *clock = &chip->model.clock;
    if (cycles < 0 || ccb_clock_hz(chip) == 0)
        return CCB_NEVER;
    if (!clock_in_use(clock)->from_pin)
        return clock_source_span(clock_in_use(clock), cycles);
    return cycles <= CCB_TIME_MAX / clock->pin_period ? cycles * clock->pin_period : CCB_NEVER;
}

ccb_logic ccb_clock_level(ccb_chip *chip) {
    return clock_level(&chip->model.clock, chip->sim->now);
}
