/* Feeds the player the instants that follow the opening. To read a capture takes as long as to play
 * it, so a file is read ahead on a second thread. The result is that of reading in step: a fault
 * in the file is told only when the player has come to it. */
#ifndef SIM_REPLAY_FEED_H
#define SIM_REPLAY_FEED_H

#include "sim/replay/instants.h"

typedef struct instant_feed instant_feed;

typedef struct {
    const instant *instants;
    int count;
    double fraction; /* capture_fraction() after them */
} instant_batch;

/* The reader and its capture belong to the feed until it is closed. Reading ends after `until`. */
instant_feed *feed_open(instant_reader *reader, ccb_time until);
/* Valid until the next call. It may be empty. NULL after the last. */
const instant_batch *feed_next(instant_feed *feed);
/* False if the latest batch ended at a fault, which has then been reported. */
bool feed_close(instant_feed *feed);

#endif
