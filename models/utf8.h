/* Single characters to and from UTF-8. Inline, so that the library and the command share it. */
#ifndef MODELS_UTF8_H
#define MODELS_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4, REPLACEMENT_CHARACTER = 0xFFFD };

static inline size_t utf8_length_of(uint32_t character) {
    return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
}

/* The marker bits in the first byte of a sequence. */
static inline uint8_t utf8_lead_bits(size_t length) {
    return length > 1 ? (uint8_t)(0xFF00 >> length) : 0;
}

static inline size_t utf8_length_by_lead(uint8_t lead) {
    if (lead < 0x80)
        return 1;
    if (lead < 0xC0 || lead >= 0xF8)
        return 0;
    return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

/* Returns the length of the character that starts `text`, or 0 if there is no valid one. */
static inline size_t decode_utf8(const char *text, size_t size, uint32_t *character) {
    const uint8_t *bytes = (const uint8_t *)text;
    size_t length = size ? utf8_length_by_lead(bytes[0]) : 0;
    if (length == 0 || length > size)
        return 0;
    uint32_t value = bytes[0] ^ utf8_lead_bits(length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (utf8_length_of(value) != length || value > 0x10FFFF || surrogate)
        return 0;
    *character = value;
    return length;
}

/* Returns the bytes written. Adds no NUL. */
static inline size_t encode_utf8(uint32_t character, char text[UTF8_MAX_BYTES]) {
    size_t length = utf8_length_of(character);
    for (size_t i = length - 1; i > 0; i--) {
        text[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    text[0] = (char)(utf8_lead_bits(length) | character);
    return length;
}

#endif
