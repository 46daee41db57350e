/* The wire layout of a segment driver: where each bit lies in each transfer. It is read from text,
 * so that a user who holds the datasheet's figure can correct it. docs/layouts.md has the format.
 */
#ifndef MODELS_SEGMENT_LAYOUT_H
#define MODELS_SEGMENT_LAYOUT_H

#include "models/part.h"

enum { MAX_DD_BITS = 4, DD_VALUES = 1 << MAX_DD_BITS, MAX_TRANSFERS = 8 };

/* Positions are those in the shift register as CE falls. */
typedef struct {
    int length;
    int dd; /* its first bit on the wire is bit 0 */
    bits128 fixed_mask, fixed_ones;
    uint64_t fields; /* bit n: it holds bits of field n */
    int run_count;
    bit_run runs[REGISTER_BITS];
} transfer_layout;

typedef struct {
    int count;
    transfer_layout transfers[MAX_TRANSFERS];
    unsigned dd_mask; /* bit n: one of them has DD value n */
} duty_layout;

typedef struct {
    duty_layout duties[MAX_DUTIES]; /* by DT */
    int dd_bits;
    int latch_bits[DD_VALUES]; /* the longest transfer with this DD; 0 if there is none */
    int latch_count, latch_dds[DD_VALUES]; /* in the order of the lines */
    bool has_duty_bit;                     /* otherwise DD tells the duty */
    int duty_bit_dd, duty_bit_position;
} wire_layout;

/* Leaves `layout` as it was if the text is refused. */
bool layout_read(wire_layout *layout, const part_model *part, const char *text, size_t size,
                 ccb_error *error);

static inline bool transfer_holds(const transfer_layout *transfer, field_id id) {
    return transfer->fields >> id & 1;
}

static inline int layout_dd_of(const wire_layout *layout, bits128 data) {
    return (int)bits_get(data, REGISTER_BITS - layout->dd_bits, layout->dd_bits);
}

/* NULL if the duty has no such DD. */
const transfer_layout *layout_find(const wire_layout *layout, int duty, int dd);
/* The same, but it falls back on the other duty. */
const transfer_layout *layout_find_any(const wire_layout *layout, int duty, int dd);
/* What a host shifts in for one transfer. */
bits128 layout_pack(const wire_layout *layout, const transfer_layout *transfer,
                    const bit_image *image);
/* "DD=011" */
void layout_put_dd(sentence *out, const wire_layout *layout, int dd);
/* "1/4" or "static" */
const char *duty_name(int commons);

#endif
