/* CONTROL REGISTER: the bits that the datasheets name, and the tables that give them meaning. */
#ifndef MODELS_FIELDS_H
#define MODELS_FIELDS_H

#include "models/bits.h"
#include "models/reporter.h"

/* The fields of all chips. Each has one word of an image, except that D has four. */
typedef enum {
    FIELD_D,
    FIELD_BD = FIELD_D + 4,
    FIELD_A,
    FIELD_BF,
    FIELD_BU,
    FIELD_CT,
    FIELD_CTC,
    FIELD_DG,
    FIELD_DR,
    FIELD_DT,
    FIELD_EXF,
    FIELD_FC,
    FIELD_K,
    FIELD_KC,
    FIELD_KP,
    FIELD_KSC,
    FIELD_M,
    FIELD_OC,
    FIELD_P,
    FIELD_PA,
    FIELD_PB,
    FIELD_PC1,
    FIELD_PC2,
    FIELD_PC3,
    FIELD_PC5,
    FIELD_PF,
    FIELD_S,
    FIELD_SC,
    FIELD_SP,
    FIELD_W1,
    FIELD_W2,
    FIELD_W3,
    FIELD_COUNT,
} field_id;

/* A field's lowest-numbered bit is bit 0 of its word. A field that a chip lacks stays 0. */
typedef struct {
    uint64_t word[FIELD_COUNT];
} bit_image;

/* A bit's place in an image. */
#define ADDRESS_OF(id) ((id)*64)

static inline bool image_bit(const bit_image *image, int address) {
    return image->word[address / 64] >> address % 64 & 1;
}

static inline void image_set_bit(bit_image *image, int address, bool value) {
    uint64_t bit = UINT64_C(1) << address % 64;
    image->word[address / 64] = (image->word[address / 64] & ~bit) | (value ? bit : 0);
}

/* ---- Names ---------------------------------------------------------------------------------- */

enum { UNNUMBERED = -1, BIT_NAME_BYTES = 8 };

/* Its bits are called stem, number, suffix: FC0, P12A. A list of fields ends with {0}. */
typedef struct {
    field_id id;
    const char *stem;
    int first, count;
    const char *suffix;
} named_field;

#define FLAG(name)                                                                                 \
    { FIELD_##name, #name, UNNUMBERED, 1, "" }
#define NUMBERED(name, first, last)                                                                \
    { FIELD_##name, #name, first, (last) - (first) + 1, "" }
/* Such as W20 to W25, or PC50 and PC51. */
#define GROUP(name, group, count)                                                                  \
    { FIELD_##name##group, #name, (group)*10, count, "" }

bool same_letters(const char *a, const char *b, size_t length);
/* The address of a bit, whatever the letter case of its name, or -1. */
int fields_find_bit(const named_field *fields, const char *name);
const named_field *fields_find(const named_field *fields, field_id id);
void field_put_name(sentence *out, const named_field *field, int index);
/* "SC=1", "S0=0 S1=1", "FC0-2=010". */
void field_put_value(sentence *out, const named_field *field, uint64_t value);

/* ---- Places on the wire --------------------------------------------------------------------- */

/* Bits that are neighbours in the shift register, and in one word of an image. */
typedef struct {
    uint16_t address;
    uint8_t position, count;
} bit_run;

void runs_unpack(const bit_run *runs, int count, bits128 bits, bit_image *image);
bits128 runs_pack(const bit_run *runs, int count, const bit_image *image);
bool runs_hold(const bit_run *runs, int count, field_id id);
/* The fields in wire order, each after a space. Long fields list the bits that are 1. */
void runs_describe(const bit_run *runs, int count, const named_field *fields, bits128 bits,
                   sentence *out);

/* ---- Tables of control codes ---------------------------------------------------------------- */

/* The bits of a code in the order of a datasheet's columns: CODE(1, 1, 0). */
#define CODE(...) CODE_OF_FOUR(__VA_ARGS__, 0, 0, 0, 0)
#define CODE_OF_FOUR(a, b, c, d, ...) ((a) | (b) << 1 | (c) << 2 | (d) << 3)

typedef struct {
    unsigned code;
    int value;
} code_row;

/* A code that no row has acts as `otherwise`, which is the all-zero code unless a note in the
 * datasheet says another. A table without rows gives 0. */
typedef struct {
    const code_row *rows;
    int count;
    field_id field;
    unsigned otherwise;
    bool datasheet_says_otherwise;
} code_table;

#define TABLE_OF(name, row_array)                                                                  \
    .field = FIELD_##name, .rows = (row_array), .count = LENGTH_OF(row_array)
#define BY_NOTE(code) .otherwise = (code), .datasheet_says_otherwise = true

int table_value(const code_table *table, const bit_image *image);
/* The rule reserved-code. */
void table_judge(const code_table *table, const named_field *fields, const bit_image *image,
                 const reporter *to);

#endif
