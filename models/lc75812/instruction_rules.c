#include "models/lc75812/instruction_rules.h"

#include "models/lc75812/decoder.h"
#include "models/length_rule.h"

static const char *name_of(instruction kind) {
    return instruction_formats[kind].name;
}

/* ---- Code and length ------------------------------------------------------------------------ */

/* "DCRAM data write": n = 8m + 16, with m from 2 to 13. */
static int length_needed(instruction kind, bits128 data, int count) {
    if (!is_ram_write(kind) || write_mode_in(data) != SUPER_INCREMENT)
        return instruction_formats[kind].bits;
    int bytes = ram_data_in(kind, data, count).count;
    return 8 * (bytes < 2 ? 2 : bytes) + 16;
}

static bool fits_reversed(const write_transfer *write) {
    bits128 data = bits_reverse_bytes(write->data);
    return length_needed(instruction_in(data), data, write->count) == write->count;
}

void judge_format(const chip_model *chip, instruction kind, const write_transfer *write) {
    const ccb_part *part = &chip->part->shown;
    int needed = length_needed(kind, write->data, write->count);
    if (needed == write->count)
        return;
    const char *hint = kind != NEXT_BYTE && fits_reversed(write) ? BIT_ORDER_HINT : "";
    if (kind == UNKNOWN_INSTRUCTION) {
        if (write->count == part->read_bits)
            hint = "; if this is a key read, it goes to 43H, not 42H";
        complain(write->to, CCB_RULE_RESERVED_CODE, CCB_ERROR,
                 "no instruction ends in the byte %02XH, so these %d bits are dropped%s",
                 (unsigned)bits_get(write->data, LAST_BYTE_AT, 8), write->count, hint);
    } else if (*hint) {
        complain_of(write->to, CCB_RULE_LENGTH, CCB_ERROR,
                    (rule_figures){write->count, needed, "bits"}, "%s of %d bits, needs %d%s",
                    name_of(kind), write->count, needed, hint);
    } else {
        length_is_right(chip, write, name_of(kind), needed);
    }
}

/* ---- The moment ----------------------------------------------------------------------------- */

/* The model's whole cycles are a little shorter than the datasheet's time, which is the limit. */
static bool is_busy(const dot_matrix_state *state, instruction kind, const write_transfer *write) {
    const execution *running = &state->running;
    bool busy = running->elapsed < running->cycles;
    ccb_time waited = write->to->now - running->began;
    ccb_time limit = execution_time(running, write->clock_hz);
    if (!busy && waited >= limit)
        return false;
    char times[2][32];
    complain_of(write->to, CCB_RULE_BUSY, busy ? CCB_ERROR : CCB_WARNING, in_seconds(waited, limit),
                "%s ended %s after %s, which takes %s%s; %s", name_of(kind),
                ccb_format_time(waited, times[0]), name_of(running->kind),
                ccb_format_time(limit, times[1]), waited < limit ? "" : " while the clock runs",
                busy ? "it is dropped. Wait between instructions" : "a real chip may drop it");
    return busy;
}

static const char *why_out_of_order(const dot_matrix_state *state, instruction kind) {
    if (!has_executed(state, SET_TECHNIQUE) && kind != SET_TECHNIQUE)
        return "set display technique has to come first after power-on";
    if (state->image.word[FIELD_SP] && kind != DISPLAY_ON_OFF && kind != SET_CONTRAST &&
        kind != SET_PORTS)
        return "the chip sleeps; send display on/off control with SP=0 first";
    if (state->incrementing && kind != NEXT_BYTE && kind != LAST_BYTE)
        return "increment mode is still open; close it with a last byte in a transfer of 16 bits";
    return NULL;
}

bool is_dropped(const chip_model *chip, instruction kind, const write_transfer *write) {
    const dot_matrix_state *state = &chip->dots.state;
    if (kind == UNKNOWN_INSTRUCTION || is_busy(state, kind, write))
        return true;
    const char *why = why_out_of_order(state, kind);
    return why && complain(write->to, CCB_RULE_INSTRUCTION_ORDER, CCB_ERROR, "%s is dropped: %s",
                           name_of(kind), why);
}

/* ---- Operands ------------------------------------------------------------------------------- */

static void judge_address(const char *ram, uint64_t address, int size, const reporter *to) {
    if (address >= (uint64_t)size)
        complain(to, CCB_RULE_RESERVED_CODE, CCB_WARNING,
                 "%s address %02XH is beyond the last, %02XH; it is assumed to act as 0", ram,
                 (unsigned)address, size - 1);
}

static void judge_addresses(instruction kind, bits128 data, const reporter *to) {
    if (kind == SET_AC || kind == WRITE_DCRAM)
        judge_address("DCRAM", bits_get(data, ADDRESS_AT, 6), DCRAM_BYTES, to);
    if (kind == SET_AC || kind == WRITE_ADRAM)
        judge_address("ADRAM", bits_get(data, kind == SET_AC ? LAST_BYTE_AT : ADDRESS_AT, 4),
                      ADRAM_BYTES, to);
    if (kind == WRITE_CGRAM)
        judge_address("CGRAM", bits_get(data, ADDRESS_AT, 8), CGRAM_CODES, to);
}

void judge_operands(const chip_model *chip, instruction kind, const write_transfer *write) {
    const dot_matrix_state *state = &chip->dots.state;
    const instruction_format *format = &instruction_formats[kind];
    for (int i = 0; i < DOTS_TABLE_COUNT; i++) {
        if (runs_hold(format->runs, format->run_count, dot_matrix_tables[i].field))
            table_judge(&dot_matrix_tables[i], chip->part->fields, &state->image, write->to);
    }
    judge_addresses(kind, write->data, write->to);

    write_mode mode = write_mode_in(write->data);
    if (is_ram_write(kind) && mode == (INCREMENT | SUPER_INCREMENT))
        complain(write->to, CCB_RULE_RESERVED_CODE, CCB_WARNING,
                 "IM1=1 IM2=1 is no write method; it is assumed to act as a normal write");
    if (kind == LAST_BYTE && mode != NORMAL_WRITE)
        complain(write->to, CCB_RULE_FIXED_BIT, CCB_WARNING,
                 "the transfer that closes increment mode has IM1 and IM2 fixed at 0");
    if (kind == SET_PORTS && chip->settings.asleep &&
        (chip->outputs.shows_pwm || chip->outputs.shows_clock))
        complain(write->to, CCB_RULE_INSTRUCTION_ORDER, CCB_WARNING,
                 "a port may not be set to PWM or clock output in sleep; it stays low for now");
    /* "System Reset" lists it among the first instructions, but AC is reset too. */
    if (kind == DISPLAY_ON_OFF && !chip->settings.drivers_low && !has_executed(state, SET_AC) &&
        (state->image.word[FIELD_M] || state->image.word[FIELD_A]))
        complain(write->to, CCB_RULE_INSTRUCTION_ORDER, CCB_NOTE,
                 "the display is turned on before set AC address; AC is assumed to start at 0");
}
