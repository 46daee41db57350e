/* Rows of up to 128 bits: a shift register, a latch, the segments of one slot. */
#ifndef MODELS_BITS_H
#define MODELS_BITS_H

#include <stdbool.h>
#include <stdint.h>

#define LENGTH_OF(array) ((int)(sizeof(array) / sizeof(array)[0]))

enum { REGISTER_BITS = 128 };

/* In a shift register the newest bit is bit 127, so positions rise in wire order. */
typedef struct {
    uint64_t low, high;
} bits128;

/* `count` is 0 to 64. */
static inline uint64_t low_bits(int count) {
    return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX;
}

static inline uint64_t bits_get(bits128 bits, int position, int count) {
    uint64_t value = position < 64 ? bits.low >> position : bits.high >> (position - 64);
    if (position > 0 && position < 64)
        value |= bits.high << (64 - position);
    return value & low_bits(count);
}

/* Sets the bits that are 1 in `value`, from `position` up. */
static inline void bits_set(bits128 *bits, int position, uint64_t value) {
    if (position >= 64) {
        bits->high |= value << (position - 64);
        return;
    }
    bits->low |= value << position;
    if (position > 0)
        bits->high |= value >> (64 - position);
}

/* `count` is 1 to 63. Bit 0 of `value` is the first on the wire. */
static inline void bits_shift_in(bits128 *bits, uint64_t value, int count) {
    bits->low = bits->low >> count | bits->high << (64 - count);
    bits->high = bits->high >> count | value << (64 - count);
}

/* All but the newest `count` bits become 0. */
static inline bits128 bits_newest(bits128 bits, int count) {
    if (count <= 64)
        return (bits128){0, bits.high & ~low_bits(64 - count)};
    return (bits128){bits.low & ~low_bits(REGISTER_BITS - count), bits.high};
}

/* The newest `count` bits, 1 to 128, with the first of them as bit 0. */
static inline bits128 bits_from_zero(bits128 bits, int count) {
    int first = REGISTER_BITS - count;
    return (bits128){bits_get(bits, first, 64), first < 64 ? bits.high >> first : 0};
}

static inline bool bits_equal(bits128 a, bits128 b) {
    return a.low == b.low && a.high == b.high;
}

static inline uint8_t reverse_byte(unsigned byte) {
    unsigned reversed = 0;
    for (int bit = 0; bit < 8; bit++)
        reversed |= (byte >> bit & 1) << (7 - bit);
    return (uint8_t)reversed;
}

/* What would have arrived, had each byte gone out in the other bit order. */
static inline bits128 bits_reverse_bytes(bits128 bits) {
    bits128 reversed = {0};
    for (int position = 0; position < REGISTER_BITS; position += 8)
        bits_set(&reversed, position, reverse_byte((unsigned)bits_get(bits, position, 8)));
    return reversed;
}

#endif
