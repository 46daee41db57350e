#include "models/sentence.h"

#include <stdarg.h>
#include <stdio.h>

sentence sentence_in(char *text, size_t size) {
    if (size > 0)
        text[0] = '\0';
    return (sentence){text, size, 0};
}

void sentence_add(sentence *out, const char *format, ...) {
    size_t room = out->length < out->size ? out->size - out->length : 0;
    va_list arguments;
    va_start(arguments, format);
    out->length +=
        (size_t)vsnprintf(room ? out->text + out->length : NULL, room, format, arguments);
    va_end(arguments);
}

void sentence_put(sentence *out, const char *text) {
    for (; *text; text++, out->length++) {
        if (out->length + 1 < out->size) {
            out->text[out->length] = *text;
            out->text[out->length + 1] = '\0';
        }
    }
}

void sentence_put_number(sentence *out, unsigned number) {
    char digits[12] = "";
    char *first = digits + sizeof digits - 1;
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    sentence_put(out, first);
}

void sentence_put_bits(sentence *out, uint64_t bits, int count) {
    for (int i = 0; i < count; i++)
        sentence_put(out, bits >> i & 1 ? "1" : "0");
}

char *ccb_format_time(ccb_time time, char text[32]) {
    static const struct {
        ccb_time unit, last_digit;
        int decimals;
        const char *name;
    } units[] = {{CCB_S, CCB_US, 6, "s"}, {CCB_MS, CCB_US, 3, "ms"}, {CCB_US, CCB_NS, 3, "us"}};

    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        if (time >= units[i].unit) {
            snprintf(text, 32, "%d.%0*d %s", (int)(time / units[i].unit), units[i].decimals,
                     (int)(time % units[i].unit / units[i].last_digit), units[i].name);
            return text;
        }
    }
    snprintf(text, 32, "%g ns", (double)time / CCB_NS);
    return text;
}
