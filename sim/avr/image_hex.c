/* Intel HEX files. simavr's own reader is not used, since it goes on after a damaged record. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "sim/avr/image.h"
#include "sim/support/error.h"
#include "sim/support/text.h"

#define BLANKS " \t"

/* The bytes of a record. The checksum follows the data. */
enum { LENGTH, ADDRESS, TYPE = ADDRESS + 2, DATA, MAX_RECORD_BYTES = DATA + 255 + 1 };
enum { DATA_RECORD, END_RECORD, SEGMENT_BASE, SEGMENT_START, LINEAR_BASE, LINEAR_START };

typedef struct {
    firmware_image *image;
    uint32_t base;
    bool ended;
} hex_reader;

static uint32_t word_at(const uint8_t *bytes) {
    return (uint32_t)bytes[0] << 8 | bytes[1];
}

/* Each returns what is wrong with the line, or NULL. */
static const char *decode_record(const char *text, uint8_t record[MAX_RECORD_BYTES]) {
    if (*text++ != ':')
        return "this is neither an ELF file nor a record of an Intel HEX file";
    int count = 0;
    unsigned sum = 0;
    for (; count < MAX_RECORD_BYTES && isxdigit((uint8_t)text[0]) && isxdigit((uint8_t)text[1]);
         text += 2) {
        record[count] = (uint8_t)strtoul((char[]){text[0], text[1], '\0'}, NULL, 16);
        sum += record[count++];
    }
    if (text[strspn(text, BLANKS)] != '\0')
        return "the record is not made of pairs of hex digits";
    if (count != DATA + record[LENGTH] + 1)
        return "the record does not have the length that it states";
    return sum % 256 == 0 ? NULL : "the record's checksum is wrong";
}

static const char *take_record(hex_reader *hex, const uint8_t *record) {
    switch (record[TYPE]) {
    case DATA_RECORD:
        return image_store(hex->image, (uint64_t)hex->base + word_at(record + ADDRESS),
                           record + DATA, record[LENGTH])
                   ? NULL
                   : "the record lies outside the memories of any AVR";
    case END_RECORD:
        hex->ended = true;
        return NULL;
    case SEGMENT_BASE:
    case LINEAR_BASE:
        hex->base = word_at(record + DATA) << (record[TYPE] == LINEAR_BASE ? 16 : 4);
        return record[LENGTH] == 2 ? NULL : "an address record needs two bytes";
    case SEGMENT_START:
    case LINEAR_START:
        return NULL;
    default:
        return "the record's type is not one of 00 to 05";
    }
}

static const char *take_line(hex_reader *hex, const char *line) {
    line += strspn(line, BLANKS);
    if (*line == '\0')
        return NULL;
    if (hex->ended)
        return "the file goes on after its end record";
    uint8_t record[MAX_RECORD_BYTES] = {0};
    const char *fault = decode_record(line, record);
    return fault ? fault : take_record(hex, record);
}

static bool take_lines(hex_reader *hex, text_reader *reader) {
    for (const char *line; (line = text_next_line(reader)) != NULL;) {
        const char *fault = take_line(hex, line);
        if (fault)
            return fail_at(text_name(reader), text_line_number(reader), "%s", fault);
    }
    if (text_failed(reader))
        return false;
    return hex->ended ||
           fail_at(text_name(reader), 0, "the file is cut short: it has no end record");
}

bool image_read_hex(firmware_image *image, input *in) {
    text_reader *reader = text_open_small(in);
    bool loaded = reader && take_lines(&(hex_reader){.image = image}, reader);
    text_close(reader);
    return loaded;
}
