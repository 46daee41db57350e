#include "sim/support/encoding.h"

#include <string.h>

#include "models/utf8.h"

enum { RUN_BYTES = 128, DOS_END_OF_FILE = 0x1A };

/* Windows-1252 differs from Latin-1 only in 80H to 9FH. */
static const uint16_t windows_1252[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

/* Without a mark, UTF-16 shows by the zero halves of its ASCII characters. */
static encoding detect(const uint8_t *head, size_t size) {
    if (size >= 2 && head[0] == 0xFF && head[1] == 0xFE)
        return ENCODING_UTF16_LE;
    if (size >= 2 && head[0] == 0xFE && head[1] == 0xFF)
        return ENCODING_UTF16_BE;
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        little += head[i] && !head[i + 1];
        big += !head[i] && head[i + 1];
    }
    if (little > size / 6 && little > big)
        return ENCODING_UTF16_LE;
    return big > size / 6 ? ENCODING_UTF16_BE : ENCODING_BYTES;
}

text_decoder decoder_for(const uint8_t *head, size_t size) {
    return (text_decoder){.encoding = detect(head, size)};
}

static size_t take_from_bytes(const uint8_t *bytes, size_t size, uint32_t *character) {
    size_t length = decode_utf8((const char *)bytes, size, character);
    if (length)
        return length;
    *character = *bytes < 0xA0 ? windows_1252[*bytes - 0x80] : *bytes;
    return 1;
}

static uint32_t utf16_unit(encoding order, const uint8_t *bytes) {
    uint32_t first = bytes[0];
    uint32_t second = bytes[1];
    return order == ENCODING_UTF16_LE ? second << 8 | first : first << 8 | second;
}

static size_t take_from_utf16(encoding order, const uint8_t *bytes, size_t size,
                              uint32_t *character) {
    *character = REPLACEMENT_CHARACTER;
    if (size < 2)
        return size;
    uint32_t high = utf16_unit(order, bytes);
    uint32_t low = size >= 4 ? utf16_unit(order, bytes + 2) : 0;
    if ((high & 0xFC00) == 0xD800 && (low & 0xFC00) == 0xDC00) {
        *character = 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
        return 4;
    }
    if ((high & 0xF800) != 0xD800)
        *character = high;
    return 2;
}

static bool is_space(uint32_t c) {
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000;
}

static bool is_invisible(uint32_t c) {
    return c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F || c == DOS_END_OF_FILE;
}

static char *put_character(text_decoder *decoder, uint32_t character, char *out) {
    bool ends_crlf = decoder->after_cr && character == '\n';
    decoder->after_cr = character == '\r';
    decoder->met_nul = character == 0;
    if (ends_crlf || decoder->met_nul || is_invisible(character))
        return out;
    if (character == '\r' || character == '\n') {
        decoder->newlines++;
        *out = '\n';
        return out + 1;
    }
    return out + encode_utf8(is_space(character) ? ' ' : character, out);
}

/* For a run of ASCII in which an LF follows each CR. Returns the end of what it wrote. */
static char *copy_without_crs(const uint8_t *bytes, char *out) {
    for (int i = 0; i < RUN_BYTES; i++) {
        *out = (char)bytes[i];
        out += bytes[i] != '\r';
    }
    return out;
}

/* Captures are hundreds of megabytes of ASCII, with LF or CRLF. This loop has a fixed length and no
 * branch, so that compilers turn it into vector instructions. It looks one byte past the run. */
static bool copy_plain_run(text_decoder *decoder, const uint8_t *bytes, char **out) {
    uint8_t unusual = 0;
    uint8_t crs = 0;
    uint8_t newlines = 0;
    for (int i = 0; i < RUN_BYTES; i++) {
        uint8_t byte = bytes[i];
        uint8_t lone_cr = (byte == '\r') & (bytes[i + 1] != '\n');
        unusual |= (uint8_t)(((int8_t)byte <= 0) | (byte == DOS_END_OF_FILE) | lone_cr);
        crs |= byte == '\r';
        newlines = (uint8_t)(newlines + (byte == '\n'));
    }
    if (unusual)
        return false;
    *out = crs ? copy_without_crs(bytes, *out) : (char *)memcpy(*out, bytes, RUN_BYTES) + RUN_BYTES;
    decoder->newlines += newlines;
    return true;
}

/* Decodes the characters that start in the first `count` bytes. Returns the bytes taken. */
static size_t decode_characters(text_decoder *decoder, const uint8_t *bytes, size_t size,
                                size_t count, char **out) {
    bool wide = decoder->encoding != ENCODING_BYTES;
    char *end = *out;
    size_t at = 0;
    while (at < count && !decoder->met_nul) {
        uint32_t character = bytes[at];
        if (!wide && character >= ' ' && character < 0x80) {
            *end++ = (char)bytes[at++];
            decoder->after_cr = false;
            continue;
        }
        at += wide ? take_from_utf16(decoder->encoding, bytes + at, size - at, &character)
                   : take_from_bytes(bytes + at, size - at, &character);
        end = put_character(decoder, character, end);
    }
    *out = end;
    return at;
}

/* The bytes at the end that could be the start of a longer character. */
static size_t unfinished_bytes(const text_decoder *decoder, const uint8_t *bytes, size_t size) {
    size_t count = 0;
    while (count < size && count < UTF8_MAX_BYTES - 1 &&
           (decoder->encoding != ENCODING_BYTES || bytes[size - 1 - count] >= 0x80))
        count++;
    return count;
}

size_t decoder_run(text_decoder *decoder, const uint8_t *bytes, size_t size, bool last,
                   char **out) {
    size_t stop = last ? size : size - unfinished_bytes(decoder, bytes, size);
    size_t at = 0;
    while (at < stop && !decoder->met_nul) {
        size_t count = stop - at < RUN_BYTES ? stop - at : RUN_BYTES;
        bool may_be_plain = decoder->encoding == ENCODING_BYTES && !decoder->after_cr;
        if (stop - at > RUN_BYTES && may_be_plain && copy_plain_run(decoder, bytes + at, out))
            at += RUN_BYTES;
        else
            at += decode_characters(decoder, bytes + at, size - at, count, out);
    }
    return at;
}
