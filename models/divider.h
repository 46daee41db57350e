/* TIMING GENERATOR: the divider behind the frame, the blink, the PWM and the clock outputs. It
 * takes any number of edges in constant time. */
#ifndef MODELS_DIVIDER_H
#define MODELS_DIVIDER_H

#include "models/clock.h"

typedef struct {
    int length; /* edges a step; 0 while the divider is held */
    int steps;
    int tick, step;
} divider;

/* A new rate restarts nothing. A period of 0 holds the divider. */
static inline void divider_set(divider *counter, int period, int steps) {
    counter->length = period / steps;
    counter->steps = steps;
    if (period == 0)
        counter->tick = counter->step = 0;
}

/* The tick and the step can be beyond their ends after a change of rate. */
static inline int64_t divider_edges_left(const divider *counter) {
    if (counter->length == 0)
        return NO_EDGE;
    return counter->tick < counter->length ? counter->length - counter->tick : 1;
}

static inline int divider_next_step(const divider *counter) {
    return counter->step + 1 < counter->steps ? counter->step + 1 : 0;
}

/* The edges until `step` next begins. */
static inline int64_t divider_edges_to(const divider *counter, int step) {
    if (counter->length == 0)
        return NO_EDGE;
    int whole_steps = (step - divider_next_step(counter) + counter->steps) % counter->steps;
    return divider_edges_left(counter) + whole_steps * counter->length;
}

/* True if a step has ended. */
static inline bool divider_advance(divider *counter, int64_t edges) {
    if (counter->length == 0)
        return false;
    int64_t left = divider_edges_left(counter);
    if (edges < left) {
        counter->tick += (int)edges;
        return false;
    }
    edges -= left;
    counter->step = divider_next_step(counter);
    if (edges >= counter->length) {
        counter->step = (int)((counter->step + edges / counter->length) % counter->steps);
        edges %= counter->length;
    }
    counter->tick = (int)edges;
    return true;
}

#endif
