/* Keys and diagnostics in words. */
#ifndef SIM_REPORT_WORDS_H
#define SIM_REPORT_WORDS_H

#include <stdio.h>

#include "ccbsim.h"

enum { KEYS_TEXT_SIZE = 64 * sizeof "KD64" };

/* "KD1 KD12", or "no key". Returns `text`. */
char *format_keys(uint64_t keys, char text[KEYS_TEXT_SIZE]);

const char *chip_name_at(ccb_sim *sim, int index);
/* "lc75886 at 4.120 ms: " */
void print_chip_and_time(FILE *out, ccb_sim *sim, int chip, ccb_time time);
/* One line: "lc75886 at 4.120 ms: tds 90 ns, needs 160 ns [error: tds, 72 times]". */
void print_diagnostic(FILE *out, ccb_sim *sim, const ccb_diagnostic *diagnostic);

#endif
