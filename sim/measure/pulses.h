/* Measures the PWM and clock outputs, from two equal cycles in a row. */
#ifndef SIM_MEASURE_PULSES_H
#define SIM_MEASURE_PULSES_H

#include "sim/measure/edges.h"
#include "sim/measure/findings.h"

/* A port pin has risen. */
void pulses_rise(const struct edges *edges, const struct instant *at, int pin,
                 struct findings *findings);

#endif
