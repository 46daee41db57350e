/* Reads a user's font in the Glyph Bitmap Distribution Format. docs/layouts.md says how its glyphs
 * find their character codes. */
#include <string.h>

#include "models/lc75812/font.h"
#include "models/lines.h"

enum { LARGEST_BOX = 1024, LAST_CHARACTER = 0x10FFFF };

typedef struct {
    int width, height, x, y;
} box;

typedef struct {
    line_reader in;
    character_rom stand_in, font;
    bool is_unicode, has_cell;
    box cell;
    int glyphs;

    /* The glyph being read. */
    int code; /* -1 if the chip has none for it */
    uint32_t named;
    bool has_encoding, has_box;
    box glyph;
} bdf_reader;

static bool is(const bdf_reader *reader, const char *keyword) {
    return strcmp(reader->in.word, keyword) == 0;
}

static bool read_number(bdf_reader *reader, int min, int max, int *number) {
    lines_word(&reader->in);
    return number_in(reader->in.word, 10, min, max, number) ||
           lines_fail(&reader->in, "expected a number from %d to %d, not '%s'", min, max,
                      reader->in.word);
}

static bool read_box(bdf_reader *reader, box *out) {
    return read_number(reader, 0, LARGEST_BOX, &out->width) &&
           read_number(reader, 0, LARGEST_BOX, &out->height) &&
           read_number(reader, -LARGEST_BOX, LARGEST_BOX, &out->x) &&
           read_number(reader, -LARGEST_BOX, LARGEST_BOX, &out->y);
}

/* A glyph that is called uni00C4 or U+00C4 says which character it shows. */
static void start_glyph(bdf_reader *reader) {
    const char *name = reader->in.word;
    lines_word(&reader->in);
    size_t prefix = strncmp(name, "uni", 3) == 0 ? 3 : strncmp(name, "U+", 2) == 0 ? 2 : 0;
    int character = 0;
    bool named = prefix && number_in(name + prefix, 16, 0xA0, LAST_CHARACTER, &character);
    reader->named = named && (character < 0xD800 || character > 0xDFFF) ? (uint32_t)character : 0;
    reader->has_encoding = reader->has_box = false;
}

static bool read_encoding(bdf_reader *reader) {
    int encoding = 0;
    if (!read_number(reader, -1, LAST_CHARACTER, &encoding))
        return false;
    if (reader->is_unicode)
        reader->code = font_find_code(&reader->stand_in, (uint32_t)encoding);
    else
        reader->code = encoding >= CGRAM_CODES && encoding < CHARACTER_CODES ? encoding : -1;
    reader->has_encoding = true;
    return true;
}

static bool read_row(bdf_reader *reader, int row, dot_pattern *dots) {
    const char *digits = reader->in.word;
    if (strspn(digits, "0123456789ABCDEFabcdef") != strlen(digits) || !*digits)
        return lines_fail(&reader->in, "expected a row of the bitmap in hex, not '%s'", digits);
    for (int i = 0; i < reader->glyph.width && digits[i / 4]; i++) {
        int nibble = 0;
        number_in((char[]){digits[i / 4], '\0'}, 16, 0, 15, &nibble);
        if (!(nibble >> (3 - i % 4) & 1))
            continue;
        int column = reader->glyph.x - reader->cell.x + i;
        if (column < 0 || column >= DOT_COLUMNS || row < 0 || row >= DOT_ROWS)
            return lines_fail(&reader->in,
                              "the glyph for code %02XH has a dot in row %d, column %d; a digit "
                              "has %d rows and %d columns",
                              reader->code, row + 1, column + 1, DOT_ROWS, DOT_COLUMNS);
        *dots |= (dot_pattern)1 << (row * DOT_COLUMNS + column);
    }
    return true;
}

/* The top left corner of the font's bounding box is that of the digit. */
static bool read_bitmap(bdf_reader *reader) {
    if (!reader->has_cell || !reader->has_encoding || !reader->has_box)
        return lines_fail(&reader->in, "%s has to come before BITMAP",
                          !reader->has_cell ? "FONTBOUNDINGBOX"
                          : reader->has_box ? "ENCODING"
                                            : "BBX");
    reader->has_encoding = reader->has_box = false;
    if (reader->code < 0)
        return true;
    int top = reader->cell.height + reader->cell.y - reader->glyph.height - reader->glyph.y;
    dot_pattern dots = 0;
    for (int row = 0; row < reader->glyph.height;) {
        if (!lines_next(&reader->in))
            return lines_fail(&reader->in, "the font ends in the middle of a bitmap");
        if (lines_word(&reader->in) && !read_row(reader, top + row++, &dots))
            return false;
    }
    reader->font.dots[reader->code] = dots;
    reader->font.drawn[reader->code] = true;
    if (reader->named && !reader->is_unicode)
        reader->font.characters[reader->code] = reader->named;
    reader->glyphs++;
    return true;
}

static bool read_statement(bdf_reader *reader) {
    if (is(reader, "FONTBOUNDINGBOX"))
        return reader->has_cell = read_box(reader, &reader->cell);
    if (is(reader, "BBX"))
        return reader->has_box = read_box(reader, &reader->glyph);
    if (is(reader, "ENCODING"))
        return read_encoding(reader);
    if (is(reader, "BITMAP"))
        return read_bitmap(reader);
    if (is(reader, "STARTCHAR"))
        start_glyph(reader);
    else if (is(reader, "CHARSET_REGISTRY") && lines_word(&reader->in))
        reader->is_unicode = strstr(reader->in.word, "10646") != NULL;
    return true;
}

static bool next_statement(bdf_reader *reader) {
    while (lines_next(&reader->in)) {
        if (lines_word(&reader->in))
            return true;
    }
    return false;
}

static bool read_statements(bdf_reader *reader) {
    if (!next_statement(reader) || !is(reader, "STARTFONT"))
        return lines_fail(&reader->in, "this is no BDF font: it does not start with STARTFONT");
    while (next_statement(reader)) {
        if (is(reader, "ENDFONT"))
            return reader->glyphs > 0 ||
                   lines_fail(&reader->in, "the font has no glyph for a code from 10H to FFH");
        if (!read_statement(reader))
            return false;
    }
    return lines_fail(&reader->in, "the font ends without ENDFONT");
}

bool font_read_bdf(character_rom *font, const char *text, size_t size, ccb_error *error) {
    bdf_reader reader = {.in = lines_open(text, size, error)};
    font_load_builtin(&reader.stand_in);
    reader.font = reader.stand_in;
    reader.font.is_users = true;
    for (int code = 0; code < CHARACTER_CODES; code++) {
        reader.font.drawn[code] = code == ' ';
        reader.font.dots[code] = code == ' ' ? 0 : reader.font.placeholder;
    }
    if (!read_statements(&reader))
        return false;
    *font = reader.font;
    return true;
}
