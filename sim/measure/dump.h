/* Feeds the analyser from a trace or a simulator's dump. */
#ifndef SIM_MEASURE_DUMP_H
#define SIM_MEASURE_DUMP_H

#include "sim/measure/analyser.h"
#include "sim/measure/wiring.h"

/* Reads to the end, and finishes the analysis. A level code is fed as that many volts. Returns
 * false after an error, which has been reported. */
bool dump_feed(struct capture *capture, const struct wiring *wiring, struct analyser *analyser);

#endif
