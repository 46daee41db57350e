#include "sim/measure/frames.h"
#include "sim/support/lookup.h"

#include <math.h>

/* A selected common falls from the top rail to the bottom one, which is at most a quarter of the
 * top (VLCD4). No other fall is so deep: the nearest is that from 3/4 to 1/4. */
static const double SELECTED_FALL = 0.3;
static const double LEAST_SWING = 0.1; /* volts */
/* As fractions of the swing. A dark segment never sees more than half of it. */
static const double LIT_PEAK = 0.75;
static const double NEAR_RAIL = 0.05;
static const double SAME_RATIO = 0.0005;

void frames_init(struct frames *frames, const ccb_part *part) {
    for (int pin = 0; pin < part->pin_count; pin++)
        frames->common_pins[part->pins[pin].common] = pin;
}

static bool is_lcd_pin(const ccb_pin *pin) {
    return pin->segment || pin->common;
}

static ccb_time departure(const struct lcd_pin *pin, const struct instant *at) {
    if (pin->running.unusable || pin->last.unusable || pin->last.count == 0)
        return 0;
    return wave_departure(&pin->running, &pin->last, instant_tolerance(at));
}

static struct finding drive_finding(const struct frames *frames, figure_kind kind, double value) {
    return (struct finding){.kind = kind,
                            .value = value,
                            .first = frames->start,
                            .commons = frames->commons,
                            .bias = frames->bias,
                            .swing = frames->swing};
}

static void add_ratio(const struct frames *frames, struct findings *findings, figure_kind kind,
                      double value, int pin) {
    struct finding finding = drive_finding(frames, kind, value);
    findings_add(findings, &finding, pin, SAME_RATIO * fmax(1, value * value));
}

/* COM1 alone tells the drive: it is on the rails only in its own slot, and otherwise one step of
 * the bias away from them. */
static void measure_drive(struct frames *frames, const struct instant *at, ccb_time period,
                          struct findings *findings) {
    int com1 = frames->common_pins[1];
    const struct wave *wave = &frames->pins[com1].running;
    double high = -INFINITY;
    frames->low = INFINITY;
    for (int i = 0; i < wave->count; i++) {
        frames->low = fmin(frames->low, wave->steps[i].volts);
        high = fmax(high, wave->steps[i].volts);
    }
    frames->swing = high - frames->low;

    ccb_time selected = 0;
    double bias_step = 1;
    for (int i = 0; i < wave->count; i++) {
        double level = (wave->steps[i].volts - frames->low) / frames->swing;
        if (level < NEAR_RAIL || level > 1 - NEAR_RAIL)
            selected += wave_step_end(wave, i, period) - wave->steps[i].time;
        else
            bias_step = fmin(bias_step, level);
    }
    double duty = (double)period / (double)selected;
    frames->commons = (int)lround(fmin(duty, at->part->commons));
    frames->bias = (int)lround(1 / bias_step);

    struct finding frame = drive_finding(frames, FIGURE_FRAME, (double)period);
    findings_add(findings, &frame, com1, (double)instant_tolerance(at));
    add_ratio(frames, findings, FIGURE_DUTY, duty, com1);
    add_ratio(frames, findings, FIGURE_BIAS, 1 / bias_step, com1);
}

/* A frame is cut in the middle of COM1's slot, so half 0 comes last. */
static ccb_time middle_of_half(const struct frames *frames, ccb_time period, int half) {
    int halves = 2 * frames->commons;
    ccb_time length = period / halves;
    return (half + halves - 1) % halves * length + length / 2;
}

double frames_level(const struct frames *frames, int pin, int half) {
    ccb_time time = middle_of_half(frames, frames->last_period, half);
    return (wave_at(&frames->pins[pin].last, time) - frames->low) / frames->swing;
}

/* Turning over in every slot, and only between halves, tells a segment from a port or a KS pin. */
static bool moves_as_segment(const struct frames *frames, const struct instant *at,
                             const struct wave *wave, ccb_time period) {
    ccb_time length = period / (2 * (ccb_time)frames->commons);
    for (int i = 0; i < wave->count; i++) {
        if (!instant_same_time(at, (wave->steps[i].time + length / 2) % length, length / 2))
            return false;
    }
    for (int half = 0; half < 2 * frames->commons; half += 2) {
        if (wave_at(wave, middle_of_half(frames, period, half)) ==
            wave_at(wave, middle_of_half(frames, period, half + 1)))
            return false;
    }
    return true;
}

static bool leaves_the_rails(const struct frames *frames, const struct wave *wave) {
    for (int i = 0; i < wave->count; i++) {
        double level = (wave->steps[i].volts - frames->low) / frames->swing;
        if (level > NEAR_RAIL && level < 1 - NEAR_RAIL)
            return true;
    }
    return false;
}

static bool serves_as_segment(const struct frames *frames, const struct instant *at, int pin,
                              ccb_time period) {
    const ccb_pin *about = &at->part->pins[pin];
    const struct wave *wave = &frames->pins[pin].running;
    if (about->common)
        return about->segment && about->common > frames->commons;
    if (!is_shared_pin(about))
        return true;
    /* The clock that enters S37/OSCI has a supply of its own, so it can be off the rails. */
    bool is_output = about->port || about->key_scan;
    return moves_as_segment(frames, at, wave, period) ||
           (is_output && leaves_the_rails(frames, wave));
}

static void measure_segment(struct frames *frames, int pin, ccb_time period,
                            struct findings *findings) {
    struct lcd_pin *segment = &frames->pins[pin];
    segment->commons = frames->commons;
    double worst_dc = 0;
    for (int common = 1; common <= frames->commons; common++) {
        const struct lcd_pin *com = &frames->pins[frames->common_pins[common]];
        segment->across[common] = (struct across){NAN, NAN, NAN};
        if (com->running.unusable)
            continue;
        struct across across = wave_across(&com->running, &segment->running, period);
        across = (struct across){across.mean / frames->swing, across.rms / frames->swing,
                                 across.peak / frames->swing};
        bool lit = across.peak > LIT_PEAK;
        segment->across[common] = across;
        segment->lit |= (unsigned)lit << common;
        add_ratio(frames, findings, lit ? FIGURE_RMS_ON : FIGURE_RMS_OFF, across.rms, pin);
        worst_dc = fmax(worst_dc, fabs(across.mean));
    }
    add_ratio(frames, findings, FIGURE_DC, worst_dc, pin);
}

static void measure_blink(struct frames *frames, const struct instant *at, int pin, ccb_time period,
                          struct findings *findings) {
    struct lcd_pin *segment = &frames->pins[pin];
    struct blink_period blink =
        blink_settle(&segment->blink, at, segment->lit, frames->commons, period / frames->commons);
    if (blink.period == 0)
        return;
    struct finding finding = {.kind = FIGURE_BLINK,
                              .value = (double)blink.period,
                              .margin = (double)blink.margin,
                              .first = segment->blink.turned - blink.period};
    findings_add(findings, &finding, pin, (double)instant_tolerance(at));
}

/* A pin is measured once when it settles, so a steady display costs only the comparison. */
static void close_pin(struct frames *frames, const struct instant *at, int pin, ccb_time period,
                      struct findings *findings) {
    struct lcd_pin *state = &frames->pins[pin];
    ccb_time departed = departure(state, at);
    if (departed != CCB_NEVER) {
        state->measured = false;
        blink_unsettle(&state->blink, frames->start + departed);
    } else if (!state->measured) {
        state->measured = true;
        state->lit = 0;
        state->is_segment = serves_as_segment(frames, at, pin, period);
        if (state->is_segment) {
            measure_segment(frames, pin, period, findings);
            measure_blink(frames, at, pin, period, findings);
        }
    }
}

/* A common that the dump lacks is unusable in every frame, and does not count. */
static bool commons_repeat(const struct frames *frames, const struct instant *at, ccb_time period) {
    if (!instant_same_time(at, period, frames->last_period))
        return false;
    for (int common = 1; common <= at->part->commons; common++) {
        int pin = frames->common_pins[common];
        const struct lcd_pin *com = &frames->pins[pin];
        bool missing = common > 1 && com->running.unusable && com->last.unusable;
        bool may_be_segment = at->part->pins[pin].segment && common > frames->commons;
        if (!missing && !may_be_segment && departure(com, at) != CCB_NEVER)
            return false;
    }
    return true;
}

static void close_frame(struct frames *frames, const struct instant *at,
                        struct findings *findings) {
    ccb_time period = at->now - frames->start;
    bool steady = period > 2 * at->cycle && commons_repeat(frames, at, period);
    if (steady) {
        frames->steady_count++;
        measure_drive(frames, at, period, findings);
    }
    for (int pin = 0; pin < at->part->pin_count; pin++) {
        struct lcd_pin *state = &frames->pins[pin];
        if (!is_lcd_pin(&at->part->pins[pin]))
            continue;
        if (steady) {
            close_pin(frames, at, pin, period, findings);
        } else {
            state->measured = false;
            state->blink = (struct blink){0};
        }
        state->last = state->running;
    }
    frames->last_period = period;
}

static void open_frame(struct frames *frames, const struct instant *at) {
    frames->started = true;
    frames->start = at->now;
    for (int pin = 0; pin < at->part->pin_count; pin++)
        wave_start(&frames->pins[pin].running, at->volts[pin]);
}

void frames_step(struct frames *frames, const struct instant *at, const int *changed, int count,
                 struct findings *findings) {
    int com1 = frames->common_pins[1];
    if (fabs(at->volts[com1] - at->before[com1]) > LEAST_SWING)
        frames->com1_edges++;

    if (at->before[com1] > LEAST_SWING && at->volts[com1] < SELECTED_FALL * at->before[com1]) {
        if (frames->started)
            close_frame(frames, at, findings);
        open_frame(frames, at);
        return;
    }
    for (int i = 0; i < count; i++) {
        int pin = changed[i];
        wave_add(&frames->pins[pin].running, at->now - frames->start, at->volts[pin]);
    }
}
