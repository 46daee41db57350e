#include "sim/support/utf8.h"

#include <stdbool.h>

/* By the length of a sequence. */
static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
static const uint8_t lead_bits[] = {0, 0, 0xC0, 0xE0, 0xF0};

static size_t length_by_lead(uint8_t lead) {
    if (lead < 0x80)
        return 1;
    if (lead < 0xC0 || lead >= 0xF8)
        return 0;
    return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

size_t decode_utf8(const char *text, size_t size, uint32_t *character) {
    const uint8_t *bytes = (const uint8_t *)text;
    size_t length = size ? length_by_lead(bytes[0]) : 0;
    if (length == 0 || length > size)
        return 0;
    uint32_t value = bytes[0] ^ lead_bits[length];
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value < smallest[length] || value > 0x10FFFF || surrogate)
        return 0;
    *character = value;
    return length;
}

size_t encode_utf8(uint32_t character, char text[UTF8_MAX_BYTES]) {
    size_t length = 1;
    while (length < UTF8_MAX_BYTES && character >= smallest[length + 1])
        length++;
    for (size_t i = length - 1; i > 0; i--) {
        text[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    text[0] = (char)(lead_bits[length] | character);
    return length;
}
