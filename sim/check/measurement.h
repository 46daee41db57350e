/* The report of `ccbsim measure`: what the analyser found, beside the datasheet's figures. */
#ifndef SIM_CHECK_MEASUREMENT_H
#define SIM_CHECK_MEASUREMENT_H

#include <stdio.h>

#include "sim/check/fit.h"
#include "sim/measure/dump.h"

struct measurement {
    struct yardstick yardstick; /* without a clock, nothing is judged */
    struct wiring wiring;
    struct analyser analyser;
};

struct fit measurement_fit(const struct measurement *measurement, const struct finding *finding);
/* A sentence if the findings cannot be the whole truth, or else NULL. */
const char *measurement_doubt(const struct measurement *measurement);
bool measurement_passes(const struct measurement *measurement);

void measurement_print(const struct measurement *measurement, FILE *stream);
void measurement_write_json(const struct measurement *measurement, FILE *stream);

#endif
