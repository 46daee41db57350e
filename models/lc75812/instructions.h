/* The "Instruction Table" of the LC75812: what each instruction looks like on the wire. */
#ifndef MODELS_LC75812_INSTRUCTIONS_H
#define MODELS_LC75812_INSTRUCTIONS_H

#include "models/fields.h"

enum { DIGITS = 13, DCRAM_BYTES = 52, ADRAM_BYTES = 13, MOST_BYTES_AT_ONCE = 13 };

/* The position in the shift register of the datasheet's Dn. D119 is the newest bit. */
#define AT_D(n) ((n) + REGISTER_BITS - 120)

/* The fields that go to no register. */
enum {
    CODE_AT = AT_D(116),
    LAST_BYTE_AT = AT_D(112), /* M A R/L, RA0-3 of "set AC address", or IM1 IM2 */
    ADDRESS_AT = AT_D(104),   /* DA0-5, RA0-3 of a write, or CA0-7 */
    CGRAM_DOTS_AT = AT_D(56),
};

typedef enum { NORMAL_WRITE, INCREMENT = CODE(1, 0), SUPER_INCREMENT = CODE(0, 1) } write_mode;
enum { SHIFT_M = CODE(1, 0, 0), SHIFT_A = CODE(0, 1, 0), SHIFT_RIGHT = CODE(0, 0, 1) };

typedef enum {
    SET_TECHNIQUE,
    DISPLAY_ON_OFF,
    SET_CONTRAST,
    SET_PORTS,
    SETTING_INSTRUCTIONS, /* those before this only set named bits */
    DISPLAY_SHIFT = SETTING_INSTRUCTIONS,
    SET_AC,
    WRITE_DCRAM,
    WRITE_ADRAM,
    WRITE_CGRAM,
    INSTRUCTION_CODES, /* those after this exist only in increment mode */
    NEXT_BYTE = INSTRUCTION_CODES,
    LAST_BYTE,
    UNKNOWN_INSTRUCTION,
} instruction;

typedef struct {
    const char *name;
    unsigned code; /* D116 to D119 */
    int bits;
    const bit_run *runs;
    int run_count;
} instruction_format;

extern const instruction_format instruction_formats[UNKNOWN_INSTRUCTION + 1];

/* By the last four bits alone. */
instruction instruction_in(bits128 data);

static inline bool is_ram_write(instruction kind) {
    return kind == WRITE_DCRAM || kind == WRITE_ADRAM;
}

static inline write_mode write_mode_in(bits128 data) {
    return (write_mode)bits_get(data, LAST_BYTE_AT, 2);
}

/* What a write to DCRAM or ADRAM carries. */
typedef struct {
    int address; /* as sent, so perhaps beyond the RAM */
    int count;
    uint8_t bytes[MOST_BYTES_AT_ONCE];
} ram_data;

/* Also for NEXT_BYTE and LAST_BYTE, which have no address. */
ram_data ram_data_in(instruction kind, bits128 data, int count);
void instruction_describe(const named_field *fields, instruction kind, bits128 data, int count,
                          sentence *out);

#endif
