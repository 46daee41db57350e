/* The input layer keeps its promise of clean text, and the parsers of numbers stay in range. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "models/utf8.h"
#include "sim/support/escape.h"
#include "sim/support/nearest.h"
#include "sim/support/text.h"
#include "sim/support/units.h"
#include "test/fuzz/fuzz.h"

static void check_clean(const char *text) {
    for (size_t left = strlen(text); left > 0;) {
        uint32_t character = 0;
        size_t length = decode_utf8(text, left, &character);
        assert(length > 0 && character != '\r' && character != 0xFEFF);
        text += length;
        left -= length;
    }
}

static void check_numbers(const char *text) {
    duration span;
    if (!parse_duration(text, &span))
        assert(span.amount >= 0 && (span.in_cycles || span.amount <= CCB_TIME_MAX));
    double value = 0;
    if (!parse_voltage(text, &value))
        assert(value >= 0 && value <= CCB_MAX_VOLTS);
    if (!parse_frequency(text, &value))
        assert(value >= 0 && value <= 1e12);
    int64_t count = 0;
    if (!parse_count(text, &count))
        assert(count >= 0);
    uint8_t byte = 0;
    parse_hex_byte(text, &byte);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    text_reader *reader = text_open_small(input_from_memory("fuzz", data, size));
    for (const char *line; reader && (line = text_next_line(reader));) {
        check_clean(line);
        check_numbers(line);
        suggestion best = suggestion_for(line);
        suggestion_offer(&best, "press");
        char *printable = printable_copy(line);
        assert(!strchr(printable, '\033'));
        free(printable);
    }
    text_close(reader);
    return 0;
}
