/* Value Change Dump (IEEE 1364), with GTKWave's `string` variables for text. A long trace is bound
 * by its bytes, so identifiers and numbers are as short as they can be. */
#include <string.h>

#include "sim/trace/format.h"

/* Identifiers leave out '#' and '$', which simple readers take for a time or a keyword. */
enum { FIRST_CODE = '%', CODES = '~' - FIRST_CODE + 1 };

static char *put_identifier(char *at, const trace_signal *signal) {
    int number = signal->number;
    do {
        *at++ = (char)(FIRST_CODE + number % CODES);
        number /= CODES;
    } while (number);
    return at;
}

static void *vcd_open(output *out) {
    fprintf(output_stream(out), "$version ccbsim %s $end\n$timescale 1ns $end\n", ccb_version());
    return out;
}

static void vcd_enter_scope(void *out, const char *name) {
    fprintf(output_stream(out), "$scope module %s $end\n", name);
}

static void vcd_declare(void *out, const trace_signal *signal) {
    static const char *const types[] = {[SIGNAL_WIRE] = "wire",
                                        [SIGNAL_VECTOR] = "reg",
                                        [SIGNAL_VOLTS] = "real",
                                        [SIGNAL_TEXT] = "string"};
    char identifier[8] = "";
    put_identifier(identifier, signal);
    FILE *stream = output_stream(out);
    fprintf(stream, "$var %s %d %s %s", types[signal->type],
            signal->type == SIGNAL_VOLTS ? 64 : signal->width, identifier, signal->name);
    if (signal->type == SIGNAL_VECTOR)
        fprintf(stream, " [%d:0]", signal->width - 1);
    fputs(" $end\n", stream);
}

static void vcd_leave_scope(void *out) {
    fputs("$upscope $end\n", output_stream(out));
}

static void vcd_end_declarations(void *out) {
    fputs("$enddefinitions $end\n", output_stream(out));
}

#define TEN_PAIRS(a) a "0" a "1" a "2" a "3" a "4" a "5" a "6" a "7" a "8" a "9"

static char *put_four_digits(char *at, uint32_t number) {
    static const char pairs[] = TEN_PAIRS("0") TEN_PAIRS("1") TEN_PAIRS("2") TEN_PAIRS("3")
        TEN_PAIRS("4") TEN_PAIRS("5") TEN_PAIRS("6") TEN_PAIRS("7") TEN_PAIRS("8") TEN_PAIRS("9");
    memcpy(at, pairs + number / 100 * 2, 2);
    memcpy(at + 2, pairs + number % 100 * 2, 2);
    return at + 4;
}

/* Every step has a time of a dozen digits, so they are taken four at a time. */
static char *put_decimal(char *at, uint64_t number) {
    uint32_t groups[4];
    int count = 0;
    for (; number >= 10000; number /= 10000)
        groups[count++] = (uint32_t)(number % 10000);
    if (number >= 1000) {
        at = put_four_digits(at, (uint32_t)number);
    } else {
        if (number >= 100)
            *at++ = (char)('0' + number / 100);
        if (number >= 10)
            *at++ = (char)('0' + number / 10 % 10);
        *at++ = (char)('0' + number % 10);
    }
    while (count)
        at = put_four_digits(at, groups[--count]);
    return at;
}

static char *vcd_put_time(char *at, uint64_t ns) {
    *at++ = '#';
    at = put_decimal(at, ns);
    *at++ = '\n';
    return at;
}

/* "5", "2.5", "1.667" */
static char *put_volts(char *at, uint64_t millivolts) {
    at = put_decimal(at, millivolts / 1000);
    uint64_t rest = millivolts % 1000;
    if (rest)
        *at++ = '.';
    for (; rest; rest = rest % 100 * 10)
        *at++ = (char)('0' + rest / 100);
    return at;
}

/* A reader fills a short vector up with zeros. */
static int significant_bits(signal_value value) {
    return value.high ? 128 - __builtin_clzll(value.high) : 64 - __builtin_clzll(value.low | 1);
}

static char *end_change(char *at, const trace_signal *signal) {
    if (signal->type != SIGNAL_WIRE)
        *at++ = ' ';
    at = put_identifier(at, signal);
    *at++ = '\n';
    return at;
}

static char *vcd_put_value(char *at, const trace_signal *signal, signal_value value) {
    if (signal->type == SIGNAL_VOLTS) {
        *at++ = 'r';
        return end_change(put_volts(at, value.low), signal);
    }
    if (signal->type == SIGNAL_VECTOR)
        *at++ = 'b';
    return end_change(put_digits(at, signal, value, significant_bits(value)), signal);
}

/* The value has to be one word. GTKWave reads octal escapes in it. */
static char *vcd_put_text(char *at, const trace_signal *signal, const char *text) {
    *at++ = 's';
    for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
        if (*c > ' ' && *c <= '~' && *c != '\\') {
            *at++ = (char)*c;
            continue;
        }
        *at++ = '\\';
        for (int shift = 6; shift >= 0; shift -= 3)
            *at++ = (char)('0' + (*c >> shift & 7));
    }
    return end_change(at, signal);
}

static bool vcd_write(void *out, const char *bytes, size_t size) {
    return output_write(out, bytes, size);
}

static bool vcd_close(void *out) {
    (void)out;
    return true;
}

const trace_format vcd_format = {
    .open = vcd_open,
    .enter_scope = vcd_enter_scope,
    .declare = vcd_declare,
    .leave_scope = vcd_leave_scope,
    .end_declarations = vcd_end_declarations,
    .put_time = vcd_put_time,
    .put_value = vcd_put_value,
    .put_text = vcd_put_text,
    .write = vcd_write,
    .close = vcd_close,
};
