/* The host's instructions to the LC75812. A real host remembers what it has sent; this one asks the
 * model instead, so that it also knows of what went through ccb_send(). */
#include <string.h>

#include "models/lc75812/decoder.h"
#include "models/utf8.h"
#include "sim/board.h"

static const dot_matrix_state *state_of(const ccb_chip *chip) {
    return &chip->model.dots.state;
}

static bool wait_until_ready(ccb_chip *chip) {
    const execution *running = &state_of(chip)->running;
    ccb_time left = execution_time(running, ccb_clock_hz(chip)) - (chip->sim->now - running->began);
    return left < 0 || ccb_wait(chip->sim, left);
}

static bool instruct(ccb_chip *chip, instruction kind, bits128 bits, int count) {
    bits_set(&bits, CODE_AT, instruction_formats[kind].code);
    return wait_until_ready(chip) && host_write(chip, bits, count) && wait_until_ready(chip);
}

static bool instruct_with(ccb_chip *chip, instruction kind, int address, int last) {
    bits128 bits = {0};
    bits_set(&bits, ADDRESS_AT, (uint64_t)address);
    bits_set(&bits, LAST_BYTE_AT, (uint64_t)last);
    return instruct(chip, kind, bits, instruction_formats[kind].bits);
}

/* ---- Settings ------------------------------------------------------------------------------- */

/* With its code, so that it is never 0. */
static bits128 setting_in(const bit_image *image, instruction kind) {
    const instruction_format *format = &instruction_formats[kind];
    bits128 bits = runs_pack(format->runs, format->run_count, image);
    bits_set(&bits, CODE_AT, format->code);
    return bits;
}

static bool is_news(const ccb_chip *chip, instruction kind) {
    return !bits_equal(setting_in(&chip->host.bits, kind), chip->host.sent[kind]);
}

static bool send_setting(ccb_chip *chip, const bit_image *image, instruction kind) {
    chip->host.sent[kind] = setting_in(image, kind);
    return instruct(chip, kind, chip->host.sent[kind], instruction_formats[kind].bits);
}

static bool send_if_news(ccb_chip *chip, instruction kind) {
    return !is_news(chip, kind) || send_setting(chip, &chip->host.bits, kind);
}

/* With the display off, since what it will show may not be there yet. */
static bool wake(ccb_chip *chip) {
    if (!state_of(chip)->image.word[FIELD_SP])
        return true;
    bit_image awake = chip->host.bits;
    awake.word[FIELD_SP] = 0;
    awake.word[FIELD_SC] = 1;
    return send_setting(chip, &awake, DISPLAY_ON_OFF);
}

/* ---- Memories ------------------------------------------------------------------------------- */

static bool write_ram(ccb_chip *chip, ram_id ram, int address, const uint8_t *bytes, int count) {
    while (count > 0) {
        int taken = (int)sooner(count, MOST_BYTES_AT_ONCE);
        bits128 bits = {0};
        for (int i = 0; i < taken; i++)
            bits_set(&bits, ADDRESS_AT - 8 * (taken - i), bytes[i]);
        bits_set(&bits, ADDRESS_AT, (uint64_t)address);
        bits_set(&bits, LAST_BYTE_AT, taken > 1 ? SUPER_INCREMENT : NORMAL_WRITE);
        if (!instruct(chip, ram == DCRAM ? WRITE_DCRAM : WRITE_ADRAM, bits, 8 * taken + 16))
            return false;
        address = (address + taken) % ram_size(ram);
        bytes += taken;
        count -= taken;
    }
    return true;
}

static bool clear_if_unwritten(ccb_chip *chip, ram_id ram) {
    if (!chip->host.bits.word[ram == DCRAM ? FIELD_M : FIELD_A] ||
        state_of(chip)->rams[ram].written)
        return true;
    uint8_t blanks[DCRAM_BYTES];
    memset(blanks, ram == DCRAM ? ' ' : 0, sizeof blanks);
    return wake(chip) && write_ram(chip, ram, 0, blanks, ram_size(ram));
}

/* The order of "System Reset". */
bool host_update_dot_matrix(ccb_chip *chip) {
    bool stays_asleep = chip->host.bits.word[FIELD_SP] && !is_news(chip, SET_TECHNIQUE);
    bool has_other_news = is_news(chip, SET_TECHNIQUE) || is_news(chip, SET_PORTS);
    return (stays_asleep || !has_other_news || wake(chip)) && send_if_news(chip, SET_TECHNIQUE) &&
           clear_if_unwritten(chip, DCRAM) && clear_if_unwritten(chip, ADRAM) &&
           (has_executed(state_of(chip), SET_AC) ||
            (wake(chip) && instruct_with(chip, SET_AC, 0, 0))) &&
           send_if_news(chip, SET_CONTRAST) && send_if_news(chip, SET_PORTS) &&
           send_if_news(chip, DISPLAY_ON_OFF);
}

/* ---- Single instructions -------------------------------------------------------------------- */

static bool is_dot_matrix(ccb_chip *chip) {
    return part_of(chip)->digits ||
           refuse_call(chip->sim, "the %s has no character generator, and takes no instructions",
                       part_of(chip)->name);
}

static bool is_within(ccb_chip *chip, const char *what, int value, int last) {
    return is_dot_matrix(chip) &&
           ((value >= 0 && value <= last) ||
            refuse_call(chip->sim, "%s is 0 to %d (%02XH), not %d", what, last, last, value));
}

static bool begin(ccb_chip *chip) {
    const bit_image *image = &chip->host.bits;
    bool has_to_wake = state_of(chip)->image.word[FIELD_SP] && !image->word[FIELD_SP];
    return host_open(chip) &&
           (has_executed(state_of(chip), SET_TECHNIQUE) ||
            send_setting(chip, image, SET_TECHNIQUE)) &&
           (!has_to_wake || send_setting(chip, image, DISPLAY_ON_OFF));
}

bool ccb_write_dcram(ccb_chip *chip, int address, const uint8_t *codes, int count) {
    return is_within(chip, "a DCRAM address", address, DCRAM_BYTES - 1) &&
           is_within(chip, "the number of characters", count, DCRAM_BYTES) && begin(chip) &&
           write_ram(chip, DCRAM, address, codes, count) && host_close(chip);
}

bool ccb_write_adram(ccb_chip *chip, int address, const uint8_t *dots, int count) {
    return is_within(chip, "an ADRAM address", address, ADRAM_BYTES - 1) &&
           is_within(chip, "the number of digits", count, ADRAM_BYTES) && begin(chip) &&
           write_ram(chip, ADRAM, address, dots, count) && host_close(chip);
}

bool ccb_write_cgram(ccb_chip *chip, int code, const uint8_t rows[8]) {
    if (!is_within(chip, "a CGRAM address", code, CGRAM_CODES - 1))
        return false;
    bits128 bits = {0};
    for (int row = 0; row < DOT_ROWS; row++)
        bits_set(&bits, CGRAM_DOTS_AT + row * DOT_COLUMNS, pattern_row(rows[row], 0));
    bits_set(&bits, ADDRESS_AT, (uint64_t)code);
    return begin(chip) &&
           instruct(chip, WRITE_CGRAM, bits, instruction_formats[WRITE_CGRAM].bits) &&
           host_close(chip);
}

bool ccb_set_address(ccb_chip *chip, int dcram, int adram) {
    return is_within(chip, "a DCRAM address", dcram, DCRAM_BYTES - 1) &&
           is_within(chip, "an ADRAM address", adram, ADRAM_BYTES - 1) && begin(chip) &&
           instruct_with(chip, SET_AC, dcram, adram) && host_close(chip);
}

bool ccb_shift(ccb_chip *chip, bool mdata, bool adata, bool right) {
    int operands = (mdata ? SHIFT_M : 0) | (adata ? SHIFT_A : 0) | (right ? SHIFT_RIGHT : 0);
    return is_dot_matrix(chip) && begin(chip) && instruct_with(chip, DISPLAY_SHIFT, 0, operands) &&
           host_close(chip);
}

/* ---- Text ----------------------------------------------------------------------------------- */

/* Some systems store an accented letter as the plain one and a combining mark. Returns 0 unless the
 * two make a letter of the character ROM. */
static uint32_t compose(uint32_t letter, uint32_t mark) {
    static const struct {
        uint32_t mark;
        char letters[6];
        uint16_t composed[5];
    } marks[] = {
        {0x300, "aeiou", {0xE0, 0xE8, 0xEC, 0xF2, 0xF9}},
        {0x301, "aeiou", {0xE1, 0xE9, 0xED, 0xF3, 0xFA}},
        {0x302, "aeiou", {0xE2, 0xEA, 0xEE, 0xF4, 0xFB}},
        {0x303, "Nn", {0xD1, 0xF1}},
        {0x306, "g", {0x11F}},
        {0x308, "aeiou", {0xE4, 0xEB, 0xEF, 0xF6, 0xFC}},
        {0x327, "CcSs", {0xC7, 0xE7, 0x15E, 0x15F}},
    };
    for (int i = 0; i < LENGTH_OF(marks); i++) {
        for (int j = 0; marks[i].mark == mark && marks[i].letters[j]; j++) {
            if ((uint32_t)marks[i].letters[j] == letter)
                return marks[i].composed[j];
        }
    }
    return 0;
}

/* Returns the bytes that the next character takes, or 0 if they are not UTF-8. */
static size_t next_character(const char *text, size_t size, uint32_t *character) {
    size_t length = decode_utf8(text, size, character);
    uint32_t mark = 0;
    size_t mark_length = length ? decode_utf8(text + length, size - length, &mark) : 0;
    uint32_t composed = mark_length && mark >= 0x300 ? compose(*character, mark) : 0;
    if (!composed)
        return length;
    *character = composed;
    return length + mark_length;
}

static bool encode(ccb_chip *chip, const char *text, uint8_t *codes, int size, int *count) {
    for (size_t left = strlen(text), length = 0; left > 0; left -= length, text += length) {
        uint32_t character = 0;
        length = next_character(text, left, &character);
        if (length == 0)
            return refuse_call(chip->sim, "the text is not UTF-8");
        int code = font_find_code(&chip->model.dots.font, character);
        if (code < 0)
            return refuse_call(chip->sim, "the font has no '%.*s' (U+%04X)",
                               character < ' ' ? 0 : (int)length, text, (unsigned)character);
        if (*count >= size)
            return refuse_call(chip->sim, "the text has more than %d characters", size);
        codes[(*count)++] = (uint8_t)code;
    }
    return true;
}

int ccb_encode_text(ccb_chip *chip, const char *text, uint8_t *codes, int size) {
    int count = 0;
    return is_dot_matrix(chip) && encode(chip, text, codes, size, &count) ? count : -1;
}

bool ccb_print(ccb_chip *chip, const char *text) {
    uint8_t codes[DCRAM_BYTES];
    memset(codes, ' ', sizeof codes);
    return ccb_encode_text(chip, text, codes, DCRAM_BYTES) >= 0 && begin(chip) && wake(chip) &&
           write_ram(chip, DCRAM, 0, codes, DCRAM_BYTES) && instruct_with(chip, SET_AC, 0, 0) &&
           host_update_dot_matrix(chip) && host_close(chip);
}
