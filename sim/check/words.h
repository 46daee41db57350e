/* The shorthand in which the datasheet tables are written. */
#ifndef SIM_CHECK_WORDS_H
#define SIM_CHECK_WORDS_H

#include "ccbsim.h"

#define MAX_WORDS 320

struct words {
    int count;
    char at[MAX_WORDS][16];
};

/* Adds the words of `text`, which may be NULL. "S1-3" is S1 S2 S3, "D1-2=0" is D1=0 D2=0, and
 * "0*3" is 0 0 0. */
void words_add(struct words *words, const char *text);

/* The bits of a format such as "DT FC0-1 OC 0*3 1", LSB first. A name has the value of its last
 * NAME=VALUE in `settings`, or else 0. Returns the number of bits. */
int words_encode(const char *format, const struct words *settings,
                 uint8_t bytes[CCB_MAX_TRANSFER_BITS / 8]);

#endif
