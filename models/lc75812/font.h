/* CGROM: the dots of each character code. We do not hold the chip's own patterns, so the built-in
 * font is a stand-in (data/lc75812.font), and a BDF file can take its place. */
#ifndef MODELS_LC75812_FONT_H
#define MODELS_LC75812_FONT_H

#include "ccbsim.h"

enum { DOT_COLUMNS = 5, DOT_ROWS = 8, CHARACTER_CODES = 256, CGRAM_CODES = 16 };

/* As in CGRAM: bit 0 is CD1, the top left dot, and the rows follow one another. */
typedef uint64_t dot_pattern;

typedef struct {
    dot_pattern dots[CHARACTER_CODES];    /* the placeholder, where a code is not drawn */
    uint32_t characters[CHARACTER_CODES]; /* Unicode, or 0 */
    bool drawn[CHARACTER_CODES];
    dot_pattern placeholder;
    bool is_users;
} character_rom;

static inline unsigned pattern_row(dot_pattern dots, int row) {
    return dots >> (row * DOT_COLUMNS) & 0x1F;
}

void font_load_builtin(character_rom *font);
/* Leaves `font` as it was if the text is refused. */
bool font_read_bdf(character_rom *font, const char *text, size_t size, ccb_error *error);

/* The code of a Unicode character, or -1. */
int font_find_code(const character_rom *font, uint32_t character);
/* The character whose dots are these, as far as `visible` lets one see, or U+FFFD. */
uint32_t font_recognise(const character_rom *font, dot_pattern dots, dot_pattern visible);

#endif
