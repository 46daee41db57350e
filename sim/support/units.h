/* Numbers and quantities as people type them: `50ms`, `50 ms`, `1.5 µs`, `1e-3s`, in any letter
 * case. Decimals are converted exactly, and nothing wraps.
 *
 * Each parser takes the whole of `text`. It returns NULL, or else the cause in words that follow
 * the quoted text: fail_at(file, line, "'%s' %s", text, cause). */
#ifndef SIM_SUPPORT_UNITS_H
#define SIM_SUPPORT_UNITS_H

#include "ccbsim.h"

static inline ccb_time earlier(ccb_time a, ccb_time b) {
    return a < b ? a : b;
}

/* A time, or a number of clock periods: `615T`. */
typedef struct {
    bool in_cycles;
    int64_t amount; /* picoseconds, or cycles */
} duration;

/* ps ns us µs ms s min h, from 0 to CCB_TIME_MAX. Only 0 needs no unit. */
const char *parse_time(const char *text, ccb_time *time);
/* The same, or whole periods T. */
const char *parse_duration(const char *text, duration *result);
/* Hz kHz MHz GHz, k or M; a bare number is in Hz. Exact to 1 mHz. */
const char *parse_frequency(const char *text, double *hz);
/* V or mV; a bare number is in volts. Also `3V3`. */
const char *parse_voltage(const char *text, double *volts);
/* From 0 to 100, with or without the sign. */
const char *parse_percent(const char *text, double *percent);
/* `42`, `0x42`, `42H` or `$42`: always hexadecimal. */
const char *parse_hex_byte(const char *text, uint8_t *byte);
/* A whole decimal number, 0 or more. */
const char *parse_count(const char *text, int64_t *count);

/* Whether a word is one of the units above, and so belongs to the number before it. */
bool is_unit(const char *word);

#endif
