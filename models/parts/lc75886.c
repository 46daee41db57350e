/* LC75886PW: 224 segments in 1/4 duty or 171 in 1/3 duty, 1/3 bias, 30 keys, 5 ports.
 *
 *     CE CL DI DO     write 42H, read 43H; also with DI and DO joined
 *     RES             low: display off, no key scan, ports low; the latches keep their data
 *     OSC             RC oscillator or external clock, 38 kHz
 *     COM1-4, S1-57   shared with P1-P5, KS1, KS2 and one another
 *     KS1-6, KI1-5    the key matrix
 *
 * Not modelled: VDD1, VDD2 and TEST, input thresholds, output resistance, the delay of DO. */
#include "models/parts/common.h"

static const unsigned char layout[] = {
#include "models/data/lc75886.layout.inc"
    0};

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(DO, BUS), PIN(VDD, SUPPLY), PIN(RES, INPUT), PIN(OSC, CLOCK),
    COM(1), COM(2), COM(3),
    S1_P1_TO_S29, S_TENS(3), S_TENS(4), S(50), S(51), S(52), S(53),
    COM_S(4, 54), KS_S(1, 55), KS_S(2, 56), {"P5/S57", "P5_S57", CCB_PIN_LCD, 57, 0, 0, 5},
    KS(3), KS(4), KS(5), KS(6), KEY_INPUTS,
};

static const named_field fields[] = {
    NUMBERED(D, 1, 224), FLAG(OC), GROUP(PC, 5, 2), FLAG(KSC), NUMBERED(S, 0, 1),
    NUMBERED(K, 0, 1), NUMBERED(P, 0, 2), FLAG(SC), NUMBERED(FC, 0, 2), {0},
};
/* clang-format on */

static const code_row frames[] = {
    {CODE(1, 1, 0), 768}, {CODE(1, 1, 1), 576}, {CODE(0, 0, 0), 384},
    {CODE(0, 0, 1), 288}, {CODE(0, 1, 0), 192},
};

static const code_row port_5[] = {
    {CODE(0, 0), PORT_LOW},
    {CODE(1, 0), PORT_HIGH},
    {CODE(0, 1), PORT_CLOCK_2},
    {CODE(1, 1), PORT_UNUSED},
};

static const segment_tables tables = {
    .codes[TABLE_FRAME] = {TABLE_OF(FC, frames)},
    .codes[TABLE_STANDBY] = {TABLE_OF(S, standby_by_s0_s1)},
    .codes[TABLE_KEY_ROWS] = {TABLE_OF(K, two_shared_key_rows)},
    .codes[TABLE_PORTS] = {TABLE_OF(P, four_ports)},
    .codes[TABLE_PORT_5] = {TABLE_OF(PC5, port_5)},
};

static const ccb_fact facts[] = {
    {CCB_GRADE_DATASHEET, "The pins, the limits, the control bits and their tables, four or three "
                          "transfers, the key scan's 288T and 615T, and the reset."},
    {CCB_GRADE_SIBLING, "A transfer has 72 bits. How the display data is split among them."},
    {CCB_GRADE_ASSUMED, "Where the control bits lie in the transfers."},
    {CCB_GRADE_ASSUMED, "The first DD bit selects the duty, and the latest transfer decides."},
    {CCB_GRADE_ASSUMED, "Each DD value has its own latch, so the order of transfers is free."},
    {CCB_GRADE_SIBLING, "The start and stop codes of three-line wiring are the LC75812's."},
};

const part_model lc75886 = {
    .shown.name = "lc75886",
    .shown.title = "LC75886PW",
    .shown.summary = "224 segments in 1/4 or 171 in 1/3 duty, 30 keys, 5 ports",
    .shown.write_address = 0x42,
    .shown.read_address = 0x43,
    .shown.read_bits = 32,
    .shown.three_line = true,
    .shown.segments = 57,
    .shown.commons = 4,
    .shown.keys = 30,
    .shown.ports = 5,
    .shown.layout = (const char *)layout,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .supply_ramp = CCB_MS, .refresh = 30 * CCB_MS,
        .vdd_min_mv = 4500, .vdd_typ_mv = 5000, .vdd_max_mv = 6000, .vdet_mv = 2300,
        .fosc_min_hz = 19000, .fosc_typ_hz = 38000, .fosc_max_hz = 76000,
        .fck_min_hz = 10000, .fck_max_hz = 76000,
    },
    /* clang-format on */
    .family = &segment_driver_family,
    .tables = &tables,
    .fields = fields,
    .duties = {4, 3},
    .scan = {.rows = 6, .pulse = 48, .request = 615},
};
