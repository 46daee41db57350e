#include "sim/measure/findings.h"

#include <math.h>

static const struct {
    const char *name;
    figure_unit unit;
} kinds[FIGURE_KINDS] = {
    [FIGURE_FRAME] = {"frame", UNIT_TIME},
    [FIGURE_DUTY] = {"duty", UNIT_ONE_IN},
    [FIGURE_BIAS] = {"bias", UNIT_ONE_IN},
    [FIGURE_RMS_ON] = {"rms-on", UNIT_SWING},
    [FIGURE_RMS_OFF] = {"rms-off", UNIT_SWING},
    [FIGURE_DC] = {"dc", UNIT_SWING},
    [FIGURE_BLINK] = {"blink", UNIT_TIME},
    [FIGURE_KEY_PULSE] = {"key-pulse", UNIT_TIME},
    [FIGURE_KEY_PERIOD] = {"key-period", UNIT_TIME},
    [FIGURE_REQUEST] = {"request", UNIT_TIME},
    [FIGURE_RETRY] = {"request-retry", UNIT_TIME},
    [FIGURE_PWM_PERIOD] = {"pwm-period", UNIT_TIME},
    [FIGURE_PWM_WIDTH] = {"pwm-width", UNIT_PERIOD},
    [FIGURE_CLOCK_PERIOD] = {"clock-period", UNIT_TIME},
    [FIGURE_CLOCK_WIDTH] = {"clock-width", UNIT_PERIOD},
};

const char *figure_name(figure_kind kind) {
    return kinds[kind].name;
}

figure_unit figure_unit_of(figure_kind kind) {
    return kinds[kind].unit;
}

static bool is_same(const struct finding *a, const struct finding *b, double tolerance) {
    return a->kind == b->kind && a->commons == b->commons && a->bias == b->bias &&
           fabs(a->value - b->value) <= tolerance + a->margin + b->margin;
}

void findings_add(struct findings *findings, const struct finding *finding, int pin,
                  double tolerance) {
    struct finding *known = findings->list;
    const struct finding *end = findings->list + findings->count;
    while (known < end && !is_same(known, finding, tolerance))
        known++;

    if (known == findings->list + MAX_FINDINGS) {
        findings->overflowed = true;
        return;
    }
    if (known == end) {
        *known = *finding;
        findings->count++;
    } else if (finding->margin < known->margin) {
        known->value = finding->value;
        known->margin = finding->margin;
    }
    known->pins[pin] = true;
    known->disturbed &= finding->disturbed;
}
