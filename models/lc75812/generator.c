#include "models/lc75812/generator.h"

/* Buffer and latch depend on no more than the last two slots. */
enum { STEPS_REMEMBERED = 4 };

/* Bit 0 is digit 1. */
static unsigned digits_shown(const dot_matrix_state *state, ram_id ram) {
    const uint64_t *word = state->image.word;
    return word[ram == DCRAM ? FIELD_M : FIELD_A] ? (unsigned)word[FIELD_DG] : 0;
}

static int address_of_digit(const dot_matrix_state *state, ram_id ram, int digit) {
    int address = state->rams[ram].first_shown + digit;
    return address < ram_size(ram) ? address : address - ram_size(ram);
}

static uint8_t byte_of_digit(const dot_matrix_state *state, ram_id ram, int digit) {
    return state->rams[ram].bytes[address_of_digit(state, ram, digit)];
}

/* COM1 carries ADATA, and the commons after it the rows of the characters. */
static void fetch(dot_matrix *dots, int slot, int first_digit, int end_digit) {
    dot_matrix_state *state = &dots->state;
    ram_id ram = slot == 0 ? ADRAM : DCRAM;
    unsigned shown = digits_shown(state, ram);
    for (int digit = first_digit; digit < end_digit; digit++) {
        uint8_t byte = byte_of_digit(state, ram, digit);
        dot_pattern pattern = byte < CGRAM_CODES ? state->cgram[byte] : dots->font.dots[byte];
        unsigned row = ram == ADRAM ? pattern_row(byte, 0) : pattern_row(pattern, slot - 1);
        state->row_buffer[digit] = shown >> digit & 1 ? (uint8_t)row : 0;
    }
}

static void latch_row(dot_matrix_state *state) {
    uint64_t low = 0;
    for (int digit = 0; digit < DIGITS; digit++)
        low |= (uint64_t)state->row_buffer[digit] << (digit * DOT_COLUMNS);
    state->segment_latch = (bits128){low, state->row_buffer[DIGITS - 1] >> (DOT_COLUMNS - 1)};
}

bool generator_run(chip_model *chip, int64_t edges) {
    divider *frame = &chip->frame;
    if (frame->length == 0)
        return false;
    int64_t skipped = edges - (STEPS_REMEMBERED + 1) * frame->length;
    bool stepped = false;
    if (skipped > 0) {
        divider_advance(frame, skipped);
        edges -= skipped;
    }
    while (edges > 0) {
        int taken = (int)sooner(edges, divider_edges_left(frame));
        bool prepares = frame->step % 2;
        if (prepares && frame->tick < DIGITS)
            fetch(&chip->dots, divider_next_step(frame) / 2, frame->tick,
                  (int)sooner(frame->tick + taken, DIGITS));
        if (divider_advance(frame, taken)) {
            stepped = true;
            if (prepares)
                latch_row(&chip->dots.state);
        }
        edges -= taken;
    }
    return stepped;
}

/* ---- What should not be shown --------------------------------------------------------------- */

static unsigned digits_on_glass(const chip_model *chip, ram_id ram) {
    return chip->settings.drivers_low ? 0 : digits_shown(&chip->dots.state, ram);
}

static bool complain_of_undefined(const reporter *to, int digit, const char *ram, int address) {
    return complain(to, CCB_RULE_UNDEFINED_MEMORY, CCB_WARNING,
                    "digit %d shows %s address %02XH, which was never written; a real chip shows "
                    "undefined data there",
                    digit + 1, ram, address);
}

bool generator_shows_undefined(const chip_model *chip, const reporter *to) {
    const dot_matrix_state *state = &chip->dots.state;
    for (ram_id ram = DCRAM; ram <= ADRAM; ram++) {
        unsigned digits = digits_on_glass(chip, ram);
        for (int digit = 0; digits; digit++, digits >>= 1) {
            int address = address_of_digit(state, ram, digit);
            uint8_t code = state->rams[ram].bytes[address];
            if (!(digits & 1))
                continue;
            if (!(state->rams[ram].written >> address & 1))
                return complain_of_undefined(to, digit, ram == DCRAM ? "DCRAM" : "ADRAM", address);
            if (ram == DCRAM && code < CGRAM_CODES && !(state->cgram_written >> code & 1))
                return complain_of_undefined(to, digit, "CGRAM", code);
        }
    }
    return false;
}

/* The real CGROM has all 240 codes, so a gap in the stand-in is no fault of the host. */
bool generator_shows_unknown_glyph(const chip_model *chip, const reporter *to) {
    const character_rom *font = &chip->dots.font;
    unsigned digits = digits_on_glass(chip, DCRAM);
    for (int digit = 0; digits; digit++, digits >>= 1) {
        uint8_t code = byte_of_digit(&chip->dots.state, DCRAM, digit);
        if (digits & 1 && code >= CGRAM_CODES && !font->drawn[code])
            return complain(to, CCB_RULE_UNKNOWN_GLYPH, font->is_users ? CCB_WARNING : CCB_NOTE,
                            "digit %d shows code %02XH, which %s; a placeholder stands for it",
                            digit + 1, code,
                            font->is_users ? "the loaded font lacks" : "the stand-in font lacks");
    }
    return false;
}
