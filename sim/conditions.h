/* The rules about states rather than events: a supply out of range, a floating pin, a stopped
 * clock. Each is reported once when it has lasted, and again only after it has ended. Lasting at
 * least a picosecond makes the order of the calls within one instant unimportant. */
#ifndef SIM_CONDITIONS_H
#define SIM_CONDITIONS_H

#include "ccbsim.h"

enum { CONDITIONS = 13 };

typedef struct {
    ccb_time due[CONDITIONS]; /* 0 if it does not hold; CCB_NEVER once it has been reported */
} condition_watch;

/* Reports what is due. Returns when to review again, if nothing changes before. */
ccb_time conditions_review(ccb_chip *chip);
/* A new value is judged anew. */
void conditions_restart_supplies(ccb_chip *chip);
void conditions_restart_clock(ccb_chip *chip);
bool conditions_clock_is_stopped(const ccb_chip *chip);

#endif
