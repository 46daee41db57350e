/* Numbers, units of time and sample rates as capture files spell them. */
#ifndef CAPTURE_NUMBERS_H
#define CAPTURE_NUMBERS_H

#include <stdbool.h>
#include <stdint.h>

/* So many digits always fit in an int64_t. */
enum { SAFE_DIGITS = 18 };

/* A decimal number with any sign, point and exponent. Returns what follows it, or NULL. */
const char *scan_number(const char *text, long double *number);

/* The picoseconds in "ns", "µs" or "seconds", in any letter case. 0 for any other word. */
long double time_unit(const char *word);

/* The rate that follows `label` somewhere in the text, as in "Samplerate: 24 MHz"; or 0. */
double find_sample_rate(const char *text, const char *label);

/* strstr() in any letter case. */
const char *find_text(const char *text, const char *part);

/* Appends digits to `*value`, for inner loops. Returns the first character that is none. The
 * result has wrapped if there were more than SAFE_DIGITS. */
static inline char *scan_digits(char *text, uint64_t *value) {
    uint64_t sum = *value;
    for (; *text >= '0' && *text <= '9'; text++)
        sum = sum * 10 + (uint64_t)(*text - '0');
    *value = sum;
    return text;
}

#endif
