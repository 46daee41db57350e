/* Numbers, units of time and sample rates as capture files spell them. */
#ifndef CAPTURE_NUMBERS_H
#define CAPTURE_NUMBERS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* So many digits always fit in an int64_t. */
enum { SAFE_DIGITS = 18 };

/* A decimal number with any sign, point and exponent. Returns what follows it, or NULL. */
const char *scan_number(const char *text, long double *number);

/* The picoseconds in "ns", "µs" or "seconds", in any letter case. 0 for any other word. */
long double time_unit(const char *word);

/* The rate that follows `label` somewhere in the text, as in "Samplerate: 24 MHz"; or 0. */
double find_sample_rate(const char *text, const char *label);

/* Appends the eight characters of a little-endian word to `*value`, if all are digits. Neighbours
 * are joined into pairs, fours, and then one number. */
static inline bool take_eight_digits(uint64_t word, uint64_t *value) {
    word ^= 0x3030303030303030;
    if ((word | (word + 0x0606060606060606)) & 0xF0F0F0F0F0F0F0F0)
        return false;
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    *value = *value * 100000000 + (uint32_t)(word * 10000 + (word >> 32));
    return true;
}

static inline uint64_t load_little_endian(const char *text) {
    uint64_t word = 0;
    memcpy(&word, text, sizeof word);
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? word : __builtin_bswap64(word);
}

/* Appends digits to `*value`, for inner loops. Returns the first character that is none, and may
 * look at seven more. The result has wrapped if there were more than SAFE_DIGITS. */
static inline char *scan_digits(char *text, uint64_t *value) {
    uint64_t sum = *value;
    if (take_eight_digits(load_little_endian(text), &sum))
        text += sizeof(uint64_t);
    for (; *text >= '0' && *text <= '9'; text++)
        sum = sum * 10 + (uint64_t)(*text - '0');
    *value = sum;
    return text;
}

#endif
