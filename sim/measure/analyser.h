/* Measures a chip's timing and voltages from its pins, in one pass and in constant memory.
 *
 * It is fed with (time, pin, volts) and knows neither the models nor the datasheets' figures, so
 * it judges a user's design as it judges ours. A pin that is never fed is simply not measured.
 */
#ifndef SIM_MEASURE_ANALYSER_H
#define SIM_MEASURE_ANALYSER_H

#include "sim/measure/frames.h"
#include "sim/measure/keyscan.h"

/* Several hundred kilobytes: not for the stack. */
struct analyser {
    struct instant at;
    int changed[CCB_MAX_PINS]; /* the pins that were fed at this instant */
    int changed_count;
    bool fed[CCB_MAX_PINS];
    int ce, reset;

    struct frames frames;
    struct keyscan keyscan;
    struct edges edges[CCB_MAX_PINS];
    struct findings findings;
};

/* `cycle` is the period of the chip's clock. It only scales tolerances, so the typical one will
 * do where the true one is not known. */
void analyser_init(struct analyser *analyser, const ccb_part *part, ccb_time cycle);
/* Times never go back. Of several values at one time the last counts. NAN is unknown. */
void analyser_feed(struct analyser *analyser, ccb_time time, int pin, double volts);
/* Nothing more changes up to `time`. After this the findings are complete. */
void analyser_finish(struct analyser *analyser, ccb_time time);

/* A sentence if the pins were busy with something that could not be measured, or else NULL. */
const char *analyser_doubt(const struct analyser *analyser);

#endif
