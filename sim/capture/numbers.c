#include "sim/capture/numbers.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/wording.h"

const char *scan_number(const char *text, long double *number) {
    /* strtold() would also take hexadecimal, "inf" and "nan". */
    const char *digits = text + (*text == '-' || *text == '+');
    if (!isdigit((unsigned char)digits[*digits == '.']) || strncasecmp(digits, "0x", 2) == 0)
        return NULL;
    char *end = NULL;
    *number = strtold(text, &end);
    return end;
}

long double time_unit(const char *word) {
    static const struct {
        const char *name;
        long double picoseconds;
    } units[] = {
        {"s", 1e12L},      {"sec", 1e12L},         {"second", 1e12L}, {"seconds", 1e12L},
        {"ms", 1e9L},      {"milliseconds", 1e9L}, {"us", 1e6L},      {"\u00b5s", 1e6L},
        {"\u03bcs", 1e6L}, {"microseconds", 1e6L}, {"ns", 1e3L},      {"nanoseconds", 1e3L},
        {"ps", 1},         {"picoseconds", 1},     {"fs", 1e-3L},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (strcasecmp(word, units[i].name) == 0)
            return units[i].picoseconds;
    return 0;
}

double find_sample_rate(const char *text, const char *label) {
    text = find_text(text, label);
    if (!text)
        return 0;
    text += strlen(label);
    long double rate = 0;
    text = scan_number(text + strspn(text, " \t:=,;\""), &rate);
    if (!text)
        return 0;
    static const char prefixes[] = "kmg";
    text += strspn(text, " ");
    const char *prefix = *text ? strchr(prefixes, tolower((unsigned char)*text)) : NULL;
    if (prefix)
        rate *= powl(1000, prefix - prefixes + 1);
    return rate >= 1e-3L && rate <= 1e12L ? (double)rate : 0;
}
