/* The latest edges of a pin that may serve as a port or a KS output. */
#ifndef SIM_MEASURE_EDGES_H
#define SIM_MEASURE_EDGES_H

#include "sim/measure/instant.h"

#define EDGES_KEPT 5

/* The counts are of the newest edges in a row, and stop at EDGES_KEPT. */
struct edges {
    ccb_time at[EDGES_KEPT]; /* the newest first */
    int count;
    int own;     /* the chip made them by itself, between two levels */
    int in_step; /* they came with a change of a common */
};

/* The pin has changed. */
void edges_step(struct edges *edges, const struct instant *at, int pin);
/* The time from edge `older` to edge `newer`; 0 is the newest. */
ccb_time edges_between(const struct edges *edges, int older, int newer);

#endif
