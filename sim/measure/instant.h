/* The pins as they stand at one time: all that the parts of the analyser get to see. */
#ifndef SIM_MEASURE_INSTANT_H
#define SIM_MEASURE_INSTANT_H

#include "ccbsim.h"

#define LONG_AGO (-1000 * CCB_S)
#define COMMANDS_KEPT 16

struct instant {
    const ccb_part *part; /* only for the names and numbers of its pins */
    ccb_time cycle;       /* about one period of the chip's clock */
    ccb_time now;
    double volts[CCB_MAX_PINS]; /* NAN where unknown */
    double before[CCB_MAX_PINS];
    ccb_time commons_moved;
    ccb_time commands[COMMANDS_KEPT]; /* falls of CE and edges of RES or INH, the newest first */
};

bool instant_is_high(const struct instant *at, int pin);
bool instant_rose(const struct instant *at, int pin);
bool instant_fell(const struct instant *at, int pin);

/* Times that differ by no more than this are the same number of cycles. */
ccb_time instant_tolerance(const struct instant *at);
bool instant_same_time(const struct instant *at, ccb_time a, ccb_time b);

void instant_note_command(struct instant *at);
/* Whether the host may have caused something that happened between these times. Such a change
 * tells the host's timing, not the chip's. */
bool instant_is_commanded(const struct instant *at, ccb_time from, ccb_time to);

#endif
