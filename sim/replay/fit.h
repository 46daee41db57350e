/* Which parts the transfers of a capture would suit. Each is tried on the first of them. */
#ifndef SIM_REPLAY_FIT_H
#define SIM_REPLAY_FIT_H

#include "ccbsim.h"

enum { FIT_TRANSFERS = 256, FIT_TEXT_SIZE = 256 };

typedef struct {
    ccb_transfer transfers[FIT_TRANSFERS];
    int count;
} traffic_sample;

/* Keeps the transfer if there is room, and if it carries data to a chip. */
void sample_add(traffic_sample *sample, const ccb_transfer *transfer);

/* "--chip lc75853 or --chip lc75854": the parts that suit best. False if none suits better than
 * the chip on `blank`, which has had no power yet. */
bool find_better_parts(const traffic_sample *sample, ccb_sim *blank, char text[FIT_TEXT_SIZE]);

/* Whether the chip still waits for the transfers that end its power-on reset. */
bool waits_in_reset(ccb_chip *chip);

#endif
