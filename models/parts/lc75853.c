/* LC75853N: 126 segments in 1/3 duty, 1/2 or 1/3 bias, 30 keys, 4 ports.
 *
 *     CE CL DI DO     write 42H, read 43H
 *     OSC             RC oscillator, 38 kHz
 *     COM1-3, S1-42   shared with P1-P4, KS1 and KS2
 *     KS1-6, KI1-5    the key matrix
 *
 * A witness: its bus traffic is known from a capture of a real one. We do not hold its datasheet,
 * so the rest is taken from the LC75854 and the LC75857. */
#include "models/parts/common.h"

static const unsigned char layout[] = {
#include "models/data/lc75853.layout.inc"
    0};

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(DO, BUS), PIN(VDD, SUPPLY), PIN(OSC, CLOCK),
    COM(1), COM(2), COM(3),
    S1_P1_TO_S29, S_TENS(3), S(40), KS_S(1, 41), KS_S(2, 42),
    KS(3), KS(4), KS(5), KS(6), KEY_INPUTS,
};

static const named_field fields[] = {
    NUMBERED(D, 1, 126), NUMBERED(S, 0, 1), NUMBERED(K, 0, 1), NUMBERED(P, 0, 1),
    FLAG(SC), FLAG(DR), {0},
};
/* clang-format on */

static const code_row fixed_frame[] = {{0, 384}};

static const segment_tables tables = {
    .codes[TABLE_FRAME] = {TABLE_OF(FC, fixed_frame)},
    .codes[TABLE_STANDBY] = {TABLE_OF(S, standby_by_s0_s1)},
    .codes[TABLE_KEY_ROWS] = {TABLE_OF(K, two_shared_key_rows)},
    .codes[TABLE_PORTS] = {TABLE_OF(P, ports_by_p0_p1)},
    .rows_alive_in_reset = ROWS_FROM(3),
};

static const ccb_fact facts[] = {
    {CCB_GRADE_CAPTURED,
     "A transfer has 56 bits. How the display data is split; S0, S1, SC and DD."},
    {CCB_GRADE_CAPTURED, "DO falls again 15.8 ms after the read of a held key, which is 615T at "
                         "38.8 kHz."},
    {CCB_GRADE_SIBLING, "The other control bits and their tables are the LC75854's."},
    {CCB_GRADE_ASSUMED, "The pins, the reset, VDD and VDET are the LC75854's."},
    {CCB_GRADE_ASSUMED, "The clock, the frame of 384T and the key scan are the LC75857's."},
    {CCB_GRADE_ASSUMED, "Each DD value has its own latch, so the order of transfers is free."},
};

const part_model lc75853 = {
    .shown.name = "lc75853",
    .shown.title = "LC75853N",
    .shown.summary = "126 segments in 1/3 duty, 1/2 or 1/3 bias, 30 keys, 4 ports",
    .shown.write_address = 0x42,
    .shown.read_address = 0x43,
    .shown.read_bits = 32,
    .shown.segments = 42,
    .shown.commons = 3,
    .shown.keys = 30,
    .shown.ports = 4,
    .shown.layout = (const char *)layout,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .supply_ramp = CCB_MS, .refresh = 30 * CCB_MS,
        .vdd_min_mv = 4500, .vdd_typ_mv = 5000, .vdd_max_mv = 6000, .vdet_mv = 3000,
        .fosc_min_hz = 19000, .fosc_typ_hz = 38000, .fosc_max_hz = 76000,
    },
    /* clang-format on */
    .family = &segment_driver_family,
    .tables = &tables,
    .fields = fields,
    .duties = {3},
    .scan = {.rows = 6, .pulse = 48, .request = 615},
};
