#include "sim/support/units.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* digits x 10^exponent */
typedef struct {
    int64_t digits;
    int exponent;
} decimal;

/* factor x 10^exponent of the kind's smallest step. */
typedef struct {
    const char *name;
    int factor, exponent;
} unit;

typedef struct {
    const unit *units; /* ends with a NULL name */
    int64_t max;
    const char *malformed, *too_large;
} kind;

/* Both the micro sign and the Greek letter are typed for "micro". */
static const unit time_units[] = {
    {"ps", 1, 0},      {"ns", 1, 3},       {"us", 1, 6},     {"\u00b5s", 1, 6}, {"\u03bcs", 1, 6},
    {"ms", 1, 9},      {"s", 1, 12},       {"sec", 1, 12},   {"min", 6, 13},    {"h", 36, 14},
    {"nsec", 1, 3},    {"usec", 1, 6},     {"msec", 1, 9},   {"second", 1, 12}, {"seconds", 1, 12},
    {"minute", 6, 13}, {"minutes", 6, 13}, {"hour", 36, 14}, {"hours", 36, 14}, {NULL, 0, 0},
};
static const unit frequency_units[] = {
    {"", 1, 3},    {"Hz", 1, 3}, {"kHz", 1, 6},  {"k", 1, 6},
    {"MHz", 1, 9}, {"M", 1, 9},  {"GHz", 1, 12}, {NULL, 0, 0},
};
static const unit voltage_units[] = {{"", 1, 6}, {"V", 1, 6}, {"mV", 1, 3}, {NULL, 0, 0}};
static const unit percent_units[] = {{"", 1, 6}, {"%", 1, 6}, {NULL, 0, 0}};

static const kind picoseconds = {
    time_units,
    CCB_TIME_MAX,
    "is not a time: write a number and ns, us, ms, s, min or h",
    "is longer than the limit of 100 days",
};
static const kind millihertz = {
    frequency_units,
    INT64_C(1000000000000000),
    "is not a frequency: write a number and Hz, kHz or MHz",
    "is above the limit of 1000 GHz",
};
static const kind microvolts = {
    voltage_units,
    (int64_t)CCB_MAX_VOLTS * 1000000,
    "is not a voltage: write a number and V or mV",
    "is above the limit of 100 V",
};
static const kind micropercent = {
    percent_units,
    INT64_C(100000000),
    "is not a percentage from 0 to 100, such as 0.5%",
    "is not a percentage from 0 to 100",
};

#define DIGITS "0123456789"
#define BLANKS " \t"

/* Further digits are dropped, which leaves room to multiply by any unit's factor. */
#define FULL_DIGITS INT64_C(10000000000000000)
enum { MAX_EXPONENT = 9999 };

static const char *skip_blanks(const char *text) {
    return text + strspn(text, BLANKS);
}

/* Whether the text is this word, apart from letter case and blanks around it. */
static bool is_word(const char *text, const char *word) {
    text = skip_blanks(text);
    size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && !*skip_blanks(text + length);
}

static const unit *find_unit(const unit *units, const char *text) {
    while (units->name && !is_word(text, units->name))
        units++;
    return units->name ? units : NULL;
}

static const char *scan_digits(const char *text, decimal *number, bool fraction) {
    for (; isdigit((unsigned char)*text); text++) {
        if (number->digits < FULL_DIGITS) {
            number->digits = number->digits * 10 + (*text - '0');
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return text;
}

static const char *scan_exponent(const char *text, decimal *number) {
    if (tolower((unsigned char)*text) != 'e' || isspace((unsigned char)text[1]))
        return text;
    char *end = NULL;
    long exponent = strtol(text + 1, &end, 10);
    if (end == text + 1 || exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT)
        return text;
    number->exponent += (int)exponent;
    return end;
}

/* A comma is a decimal point too, except in 1,000, which could be either. */
static bool is_decimal_point(const char *text, const decimal *so_far) {
    if (*text != ',')
        return *text == '.';
    size_t digits = strspn(text + 1, DIGITS);
    return digits > 0 && (digits != 3 || so_far->digits == 0);
}

/* Returns what follows the number, or NULL if there is no number. */
static const char *scan_decimal(const char *text, decimal *number) {
    *number = (decimal){0};
    text = skip_blanks(text);
    text += *text == '+';
    if (!isdigit((unsigned char)text[*text == '.']))
        return NULL;
    text = scan_digits(text, number, false);
    if (is_decimal_point(text, number))
        text = scan_digits(text + 1, number, true);
    return scan_exponent(text, number);
}

/* Rounds to the nearest step. False if that is above `max`. */
static bool scale(decimal number, const unit *by, int64_t max, int64_t *steps) {
    int64_t value = number.digits * by->factor;
    int exponent = number.exponent + by->exponent;
    for (; exponent > 0; exponent--) {
        if (value > max / 10)
            return false;
        value *= 10;
    }
    for (; exponent < 0; exponent++)
        value = (value + (exponent == -1 ? 5 : 0)) / 10;
    *steps = value;
    return value <= max;
}

static const char *parse_quantity(const char *text, const kind *of, int64_t *steps) {
    if (*skip_blanks(text) == '-')
        return "cannot be negative";
    decimal number;
    const char *rest = scan_decimal(text, &number);
    const unit *found = rest ? find_unit(of->units, rest) : NULL;
    if (!found)
        return of->malformed;
    return scale(number, found, of->max, steps) ? NULL : of->too_large;
}

/* A whole number, followed by `suffix`. */
static const char *parse_whole(const char *text, const char *suffix, int64_t *value) {
    text = skip_blanks(text);
    size_t length = strspn(text, DIGITS);
    if (length == 0 || !is_word(text + length, suffix))
        return "is not a whole number";
    int64_t sum = 0;
    for (size_t i = 0; i < length; i++) {
        if (__builtin_mul_overflow(sum, 10, &sum) ||
            __builtin_add_overflow(sum, text[i] - '0', &sum))
            return "is too large";
    }
    *value = sum;
    return NULL;
}

const char *parse_count(const char *text, int64_t *count) {
    return parse_whole(text, "", count);
}

const char *parse_time(const char *text, ccb_time *time) {
    return parse_quantity(is_word(text, "0") ? "0s" : text, &picoseconds, time);
}

const char *parse_duration(const char *text, duration *result) {
    decimal number;
    const char *rest = scan_decimal(text, &number);
    result->in_cycles = rest && is_word(rest, "T");
    if (result->in_cycles)
        return parse_whole(text, "T", &result->amount);
    return parse_time(text, &result->amount);
}

/* The result is in a unit of `steps_a_unit` steps. */
static const char *parse_real(const char *text, const kind *of, double steps_a_unit, double *real) {
    int64_t steps = 0;
    const char *cause = parse_quantity(text, of, &steps);
    if (!cause)
        *real = (double)steps / steps_a_unit;
    return cause;
}

const char *parse_frequency(const char *text, double *hz) {
    return parse_real(text, &millihertz, 1e3, hz);
}

const char *parse_voltage(const char *text, double *volts) {
    char plain[] = "0.0";
    if (strlen(text) == 3 && tolower((unsigned char)text[1]) == 'v') {
        plain[0] = text[0];
        plain[2] = text[2];
        text = plain;
    }
    return parse_real(text, &microvolts, 1e6, volts);
}

const char *parse_percent(const char *text, double *percent) {
    return parse_real(text, &micropercent, 1e6, percent);
}

const char *parse_hex_byte(const char *text, uint8_t *byte) {
    size_t prefix = strncasecmp(text, "0x", 2) == 0 ? 2 : *text == '$';
    const char *digits = text + prefix;
    const char *rest = digits + strspn(digits, DIGITS "abcdefABCDEF");
    if (rest == digits || !(is_word(rest, "") || (!prefix && is_word(rest, "H"))))
        return "is not a hex byte, such as 42, 0x42 or 42H";
    unsigned long value = strtoul(digits, NULL, 16);
    /* Assemblers write 0FFH. Other padding, as in 0042, more likely means two bytes. */
    if (value > UINT8_MAX || rest - digits > 3)
        return "is more than one byte";
    *byte = (uint8_t)value;
    return NULL;
}

bool is_unit(const char *word) {
    return *word && (is_word(word, "T") || find_unit(time_units, word) ||
                     find_unit(frequency_units, word) || find_unit(voltage_units, word));
}
