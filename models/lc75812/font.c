#include "models/lc75812/font.h"

#include <stdlib.h>
#include <string.h>

#include "models/lines.h"
#include "models/utf8.h"

static const unsigned char builtin[] = {
#include "models/data/lc75812.font.inc"
};

enum { GLYPHS_IN_BLOCK = 8, PLACEHOLDER = -1 };

/* 41=A, 20=U+0020 or ??=U+FFFD. Returns the code. */
static int read_label(character_rom *font, const char *label) {
    if (label[0] == '?')
        return PLACEHOLDER;
    int code = (int)strtol(label, NULL, 16);
    const char *character = label + strlen("41=");
    if (strncmp(character, "U+", 2) == 0)
        font->characters[code] = (uint32_t)strtol(character + 2, NULL, 16);
    else
        decode_utf8(character, strlen(character), &font->characters[code]);
    font->drawn[code] = true;
    return code;
}

static void read_block(character_rom *font, line_reader *reader) {
    dot_pattern *glyphs[GLYPHS_IN_BLOCK];
    int count = 0;
    while (count < GLYPHS_IN_BLOCK && lines_word(reader)) {
        int code = read_label(font, reader->word);
        glyphs[count++] = code == PLACEHOLDER ? &font->placeholder : &font->dots[code];
    }
    for (int row = 0; row < DOT_ROWS && lines_next(reader); row++) {
        for (int i = 0; i < count && lines_word(reader); i++) {
            for (int column = 0; column < DOT_COLUMNS; column++)
                *glyphs[i] |= (dot_pattern)(reader->word[column] == '#')
                              << (row * DOT_COLUMNS + column);
        }
    }
}

void font_load_builtin(character_rom *font) {
    *font = (character_rom){0};
    line_reader reader = lines_open((const char *)builtin, sizeof builtin, NULL);
    while (lines_next(&reader)) {
        if (lines_word(&reader) && strcmp(reader.word, ":") == 0)
            read_block(font, &reader);
    }
    for (int code = 0; code < CHARACTER_CODES; code++) {
        if (!font->drawn[code])
            font->dots[code] = font->placeholder;
    }
}

int font_find_code(const character_rom *font, uint32_t character) {
    if (character < CHARACTER_CODES && character && font->characters[character] == character)
        return (int)character;
    for (int code = CGRAM_CODES; character && code < CHARACTER_CODES; code++) {
        if (font->characters[code] == character)
            return code;
    }
    return -1;
}

uint32_t font_recognise(const character_rom *font, dot_pattern dots, dot_pattern visible) {
    if (dots == 0)
        return ' ';
    for (int code = CGRAM_CODES; code < CHARACTER_CODES; code++) {
        if ((font->dots[code] & visible) == dots && font->drawn[code] && font->characters[code])
            return font->characters[code];
    }
    return REPLACEMENT_CHARACTER;
}

void ccb_builtin_glyph(uint32_t character, uint8_t rows[8]) {
    character_rom font;
    font_load_builtin(&font);
    int code = font_find_code(&font, character);
    for (int row = 0; row < DOT_ROWS; row++)
        rows[row] = (uint8_t)pattern_row(code < 0 ? font.placeholder : font.dots[code], row);
}
