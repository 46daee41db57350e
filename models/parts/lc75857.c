/* LC75857E/W: 164 segments in 1/4 duty or 126 in 1/3 duty, 1/2 or 1/3 bias, 30 keys, 4 ports.
 *
 *     CE CL DI DO     write 42H, read 43H
 *     OSC             RC oscillator or external clock, 38 kHz
 *     VLCD            supplies COM, S, KS and the ports
 *     COM1-4, S1-42   shared with P1-P4, KS1-KS3 and one another
 *     KS1-6, KI1-5    the key matrix
 *
 * Not modelled: VLCD1, VLCD2 and TEST, input thresholds, output resistance, the delay of DO. */
#include "models/parts/common.h"

static const unsigned char layout[] = {
#include "models/data/lc75857.layout.inc"
    0};

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(DO, BUS), PIN(VDD, SUPPLY), PIN(VLCD, SUPPLY), PIN(OSC, CLOCK),
    COM(1), COM(2), COM(3),
    S1_P1_TO_S29, S(30), S(31), S(32), S(33), S(34), S(35), S(36), S(37), S(38),
    COM_S(4, 39), KS_S(1, 40), KS_S(2, 41), KS_S(3, 42),
    KS(4), KS(5), KS(6), KEY_INPUTS,
};

static const named_field fields[] = {
    NUMBERED(D, 1, 164), FLAG(SP), NUMBERED(KC, 0, 2), FLAG(KSC), NUMBERED(K, 0, 1),
    NUMBERED(P, 0, 2), FLAG(SC), FLAG(DR), FLAG(DT), NUMBERED(FC, 0, 2), FLAG(OC), {0},
};
/* clang-format on */

static const code_row frames[] = {
    {CODE(0, 0, 0), 768}, {CODE(0, 0, 1), 576}, {CODE(0, 1, 0), 384},
    {CODE(0, 1, 1), 288}, {CODE(1, 0, 0), 192},
};

static const code_row standby[] = {
    {CODE(0, 0, 0), ROWS_FROM(1)},
    {CODE(0, 0, 1), ROWS_FROM(2)},
    {CODE(0, 1, 0), ROWS_FROM(3)},
    {CODE(0, 1, 1), ROWS_FROM(4)},
    {CODE(1, 0, 0), ROWS_FROM(5)},
    {CODE(1, 0, 1), ROWS_FROM(6)},
    {CODE(1, 1, 0), 0},
};

static const code_row key_rows[] = {
    {CODE(0, 0), ROWS_FROM(1)},
    {CODE(0, 1), ROWS_FROM(2)},
    {CODE(1, 0), ROWS_FROM(3)},
    {CODE(1, 1), ROWS_FROM(4)},
};

static const segment_tables tables = {
    .codes[TABLE_FRAME] = {TABLE_OF(FC, frames)},
    .codes[TABLE_STANDBY] = {TABLE_OF(KC, standby)},
    .codes[TABLE_KEY_ROWS] = {TABLE_OF(K, key_rows)},
    .codes[TABLE_PORTS] = {TABLE_OF(P, four_ports)},
    .vlcd_min_percent = {75, 75},
};

static const ccb_fact facts[] = {
    {CCB_GRADE_DATASHEET, "The pins, the limits, the control bits and their tables, four or three "
                          "transfers, the key scan's 288T and 615T, and the reset."},
    {CCB_GRADE_DATASHEET, "VLCD is at least 0.75 VDD."},
    {CCB_GRADE_SIBLING, "How the display data is split, DD, and the order of the control bits."},
    {CCB_GRADE_ASSUMED, "A transfer has 64 bits. Where the control bits lie in it."},
    {CCB_GRADE_ASSUMED, "Each DD value has its own latch, so the order of transfers is free."},
};

const part_model lc75857 = {
    .shown.name = "lc75857",
    .shown.title = "LC75857E/W",
    .shown.summary = "164 segments in 1/4 or 126 in 1/3 duty, 1/2 or 1/3 bias, 30 keys, 4 ports",
    .shown.write_address = 0x42,
    .shown.read_address = 0x43,
    .shown.read_bits = 32,
    .shown.segments = 42,
    .shown.commons = 4,
    .shown.keys = 30,
    .shown.ports = 4,
    .shown.layout = (const char *)layout,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .supply_ramp = CCB_MS, .refresh = 30 * CCB_MS,
        .vdd_min_mv = 2700, .vdd_typ_mv = 5000, .vdd_max_mv = 6000, .vdet_mv = 2200,
        .vlcd_min_mv = 2700, .vlcd_typ_mv = 5000, .vlcd_max_mv = 6000,
        .fosc_min_hz = 19000, .fosc_typ_hz = 38000, .fosc_max_hz = 76000,
        .fck_min_hz = 19000, .fck_max_hz = 76000,
    },
    /* clang-format on */
    .family = &segment_driver_family,
    .tables = &tables,
    .fields = fields,
    .duties = {4, 3},
    .scan = {.rows = 6, .pulse = 48, .request = 615},
};
