/* LC75812PT: 13 characters of 5x7 dots in 1/8 duty, or of 5x8 in 1/9 duty; 1/4 bias, 35 keys.
 *
 *     CE CL DI DO     write 42H, read 43H; also with DI and DO joined
 *     INH             low: display off, no key scan, ports low; the memories keep their data
 *     OSC             RC oscillator or external clock, 300 kHz
 *     VLCD            through the contrast adjuster to VLCD0; COM and S swing from there to VLCD4
 *     COM1-9, S1-65   S65 and COM9 are one pin
 *     KS1-7, KI1-5    the key matrix, on VDD; shared with P1-P3
 *
 * Its instructions and its character generator are in ../lc75812. Not modelled: the true CGROM,
 * VLCD1 to VLCD3 and TEST, input thresholds, output resistance, the delay of DO. */
#include "models/parts/common.h"

/* clang-format off */
static const ccb_pin pins[] = {
    BUS_INPUTS, PIN(DO, BUS), PIN(VDD, SUPPLY), PIN(VLCD, SUPPLY), PIN(VLCD0, SUPPLY),
    PIN(VLCD4, SUPPLY), PIN(INH, INPUT), PIN(OSC, CLOCK),
    COM(1), COM(2), COM(3), COM(4), COM(5), COM(6), COM(7), COM(8),
    S(1), S(2), S(3), S(4), S(5), S(6), S(7), S(8), S(9),
    S_TENS(1), S_TENS(2), S_TENS(3), S_TENS(4), S_TENS(5), S(60), S(61), S(62), S(63), S(64),
    {"S65/COM9", "S65_COM9", CCB_PIN_LCD, 65, 9, 0, 0},
    KS_P(1, 1), KS_P(2, 2), KS(3), KS(4), KS(5), KS(6), KS_P(7, 3), KEY_INPUTS,
};

static const named_field fields[] = {
    FLAG(DT), NUMBERED(FC, 0, 1), FLAG(OC),
    NUMBERED(DG, 1, 13), FLAG(M), FLAG(A), FLAG(SC), FLAG(SP),
    NUMBERED(CT, 0, 3), FLAG(CTC),
    GROUP(W, 1, 6), GROUP(W, 2, 6), GROUP(W, 3, 6), GROUP(PC, 1, 2), GROUP(PC, 2, 2),
    GROUP(PC, 3, 3), NUMBERED(PF, 0, 3), NUMBERED(KC, 1, 7), NUMBERED(KP, 1, 3), {0},
};
/* clang-format on */

/* A frame has 8 or 9 of them. */
static const code_row slots[] = {{CODE(0, 0), 384}, {CODE(1, 0), 192}, {CODE(0, 1), 96}};

static const code_row contrasts[] = {
    {CODE(0, 0, 0, 0), 94}, {CODE(1, 0, 0, 0), 91}, {CODE(0, 1, 0, 0), 88}, {CODE(1, 1, 0, 0), 85},
    {CODE(0, 0, 1, 0), 82}, {CODE(1, 0, 1, 0), 79}, {CODE(0, 1, 1, 0), 76}, {CODE(1, 1, 1, 0), 73},
    {CODE(0, 0, 0, 1), 70}, {CODE(1, 0, 0, 1), 67}, {CODE(0, 1, 0, 1), 64},
};

/* P1 and P2 have no third bit. */
static const code_row port_1_or_2[] = {
    {CODE(0, 0), PORT_LOW},
    {CODE(1, 0), PORT_HIGH},
    {CODE(0, 1), PORT_PWM},
};

static const code_row port_3[] = {
    {CODE(0, 0, 0), PORT_LOW},     {CODE(1, 0, 0), PORT_HIGH},    {CODE(0, 1, 0), PORT_PWM},
    {CODE(1, 1, 0), PORT_CLOCK_2}, {CODE(0, 0, 1), PORT_CLOCK_8},
};

const code_table dot_matrix_tables[] = {
    [DOTS_SLOT] = {TABLE_OF(FC, slots)},          [DOTS_CONTRAST] = {TABLE_OF(CT, contrasts)},
    [DOTS_PORT_1] = {TABLE_OF(PC1, port_1_or_2)}, [DOTS_PORT_2] = {TABLE_OF(PC2, port_1_or_2)},
    [DOTS_PORT_3] = {TABLE_OF(PC3, port_3)},      [DOTS_PWM] = {TABLE_OF(PF, pwm_periods)},
};

static const ccb_fact facts[] = {
    {CCB_GRADE_DATASHEET, "The pins, the limits, the nine instructions with every bit's place, the "
                          "key scan's 2296T and 4800T, the reset, and three-line wiring."},
    {CCB_GRADE_DATASHEET, "VLCD is at least 7 V with CTC=1. VLCD4 is at most 1.5 V, and at least "
                          "4.5 V below VLCD0."},
    {CCB_GRADE_ASSUMED, "The dots of the built-in font are a model-drawn stand-in. The datasheet's "
                        "font table is a figure that we do not hold."},
    {CCB_GRADE_DATASHEET, "Codes 00H to 0FH are CGRAM. Letters, digits and most punctuation have "
                          "their ASCII codes."},
    {CCB_GRADE_ASSUMED, "Codes 5CH, 5EH, 60H and 7BH to 7EH are ASCII too, and 80H to 9FH are the "
                        "accented letters of RDS."},
    {CCB_GRADE_SIBLING, "Codes A1H to DFH are the katakana of JIS X 0201."},
    {CCB_GRADE_ASSUMED, "27 us, 108 us and 13.5 us at 300 kHz are 8T, 32T and 4T. An instruction "
                        "that ends while another runs is dropped."},
    {CCB_GRADE_ASSUMED, "COM1 carries ADATA, and the following commons the rows from the top. CD1 "
                        "is on a digit's lowest S pin."},
    {CCB_GRADE_ASSUMED, "The order of the two halves of a slot in 1/4 bias. A PWM period starts "
                        "high. A row is fetched in the half slot before it shows."},
};

const part_model lc75812 = {
    .shown.name = "lc75812",
    .shown.title = "LC75812PT",
    .shown.summary = "13 characters of 5x7 or 5x8 dots, 35 keys, 3 ports with PWM",
    .shown.write_address = 0x42,
    .shown.read_address = 0x43,
    .shown.read_bits = 40,
    .shown.three_line = true,
    .shown.segments = 65,
    .shown.commons = 9,
    .shown.digits = DIGITS,
    .shown.keys = 35,
    .shown.ports = 3,
    PINS_AND_FACTS,
    /* clang-format off */
    .shown.limits = {
        BUS_TIMES_OF_160_NS,
        .supply_ramp = CCB_MS,
        .vdd_min_mv = 2700, .vdd_typ_mv = 3300, .vdd_max_mv = 3600, .vdet_mv = 2200,
        .vlcd_min_mv = 4500, .vlcd_typ_mv = 8000, .vlcd_max_mv = 10000,
        .fosc_min_hz = 150000, .fosc_typ_hz = 300000, .fosc_max_hz = 600000,
        .fck_min_hz = 100000, .fck_max_hz = 600000,
    },
    /* clang-format on */
    .family = &dot_matrix_family,
    .fields = fields,
    .duties = {8, 9},
    .scan = {.rows = 7, .pulse = 328, .request = 4800},
    .outputs_on_vdd = true,
    .vlcd4_max_mv = 1500,
    .lcd_span_min_mv = 4500,
};
