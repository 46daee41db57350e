/* `print`, and the other instructions of the LC75812: glyph, accessory, shift and address. */
#include <string.h>

#include "sim/scenario/parser.h"
#include "sim/scenario/runner.h"
#include "sim/support/wording.h"

/* "Block Functions" */
enum { DCRAM_SIZE = 52, ADRAM_SIZE = 13, CGRAM_SIZE = 16, DOT_COLUMNS = 5, DOT_ROWS = 8 };

/* What was set by name comes first, as it may end sleep. But the first update turns the display
 * on, so that one waits until the memories have been written. */
static bool before_instruction(runner *run) {
    if (awaits_power(run))
        return give_up(run, "%s has no power here, and would lose this; put 'power on' first",
                       ccb_chip_name(run->chip));
    return !(run->unsent & run->updated & chip_bit(run)) || send_image(run);
}

/* Decimal, or hex if it is marked as such. */
static bool take_address(parser *p, const char *memory, int size, int *address) {
    const char *word = take_word(&p->in);
    int64_t number = 0;
    uint8_t byte = 0;
    if (parse_count(word, &number)) {
        if (!strpbrk(word, "xXhH$") || parse_hex_byte(word, &byte))
            return refuse_word(&p->in, "an address, such as 13 or 0DH");
        number = byte;
    }
    if (number >= size)
        return refuse(&p->in, "%s has the addresses 0 to %d, not %.60s", memory, size - 1, word);
    *address = (int)number;
    return true;
}

/* Five dots from the left, the leftmost in bit 0. */
static bool take_dots(parser *p, uint8_t *dots) {
    const char *word = take_word(&p->in);
    if (strlen(word) != DOT_COLUMNS || strspn(word, "01.xX") != DOT_COLUMNS)
        return refuse_word(&p->in, "five dots, such as 01110 or .XXX.");
    *dots = 0;
    for (int column = 0; column < DOT_COLUMNS; column++)
        *dots |= (uint8_t)((strchr("0.", word[column]) == NULL) << column);
    return true;
}

/* Without `at`, a statement fills the whole of its memory. */
typedef struct {
    bool is_whole;
    int address, count;
    uint8_t bytes[DCRAM_SIZE];
} ram_write;

static bool take_start(parser *p, const char *memory, int size, ram_write *write) {
    write->is_whole = !take_keyword(&p->in, "at");
    return write->is_whole || take_address(p, memory, size, &write->address);
}

/* ---- print ---------------------------------------------------------------------------------- */

static bool run_print(runner *run, const void *operands) {
    const ram_write *write = operands;
    if (!before_instruction(run))
        return false;
    run->unsent |= chip_bit(run);
    return library_did(run,
                       ccb_write_dcram(run->chip, write->address, write->bytes, write->count) &&
                           (!write->is_whole || ccb_set_address(run->chip, 0, 0)));
}

/* Text in quotes, or one character code. */
static bool take_characters(parser *p, ram_write *write) {
    bool is_text = at_text(&p->in);
    uint8_t code = 0;
    if (is_text && !take_text(&p->in))
        return false;
    if (!is_text && parse_hex_byte(take_word(&p->in), &code))
        return refuse_word(&p->in, "text in quotes, or a character code in hex");
    int room = DCRAM_SIZE - write->count;
    if ((is_text ? count_characters(p->in.word) : 1) > room)
        return refuse(&p->in, "the text is longer than the %d characters of DCRAM", DCRAM_SIZE);
    if (!is_text) {
        write->bytes[write->count++] = code;
        return true;
    }
    int count = ccb_encode_text(p->chip, p->in.word, write->bytes + write->count, room);
    write->count += count;
    return count >= 0 || refuse(&p->in, "%s; give its code in hex, or draw it with 'glyph'",
                                ccb_last_error(p->sim)->message);
}

static bool parse_print_characters(parser *p) {
    ram_write write = {0};
    memset(write.bytes, ' ', sizeof write.bytes);
    if (!take_start(p, "DCRAM", DCRAM_SIZE, &write))
        return false;
    do {
        if (!take_characters(p, &write))
            return false;
    } while (!at_end(&p->in));
    if (write.is_whole)
        write.count = DCRAM_SIZE;
    return write.count == 0 || emit(p, run_print, &write, sizeof write);
}

static bool run_print_on_panel(runner *run, const void *operands) {
    const char *text = operands;
    run->unsent |= chip_bit(run);
    return panel_print(session_panel(run->session, run->chip), run->chip, text) ||
           give_up(run, "the panel cannot show \"%.60s\" in the duty that is set", text);
}

static bool parse_print(parser *p) {
    if (p->part->digits > 0)
        return parse_print_characters(p);
    if (!session_panel(p->session, p->chip))
        return refuse(&p->in,
                      "the %s has no characters; name a 'panel' with digits, or use 'light'",
                      p->part->name);
    return take_text(&p->in) && emit(p, run_print_on_panel, p->in.word, strlen(p->in.word) + 1);
}

/* ---- accessory, glyph ----------------------------------------------------------------------- */

static bool run_accessory(runner *run, const void *operands) {
    const ram_write *write = operands;
    if (!before_instruction(run))
        return false;
    run->unsent |= chip_bit(run);
    return library_did(run,
                       ccb_write_adram(run->chip, write->address, write->bytes, write->count) &&
                           ccb_set_bit(run->chip, "A", true));
}

static bool parse_accessory(parser *p) {
    ram_write write = {0};
    if (!take_start(p, "ADRAM", ADRAM_SIZE, &write))
        return false;
    do {
        if (write.count == ADRAM_SIZE)
            return refuse(&p->in, "ADRAM holds the dots of only %d digits", ADRAM_SIZE);
        if (!take_dots(p, &write.bytes[write.count++]))
            return false;
    } while (!at_end(&p->in));
    if (write.is_whole)
        write.count = ADRAM_SIZE;
    return emit(p, run_accessory, &write, sizeof write);
}

typedef struct {
    uint8_t code;
    uint8_t rows[DOT_ROWS];
} glyph;

static bool run_glyph(runner *run, const void *operands) {
    const glyph *own = operands;
    return before_instruction(run) &&
           library_did(run, ccb_write_cgram(run->chip, own->code, own->rows));
}

static bool parse_glyph(parser *p) {
    glyph own = {0};
    if (parse_hex_byte(take_word(&p->in), &own.code) || own.code >= CGRAM_SIZE)
        return refuse_word(&p->in, "a character code of CGRAM, 00 to 0F");
    /* Only 1/9 duty shows the last row, so it can be left out. */
    for (int row = 0; row < DOT_ROWS - 1; row++) {
        if (!take_dots(p, &own.rows[row]))
            return false;
    }
    return (at_end(&p->in) || take_dots(p, &own.rows[DOT_ROWS - 1])) &&
           emit(p, run_glyph, &own, sizeof own);
}

/* ---- shift, address ------------------------------------------------------------------------- */

enum { SHIFT_TEXT, SHIFT_ACCESSORY, SHIFT_BOTH };

typedef struct {
    bool right;
    int what;
    int64_t count;
} shift;

static bool run_shift(runner *run, const void *operands) {
    const shift *by = operands;
    bool done = before_instruction(run);
    for (int64_t i = 0; i < by->count && done; i++)
        done = library_did(run, ccb_shift(run->chip, by->what != SHIFT_ACCESSORY,
                                          by->what != SHIFT_TEXT, by->right));
    return done;
}

static bool parse_shift(parser *p) {
    static const char *const names[] = {"text", "accessory", "both", NULL};
    shift by = {.what = SHIFT_TEXT, .count = 1};
    return take_either(&p->in, "left", "right", &by.right) &&
           (!at_number(&p->in) || take_count(&p->in, DCRAM_SIZE, &by.count)) &&
           (at_end(&p->in) || take_choice(&p->in, names, &by.what)) &&
           emit(p, run_shift, &by, sizeof by);
}

typedef struct {
    int dcram, adram;
} address_counter;

static bool run_address(runner *run, const void *operands) {
    const address_counter *to = operands;
    return before_instruction(run) &&
           library_did(run, ccb_set_address(run->chip, to->dcram, to->adram));
}

static bool parse_address(parser *p) {
    address_counter to = {0};
    return take_address(p, "DCRAM", DCRAM_SIZE, &to.dcram) &&
           (at_end(&p->in) || take_address(p, "ADRAM", ADRAM_SIZE, &to.adram)) &&
           emit(p, run_address, &to, sizeof to);
}

enum { INSTRUCTION = BY_NAME | FOR_DOT_MATRIX };

const statement text_statements[] = {
    {"print", "print [at ADDRESS] \"TEXT\"|CODE...", parse_print, BY_NAME, STAGE_STEPS},
    {"accessory", "accessory [at ADDRESS] DOTS...", parse_accessory, INSTRUCTION, STAGE_STEPS},
    {"glyph", "glyph CODE DOTS... (7 or 8 rows)", parse_glyph, INSTRUCTION, STAGE_STEPS},
    {"shift", "shift left|right [COUNT] [text|accessory|both]", parse_shift, INSTRUCTION,
     STAGE_STEPS},
    {"address", "address DCRAM [ADRAM]", parse_address, INSTRUCTION, STAGE_STEPS},
    {0},
};
