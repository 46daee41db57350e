/* The voltage of one pin during one frame, as a staircase. Times count from the frame's start. */
#ifndef SIM_MEASURE_WAVE_H
#define SIM_MEASURE_WAVE_H

#include "ccbsim.h"

#define WAVE_STEPS (2 * CCB_MAX_COMMONS + 8)

struct wave {
    int count;
    bool unusable; /* at some time unknown, or too busy for an LCD waveform */
    struct {
        ccb_time time;
        double volts;
    } steps[WAVE_STEPS];
};

/* The voltage between two waves. */
struct across {
    double mean, rms, peak;
};

void wave_start(struct wave *wave, double volts);
void wave_add(struct wave *wave, ccb_time time, double volts);
double wave_at(const struct wave *wave, ccb_time time);

/* When two usable waves first differ, or CCB_NEVER. Steps within `tolerance` are simultaneous. */
ccb_time wave_departure(const struct wave *a, const struct wave *b, ccb_time tolerance);
/* Of a minus b, over one period. */
struct across wave_across(const struct wave *a, const struct wave *b, ccb_time period);
/* The end of a step, in a frame of this period. */
ccb_time wave_step_end(const struct wave *wave, int step, ccb_time period);

#endif
