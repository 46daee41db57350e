/* LC75854E/W: 164 segments in 1/4 duty, 1/2 or 1/3 bias, 30 keys, 4 ports.
 *
 *     CE CL DI DO     write 42H, read 43H
 *     OSC             RC oscillator, 50 kHz
 *     COM1-4, S1-41   shared with P1-P4, KS1 and KS2
 *     KS1-6, KI1-5    the key matrix
 *
 * A witness: its datasheet has the figures that the others' lack, so nothing in its layout is
 * inferred. Not modelled: VDD1, VDD2 and TEST, input thresholds, output resistance, DO's delay. */
#include "models/parts/common.h"

static const unsigned char layout[] = {
#include "models/data/lc75854.layout.inc"
    0};

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(DO, BUS), PIN(VDD, SUPPLY), PIN(OSC, CLOCK),
    COM(1), COM(2), COM(3), COM(4),
    S1_P1_TO_S29, S_TENS(3), KS_S(1, 40), KS_S(2, 41),
    KS(3), KS(4), KS(5), KS(6), KEY_INPUTS,
};

static const named_field fields[] = {
    NUMBERED(D, 1, 164), NUMBERED(S, 0, 1), NUMBERED(K, 0, 1), NUMBERED(P, 0, 1),
    FLAG(SC), FLAG(DR), {0},
};
/* clang-format on */

static const code_row fixed_frame[] = {{0, 512}};

static const segment_tables tables = {
    .codes[TABLE_FRAME] = {TABLE_OF(FC, fixed_frame)},
    .codes[TABLE_STANDBY] = {TABLE_OF(S, standby_by_s0_s1)},
    .codes[TABLE_KEY_ROWS] = {TABLE_OF(K, two_shared_key_rows)},
    .codes[TABLE_PORTS] = {TABLE_OF(P, ports_by_p0_p1)},
    .rows_alive_in_reset = ROWS_FROM(3),
};

static const ccb_fact facts[] = {
    {CCB_GRADE_DATASHEET, "The pins, the limits, the whole layout, the control tables, the "
                          "waveforms, the key scan's 384T and 800T, and the reset."},
    {CCB_GRADE_ASSUMED, "Each DD value has its own latch, so the order of transfers is free."},
    {CCB_GRADE_ASSUMED, "KS3 to KS5 are high in reset until S0 and S1 arrive. The datasheet leaves "
                        "them undefined."},
};

const part_model lc75854 = {
    .shown.name = "lc75854",
    .shown.title = "LC75854E/W",
    .shown.summary = "164 segments in 1/4 duty, 1/2 or 1/3 bias, 30 keys, 4 ports",
    .shown.write_address = 0x42,
    .shown.read_address = 0x43,
    .shown.read_bits = 32,
    .shown.segments = 41,
    .shown.commons = 4,
    .shown.keys = 30,
    .shown.ports = 4,
    .shown.layout = (const char *)layout,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .supply_ramp = CCB_MS, .refresh = 30 * CCB_MS,
        .vdd_min_mv = 4500, .vdd_typ_mv = 5000, .vdd_max_mv = 6000, .vdet_mv = 3000,
        .fosc_min_hz = 25000, .fosc_typ_hz = 50000, .fosc_max_hz = 100000,
    },
    /* clang-format on */
    .family = &segment_driver_family,
    .tables = &tables,
    .fields = fields,
    .duties = {4},
    .scan = {.rows = 6, .pulse = 64, .request = 800},
};
