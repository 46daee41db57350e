#include "sim/measure/wave.h"

#include <math.h>
#include <stdlib.h>

#include "sim/support/units.h"

static const double SAME_VOLTS = 0.001;

void wave_start(struct wave *wave, double volts) {
    wave->count = 0;
    wave->unusable = false;
    wave_add(wave, 0, volts);
}

void wave_add(struct wave *wave, ccb_time time, double volts) {
    if (isnan(volts) || wave->count == WAVE_STEPS) {
        wave->unusable = true;
        return;
    }
    wave->steps[wave->count].time = time;
    wave->steps[wave->count].volts = volts;
    wave->count++;
}

double wave_at(const struct wave *wave, ccb_time time) {
    int step = wave->count - 1;
    while (step > 0 && wave->steps[step].time > time)
        step--;
    return wave->steps[step].volts;
}

ccb_time wave_step_end(const struct wave *wave, int step, ccb_time period) {
    return step + 1 < wave->count ? wave->steps[step + 1].time : period;
}

ccb_time wave_departure(const struct wave *a, const struct wave *b, ccb_time tolerance) {
    for (int i = 0; i < a->count && i < b->count; i++) {
        if (fabs(a->steps[i].volts - b->steps[i].volts) > SAME_VOLTS)
            return a->steps[i].time;
        ccb_time end_a = wave_step_end(a, i, CCB_NEVER);
        ccb_time end_b = wave_step_end(b, i, CCB_NEVER);
        if (llabs(end_a - end_b) > tolerance)
            return earlier(end_a, end_b);
    }
    return CCB_NEVER;
}

struct across wave_across(const struct wave *a, const struct wave *b, ccb_time period) {
    double mean = 0;
    double square = 0;
    double peak = 0;
    int i = 0;
    int j = 0;
    for (ccb_time time = 0; time < period;) {
        ccb_time end_a = wave_step_end(a, i, period);
        ccb_time end_b = wave_step_end(b, j, period);
        ccb_time end = earlier(end_a, end_b);
        double volts = a->steps[i].volts - b->steps[j].volts;
        double share = (double)(end - time) / (double)period;
        mean += volts * share;
        square += volts * volts * share;
        /* A sliver is skew between the two pins, and says nothing of the drive. */
        if (share * WAVE_STEPS > 0.5)
            peak = fmax(peak, fabs(volts));
        i += end == end_a;
        j += end == end_b;
        time = end;
    }
    return (struct across){mean, sqrt(square), peak};
}
