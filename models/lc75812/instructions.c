#include "models/lc75812/instructions.h"

#include "models/lc75812/font.h"

#define RUN(name, d, count)                                                                        \
    { ADDRESS_OF(FIELD_##name), AT_D(d), count }
#define RUNS(array) array, LENGTH_OF(array)

static const bit_run technique[] = {RUN(DT, 112, 1), RUN(FC, 113, 2), RUN(OC, 115, 1)};
static const bit_run on_off[] = {RUN(DG, 96, 13), RUN(M, 112, 1), RUN(A, 113, 1), RUN(SC, 114, 1),
                                 RUN(SP, 115, 1)};
static const bit_run contrast[] = {RUN(CT, 104, 4), RUN(CTC, 112, 1)};
static const bit_run ports[] = {RUN(W1, 72, 6),  RUN(W2, 78, 6),  RUN(W3, 84, 6),
                                RUN(PC1, 90, 2), RUN(PC2, 92, 2), RUN(PC3, 94, 3),
                                RUN(PF, 97, 4),  RUN(KC, 101, 7), RUN(KP, 108, 3)};

const instruction_format instruction_formats[] = {
    [SET_TECHNIQUE] = {"set display technique", CODE(0, 0, 0, 1), 8, RUNS(technique)},
    [DISPLAY_ON_OFF] = {"display on/off control", CODE(0, 0, 1, 0), 24, RUNS(on_off)},
    [DISPLAY_SHIFT] = {"display shift", CODE(0, 0, 1, 1), 8, NULL, 0},
    [SET_AC] = {"set AC address", CODE(0, 1, 0, 0), 16, NULL, 0},
    [WRITE_DCRAM] = {"DCRAM data write", CODE(0, 1, 0, 1), 24, NULL, 0},
    [WRITE_ADRAM] = {"ADRAM data write", CODE(0, 1, 1, 0), 24, NULL, 0},
    [WRITE_CGRAM] = {"CGRAM data write", CODE(0, 1, 1, 1), 64, NULL, 0},
    [SET_CONTRAST] = {"set display contrast", CODE(1, 0, 0, 0), 16, RUNS(contrast)},
    [SET_PORTS] = {"set key scan/port state", CODE(1, 0, 0, 1), 48, RUNS(ports)},
    [NEXT_BYTE] = {"increment mode data", 0, 8, NULL, 0},
    [LAST_BYTE] = {"last increment mode data", 0, 16, NULL, 0},
    [UNKNOWN_INSTRUCTION] = {"unknown instruction", 0, 0, NULL, 0},
};

instruction instruction_in(bits128 data) {
    for (instruction kind = 0; kind < INSTRUCTION_CODES; kind++) {
        if (instruction_formats[kind].code == bits_get(data, CODE_AT, 4))
            return kind;
    }
    return UNKNOWN_INSTRUCTION;
}

ram_data ram_data_in(instruction kind, bits128 data, int count) {
    ram_data ram = {.count = 1};
    if (!is_ram_write(kind)) {
        ram.bytes[0] = (uint8_t)bits_get(data, kind == NEXT_BYTE ? LAST_BYTE_AT : ADDRESS_AT, 8);
        return ram;
    }
    ram.address = (int)bits_get(data, ADDRESS_AT, kind == WRITE_DCRAM ? 6 : 4);
    int bytes = count / 8 - 2;
    if (write_mode_in(data) == SUPER_INCREMENT && bytes > 1)
        ram.count = bytes < MOST_BYTES_AT_ONCE ? bytes : MOST_BYTES_AT_ONCE;
    for (int i = 0; i < ram.count; i++)
        ram.bytes[i] = (uint8_t)bits_get(data, ADDRESS_AT - 8 * (ram.count - i), 8);
    return ram;
}

/* ---- In words ------------------------------------------------------------------------------- */

static void put_hex(sentence *out, const char *before, unsigned byte) {
    static const char digits[] = "0123456789ABCDEF";
    sentence_put(out, before);
    sentence_put(out, (char[]){digits[byte >> 4 & 15], digits[byte & 15], '\0'});
}

static void describe_ram_write(instruction kind, bits128 data, int count, sentence *out) {
    static const char *const modes[] = {"", " (increment)", " (super increment)", " (IM1=1 IM2=1)"};
    ram_data ram = ram_data_in(kind, data, count);
    if (is_ram_write(kind)) {
        sentence_put(out, modes[write_mode_in(data)]);
        put_hex(out, " at ", (unsigned)ram.address);
        sentence_put(out, "H");
    }
    sentence_put(out, ":");
    char text[MOST_BYTES_AT_ONCE + 1] = "";
    bool is_text = kind != WRITE_ADRAM;
    for (int i = 0; i < ram.count; i++) {
        put_hex(out, " ", ram.bytes[i]);
        text[i] = (char)ram.bytes[i];
        is_text &= ram.bytes[i] >= ' ' && ram.bytes[i] <= '~';
    }
    if (is_text) {
        sentence_put(out, " \"");
        sentence_put(out, text);
        sentence_put(out, "\"");
    }
}

static void describe_operands(instruction kind, bits128 data, int count, sentence *out) {
    unsigned last = (unsigned)bits_get(data, LAST_BYTE_AT, 4);
    unsigned address = (unsigned)bits_get(data, ADDRESS_AT, 8);
    if (kind == DISPLAY_SHIFT) {
        sentence_add(out, " %s: M=%d A=%d", last & SHIFT_RIGHT ? "right" : "left",
                     (last & SHIFT_M) != 0, (last & SHIFT_A) != 0);
    } else if (kind == SET_AC) {
        sentence_add(out, ": DCRAM %02XH, ADRAM %XH", address & 0x3F, last);
    } else if (kind == WRITE_CGRAM) {
        sentence_add(out, " at %02XH:", address);
        for (int row = 0; row < DOT_ROWS; row++) {
            sentence_put(out, " ");
            sentence_put_bits(out, bits_get(data, CGRAM_DOTS_AT + row * DOT_COLUMNS, DOT_COLUMNS),
                              DOT_COLUMNS);
        }
    } else if (kind == UNKNOWN_INSTRUCTION) {
        sentence_add(out, " of %d bits, last byte %02XH", count,
                     (unsigned)bits_get(data, LAST_BYTE_AT, 8));
    } else {
        describe_ram_write(kind, data, count, out);
    }
}

void instruction_describe(const named_field *fields, instruction kind, bits128 data, int count,
                          sentence *out) {
    const instruction_format *format = &instruction_formats[kind];
    bool any_length = kind == UNKNOWN_INSTRUCTION ||
                      (is_ram_write(kind) && write_mode_in(data) == SUPER_INCREMENT);
    if (count != format->bits && !any_length)
        sentence_add(out, "%d bits: ", count);
    sentence_put(out, format->name);
    if (kind < SETTING_INSTRUCTIONS) {
        sentence_put(out, ":");
        runs_describe(format->runs, format->run_count, fields, data, out);
    } else {
        describe_operands(kind, data, count, out);
    }
}
