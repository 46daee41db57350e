/* Finds the blinking of one segment pin: lit and dark for equal times, by no command. */
#ifndef SIM_MEASURE_BLINK_H
#define SIM_MEASURE_BLINK_H

#include "sim/measure/instant.h"

struct blink {
    bool settled;
    unsigned lit;    /* the commons that were lit when the pin last settled */
    ccb_time left;   /* when its waveform then began to differ */
    ccb_time turned; /* the last turn between lit and dark */
    ccb_time half;   /* the time from the turn before that */
    int turns;
    unsigned blinking; /* the commons that were seen to blink */
};

struct blink_period {
    ccb_time period; /* 0 if there is none yet */
    ccb_time margin;
};

/* The pin's waveform differs from that of the frame before, from `time` on. */
void blink_unsettle(struct blink *blink, ccb_time time);
/* The pin repeats itself again, with these commons lit. `slot` is the time of one common. */
struct blink_period blink_settle(struct blink *blink, const struct instant *at, unsigned lit,
                                 int commons, ccb_time slot);

#endif
