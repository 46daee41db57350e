/* LC75890W: 148 segments in 1/4 duty or 37 in static drive, blinking, 12 ports with 3 PWM channels.
 *
 *     CE CL DI        write 50H; nothing to read
 *     INH             low: display off, ports low, clock stopped; the latches keep their data
 *     VLCD            supplies COM, S and the ports
 *     COM1-4, S1-37   shared with P1-P12, and with OSCI, the input of an external clock
 *
 * It has no power-on reset. Not modelled: input thresholds, output resistance, the settling of the
 * bias stabilization circuit. */
#include "models/parts/common.h"

static const unsigned char layout[] = {
#include "models/data/lc75890.layout.inc"
    0};

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(VDD, SUPPLY), PIN(VLCD, SUPPLY), PIN(INH, INPUT),
    COM(1), COM(2), COM(3), COM(4),
    S_P(1), S_P(2), S_P(3), S_P(4), S_P(5), S_P(6), S_P(7), S_P(8), S_P(9), S_P(10), S_P(11),
    S_P(12), S(13), S(14), S(15), S(16), S(17), S(18), S(19), S_TENS(2),
    S(30), S(31), S(32), S(33), S(34), S(35), S(36),
    {"S37/OSCI", "S37_OSCI", CCB_PIN_LCD, 37, 0, 0, 0},
};

static const named_field fields[] = {
    NUMBERED(D, 1, 148), NUMBERED(BD, 1, 37), NUMBERED(BF, 0, 2), NUMBERED(FC, 0, 2),
    FLAG(DT), FLAG(EXF), FLAG(OC), FLAG(SC), FLAG(BU),
    GROUP(W, 1, 6), GROUP(W, 2, 6), GROUP(W, 3, 6), NUMBERED(PF, 0, 3),
    {FIELD_PA, "P", 1, 12, "A"}, {FIELD_PB, "P", 1, 12, "B"}, NUMBERED(P, 0, 3), {0},
};
/* clang-format on */

static const code_row blinks[] = {
    {CODE(0, 0, 0), 600000}, {CODE(1, 0, 0), 360000}, {CODE(0, 1, 0), 300000},
    {CODE(1, 1, 0), 240000}, {CODE(0, 0, 1), 180000}, {CODE(1, 0, 1), 150000},
    {CODE(0, 1, 1), 120000}, {CODE(1, 1, 1), 100000},
};

static const code_row frames[] = {
    {CODE(0, 0, 0), 4608}, {CODE(0, 0, 1), 3456}, {CODE(0, 1, 0), 3072}, {CODE(0, 1, 1), 2304},
    {CODE(1, 0, 0), 1536}, {CODE(1, 0, 1), 1152}, {CODE(1, 1, 0), 768},
};

static const code_row ports[] = {
    {CODE(0, 0, 0, 0), 0},  {CODE(0, 0, 0, 1), 1}, {CODE(0, 0, 1, 0), 2},  {CODE(0, 0, 1, 1), 3},
    {CODE(0, 1, 0, 0), 4},  {CODE(0, 1, 0, 1), 5}, {CODE(0, 1, 1, 0), 6},  {CODE(0, 1, 1, 1), 7},
    {CODE(1, 0, 0, 0), 8},  {CODE(1, 0, 0, 1), 9}, {CODE(1, 0, 1, 0), 10}, {CODE(1, 0, 1, 1), 11},
    {CODE(1, 1, 0, 0), 12},
};

static const segment_tables tables = {
    .codes[TABLE_FRAME] = {TABLE_OF(FC, frames), BY_NOTE(CODE(0, 1, 0))},
    .codes[TABLE_PORTS] = {TABLE_OF(P, ports), BY_NOTE(CODE(0, 0, 0, 0))},
    .codes[TABLE_BLINK] = {TABLE_OF(BF, blinks)},
    .codes[TABLE_PWM] = {TABLE_OF(PF, pwm_periods), BY_NOTE(CODE(1, 0, 1, 0))},
    .slow_clock_ratio = 8,
    .slow_clock_hz = 38000,
    .vlcd_min_percent = {0, 100},
    .lacks_power_on_reset = true,
    .takes_partial_updates = true,
};

static const ccb_fact facts[] = {
    {CCB_GRADE_DATASHEET, "The pins, the limits, and the control bits with their tables."},
    {CCB_GRADE_DATASHEET, "A display transfer has 56 bits, the data is split after D96, and the "
                          "control data takes 128 bits with its addresses."},
    {CCB_GRADE_DATASHEET, "With an external clock VLCD is at least VDD."},
    {CCB_GRADE_ASSUMED, "The split after D48. That there are two control transfers, which bits "
                        "each holds and in what order. The DD values. Where the fixed zeros lie."},
    {CCB_GRADE_ASSUMED, "The INH switching time of 10 us is the width of a low pulse."},
    {CCB_GRADE_ASSUMED, "Each DD value has its own latch, so the order of transfers is free."},
    {CCB_GRADE_ASSUMED, "In static drive COM1 is high in the first half of a frame."},
    {CCB_GRADE_ASSUMED, "A blink starts lit, and a PWM period starts high."},
    {CCB_GRADE_ASSUMED, "The logic works above 2.0 V, and forgets everything below."},
};

const part_model lc75890 = {
    .shown.name = "lc75890",
    .shown.title = "LC75890W",
    .shown.summary = "148 segments in 1/4 duty or 37 static, blinking, 12 ports, 3 PWM channels",
    .shown.write_address = 0x50,
    .shown.segments = 37,
    .shown.commons = 4,
    .shown.ports = 12,
    .shown.layout = (const char *)layout,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .inh_pulse = 10 * CCB_US, .refresh = 30 * CCB_MS,
        .vdd_min_mv = 2700, .vdd_typ_mv = 3300, .vdd_max_mv = 3600,
        .vlcd_min_mv = 2700, .vlcd_typ_mv = 5000, .vlcd_max_mv = 5500,
        .fosc_min_hz = 240000, .fosc_typ_hz = 300000, .fosc_max_hz = 360000,
        .fck_min_hz = 10000, .fck_max_hz = 600000,
    },
    /* clang-format on */
    .family = &segment_driver_family,
    .tables = &tables,
    .fields = fields,
    .duties = {4, 1},
};
