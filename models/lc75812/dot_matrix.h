/* The state of the LC75812's own blocks. decoder.c executes the instructions, generator.c turns the
 * memories into dots, and dot_matrix.c joins both to the blocks that all chips share. */
#ifndef MODELS_LC75812_DOT_MATRIX_H
#define MODELS_LC75812_DOT_MATRIX_H

#include "models/lc75812/font.h"
#include "models/lc75812/instructions.h"
#include "models/part.h"

typedef enum { DCRAM, ADRAM } ram_id;

/* DCRAM or ADRAM, with its half of AC. */
typedef struct {
    uint8_t bytes[DCRAM_BYTES];
    uint64_t written; /* bit n: address n, since power came */
    int first_shown;  /* the address of digit 1 */
} display_ram;

static inline int ram_size(ram_id ram) {
    return ram == DCRAM ? DCRAM_BYTES : ADRAM_BYTES;
}

/* INSTRUCTION REGISTER: the instruction that runs, or that ran last. */
typedef struct {
    instruction kind;
    bits128 data;
    ram_data ram;
    int cycles, elapsed;
    /* For the rule `busy`: when CE fell, and the datasheet's execution time at 300 kHz. */
    ccb_time began;
    int nanoseconds;
} execution;

typedef struct {
    bit_image image;
    unsigned executed; /* bit n: instruction n, since power came */
    execution running;

    /* ADDRESS REGISTER */
    bool incrementing;
    ram_id target;
    int write_address;

    display_ram rams[2];
    dot_pattern cgram[CGRAM_CODES];
    unsigned cgram_written;

    uint8_t row_buffer[DIGITS];
    bits128 segment_latch;
} dot_matrix_state;

typedef struct {
    character_rom font;
    dot_matrix_state state;
} dot_matrix;

static inline bool has_executed(const dot_matrix_state *state, instruction kind) {
    return state->executed >> kind & 1;
}

/* The control tables, in parts/lc75812.c. */
typedef enum {
    DOTS_SLOT,     /* cycles a slot */
    DOTS_CONTRAST, /* VLCD0 in percent of VLCD */
    DOTS_PORT_1,   /* a port_function */
    DOTS_PORT_2,
    DOTS_PORT_3,
    DOTS_PWM, /* cycles a PWM period */
    DOTS_TABLE_COUNT,
} dot_matrix_table;

extern const code_table dot_matrix_tables[DOTS_TABLE_COUNT];
extern const chip_family dot_matrix_family;

#endif
