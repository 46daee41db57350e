#include "models/drivers.h"

#include <string.h>

#include "models/chip.h"

/* ---- Pin sharing ---------------------------------------------------------------------------- */

void output_pins_find(output_pins *pins, const part_model *part) {
    *pins = (output_pins){.first_segment = ccb_find_pin(&part->shown, "S1"),
                          .clock_input = ccb_find_pin(&part->shown, "OSCI")};
    for (int i = 0; i < part->shown.pin_count; i++) {
        const ccb_pin *pin = &part->shown.pins[i];
        if (pin->common)
            pins->commons[pin->common - 1] = (uint8_t)i;
        if (pin->key_scan) {
            pins->key_rows[pin->key_scan - 1] = (uint8_t)i;
            pins->key_row_segments[pin->key_scan - 1] = pin->segment;
        }
        if (pin->port) {
            pins->ports[pin->port - 1] = (uint8_t)i;
            pins->port_segments[pin->port - 1] = pin->segment;
        }
    }
    for (int duty = 0; duty < part_duty_count(part); duty++)
        pins->in_duty[duty] = part_segments_in(part, part->duties[duty]);
}

/* Shared S pins are all below S65. */
static void withdraw_segment(output_pins *pins, int segment) {
    if (segment > 0)
        pins->segments.low &= ~(UINT64_C(1) << (segment - 1));
}

void output_pins_assign(output_pins *pins, const part_model *part, const chip_settings *settings) {
    pins->segments = pins->in_duty[part_find_duty(part, settings->commons)];
    for (int row = 0; row < part->scan.rows; row++) {
        if (settings->key_rows >> row & 1)
            withdraw_segment(pins, pins->key_row_segments[row]);
    }
    if (pins->clock_input >= 0 && settings->external_clock)
        withdraw_segment(pins, pins->clock_input - pins->first_segment + 1);

    pins->ports_in_use = 0;
    pins->shows_pwm = pins->shows_clock = false;
    for (int port = 0; port < part->shown.ports; port++) {
        port_function function = settings->ports[port].function;
        if (function == PORT_UNUSED)
            continue;
        withdraw_segment(pins, pins->port_segments[port]);
        pins->ports_in_use |= 1U << port;
        pins->shows_pwm |= function == PORT_PWM;
        pins->shows_clock |= function == PORT_CLOCK_2 || function == PORT_CLOCK_8;
    }
}

/* ---- COM and S ------------------------------------------------------------------------------ */

/* The levels in one half of a slot. */
typedef struct {
    uint8_t selected, unselected, on, off;
} half_slot;

#define L CCB_LEVEL_LOW
#define H CCB_LEVEL_HIGH

/* By bias; 1 is static drive. */
static const half_slot waveforms[][2] = {
    [1] = {{H, L, L, H}, {L, L, H, L}},
    [2] = {{H, CCB_LEVEL_1_2, L, H}, {L, CCB_LEVEL_1_2, H, L}},
    [3] = {{H, CCB_LEVEL_1_3, L, CCB_LEVEL_2_3}, {L, CCB_LEVEL_2_3, H, CCB_LEVEL_1_3}},
    [4] = {{H, CCB_LEVEL_1_4, L, CCB_LEVEL_1_2}, {L, CCB_LEVEL_3_4, H, CCB_LEVEL_1_2}},
};

#define PIN_MASK(nibble, bit) ((nibble) >> (bit)&1 ? 0xFF : 0)
#define FOUR_PINS(n)                                                                               \
    { PIN_MASK(n, 0), PIN_MASK(n, 1), PIN_MASK(n, 2), PIN_MASK(n, 3) }
#define FOUR_NIBBLES(n) FOUR_PINS(n), FOUR_PINS((n) + 1), FOUR_PINS((n) + 2), FOUR_PINS((n) + 3)

/* A trace spends most of its time here, so the pins are taken four at a time. */
static void drive_segments(uint8_t *levels, int count, bits128 on, half_slot half) {
    static const uint8_t masks[16][4] = {FOUR_NIBBLES(0), FOUR_NIBBLES(4), FOUR_NIBBLES(8),
                                         FOUR_NIBBLES(12)};
    uint32_t all_off = half.off * UINT32_C(0x01010101);
    uint32_t to_on = half.on * UINT32_C(0x01010101) ^ all_off;
    int pin = 0;
    for (uint64_t rest = on.low; pin + 4 <= count && pin < 64; pin += 4, rest >>= 4) {
        uint32_t four = 0;
        memcpy(&four, masks[rest & 15], sizeof four);
        four = all_off ^ (four & to_on);
        memcpy(levels + pin, &four, sizeof four);
    }
    for (; pin < count; pin++)
        levels[pin] = bits_get(on, pin, 1) ? half.on : half.off;
}

static void drive_lcd(const chip_model *chip, uint8_t *levels) {
    const ccb_part *part = &chip->part->shown;
    const chip_settings *settings = &chip->settings;
    half_slot half = {L, L, L, L};
    if (!settings->drivers_low)
        half = waveforms[settings->bias][chip->frame.step % 2];

    /* A common beyond the duty rests low, unless its pin is an S pin too. */
    for (int common = settings->commons; common < part->commons; common++)
        levels[chip->outputs.commons[common]] = L;
    drive_segments(levels + chip->outputs.first_segment, part->segments,
                   chip->part->family->slot_segments(chip), half);
    int slot = chip->frame.step / 2;
    for (int common = 0; common < settings->commons; common++)
        levels[chip->outputs.commons[common]] = common == slot ? half.selected : half.unselected;
}

/* ---- Ports ---------------------------------------------------------------------------------- */

static bool port_is_high(const chip_model *chip, port_setting port) {
    if (chip->settings.ports_reset)
        return false;
    if (port.function == PORT_HIGH || port.function == PORT_LOW || chip->settings.asleep)
        return port.function == PORT_HIGH;
    if (port.function == PORT_PWM)
        return chip->pwm.step <= port.width;
    int step = chip->clock_output.step;
    return port.function == PORT_CLOCK_2 ? step % 2 == 0 : step < CLOCK_OUTPUT_STEPS / 2;
}

static int64_t port_edges_left(const chip_model *chip, port_setting port) {
    bool high = port_is_high(chip, port);
    if (port.function == PORT_PWM && port.width + 1 < PWM_STEPS)
        return divider_edges_to(&chip->pwm, high ? port.width + 1 : 0);
    if (port.function == PORT_CLOCK_8)
        return divider_edges_to(&chip->clock_output, high ? CLOCK_OUTPUT_STEPS / 2 : 0);
    return port.function == PORT_CLOCK_2 ? divider_edges_left(&chip->clock_output) : NO_EDGE;
}

/* ---- All outputs ---------------------------------------------------------------------------- */

void drivers_levels(const chip_model *chip, uint8_t levels[CCB_MAX_PINS]) {
    const output_pins *pins = &chip->outputs;
    const chip_settings *settings = &chip->settings;
    drive_lcd(chip, levels);

    unsigned high_rows = chip_key_rows(chip);
    for (unsigned row = 0, rows = settings->key_rows; rows; row++, rows >>= 1) {
        if (rows & 1)
            levels[pins->key_rows[row]] = high_rows >> row & 1 ? H : L;
    }
    for (unsigned port = 0, ports = pins->ports_in_use; ports; port++, ports >>= 1) {
        if (ports & 1)
            levels[pins->ports[port]] = port_is_high(chip, settings->ports[port]) ? H : L;
    }
    if (pins->clock_input >= 0 && settings->external_clock && !settings->display_reset)
        levels[pins->clock_input] = CCB_LEVEL_Z;
}

int64_t drivers_edges_left(const chip_model *chip) {
    int64_t edges = chip->settings.drivers_low ? NO_EDGE : divider_edges_left(&chip->frame);
    if (chip->outputs.shows_pwm || chip->outputs.shows_clock) {
        for (int port = 0; port < chip->part->shown.ports; port++)
            edges = sooner(edges, port_edges_left(chip, chip->settings.ports[port]));
    }
    return edges;
}
