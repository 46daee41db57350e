#include "sim/support/escape.h"

#include <stdbool.h>
#include <string.h>

#include "models/utf8.h"
#include "sim/support/alloc.h"

enum { ESCAPE_LENGTH = 4 }; /* \x1b */

static bool is_printable(uint32_t c) {
    bool control = c < 0x20 || (c >= 0x7F && c < 0xA0);
    bool reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return !control && !reorders && c != 0xFFFE && c != 0xFFFF;
}

/* Puts the safe form of the first character in `piece`, and returns the bytes that it stands for.
 */
static size_t take_piece(const char *text, size_t size, char piece[ESCAPE_LENGTH + 1]) {
    uint32_t character = 0;
    size_t length = decode_utf8(text, size, &character);
    if (length && is_printable(character)) {
        memcpy(piece, text, length);
        piece[length] = '\0';
        return length;
    }
    snprintf(piece, ESCAPE_LENGTH + 1, *text == '\t' ? " " : "\\x%02x", (unsigned char)*text);
    return 1;
}

/* Of the printable ASCII that starts the text. */
static size_t plain_length(const char *text, size_t size) {
    size_t length = 0;
    while (length < size && text[length] >= ' ' && text[length] <= '~')
        length++;
    return length;
}

void write_terminal_span(FILE *stream, const char *text, size_t size) {
    char piece[ESCAPE_LENGTH + 1];
    for (size_t at = 0; at < size;) {
        size_t plain = plain_length(text + at, size - at);
        fwrite(text + at, 1, plain, stream);
        at += plain;
        if (at < size) {
            at += take_piece(text + at, size - at, piece);
            fputs(piece, stream);
        }
    }
}

void write_terminal_text(FILE *stream, const char *text) {
    write_terminal_span(stream, text, strlen(text));
}

void write_xml_text(FILE *stream, const char *text) {
    static const char reserved[] = "<>&\"'";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;", "&apos;"};
    while (*text) {
        size_t length = strcspn(text, reserved);
        write_terminal_span(stream, text, length);
        text += length;
        if (*text)
            fputs(entities[strchr(reserved, *text++) - reserved], stream);
    }
}

char *printable_copy(const char *text) {
    size_t size = strlen(text);
    char *copy = allocate(size + 1, ESCAPE_LENGTH);
    char *end = copy;
    for (size_t at = 0; at < size; end += strlen(end))
        at += take_piece(text + at, size - at, end);
    return copy;
}
