/* CLOCK GENERATOR: the oscillator, the external clock, and the gate that stops them.
 *
 * This is the only block that knows time. The others count edges. */
#ifndef MODELS_CLOCK_H
#define MODELS_CLOCK_H

#include "ccbsim.h"

/* For a count of edges until something that will not happen. */
#define NO_EDGE INT64_MAX

/* Of two times, or of two counts of edges. */
static inline int64_t sooner(int64_t a, int64_t b) {
    return a < b ? a : b;
}

/* Edge n comes n periods after `origin`, rounded up to a picosecond. */
typedef struct {
    bool from_pin;
    uint64_t millihertz; /* 0 if stopped */
    uint64_t half_period, half_period_remainder;
    ccb_time origin;
} clock_source;

typedef struct {
    clock_source oscillator, external;
    bool use_external, running;
    ccb_time started;
    int64_t edges_taken; /* of the source in use, since its origin */
    bool pin_high;
    ccb_time pin_rose, pin_fell;
    ccb_time pin_period, pin_high_time; /* of the last whole cycle; 0 until there is one */
} clock_generator;

/* At most CCB_MAX_CLOCK_HZ. */
clock_source clock_source_at(uint64_t millihertz, ccb_time origin);
/* How long `cycles` periods take, rounded up, or CCB_NEVER. */
ccb_time clock_source_span(const clock_source *source, int64_t cycles);

static inline const clock_source *clock_in_use(const clock_generator *clock) {
    return clock->use_external ? &clock->external : &clock->oscillator;
}

/* Edges up to `counted` have had their effect; it is `now`, or a picosecond less. */
void clock_gate(clock_generator *clock, bool running, bool use_external, ccb_time now,
                ccb_time counted);
/* `clocks` is CCB_OSCILLATOR, CCB_EXTERNAL_CLOCK or both. */
void clock_replace(clock_generator *clock, unsigned clocks, clock_source source, ccb_time counted);

/* The edges since the last call, up to and including `time`. */
int64_t clock_take_edges(clock_generator *clock, ccb_time time);
/* True if the chip gets an edge from this change of the pin. */
bool clock_pin_changed(clock_generator *clock, bool high, ccb_time now);

/* When the `edges`th edge from now comes, or CCB_NEVER. */
ccb_time clock_edge_time(const clock_generator *clock, int64_t edges);
/* When the clock next rises or falls, or CCB_NEVER. */
ccb_time clock_next_toggle(const clock_generator *clock, ccb_time now);
ccb_logic clock_level(const clock_generator *clock, ccb_time now);

#endif
