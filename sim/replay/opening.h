/* The first edges of a capture, which are looked over before any is replayed. They tell the levels
 * at the start, how finely the capture was sampled, and whether it began in mid-transfer. */
#ifndef SIM_REPLAY_OPENING_H
#define SIM_REPLAY_OPENING_H

#include "sim/replay/instants.h"

/* Some eighty transfers. */
enum { OPENING_INSTANTS = 1 << 14 };

typedef struct {
    instant instants[OPENING_INSTANTS];
    int count;
    /* The end of a transfer whose start is missing, or 0. CE has been made low until then. */
    ccb_time cut_transfer_end;
} opening;

/* Reads until it is full, or past `until`. The first instant is moved to time 0, and a pin that
 * starts as X gets its first level from there on, unless the clock runs before it has one. */
bool opening_read(opening *start, instant_reader *reader, ccb_time until);

/* The longest sample period that has every edge on a sample. */
ccb_time opening_sample_period(const opening *start);

#endif
