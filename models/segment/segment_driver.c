#include "models/segment/segment_driver.h"

#include <string.h>

#include "models/chip.h"
#include "models/segment/segment_rules.h"

static void init(chip_model *chip) {
    const char *text = chip->part->shown.layout;
    ccb_error error;
    layout_read(&chip->segments.layout, chip->part, text, strlen(text), &error);
}

static void forget(chip_model *chip) {
    chip->segments.state = (segment_state){0};
}

static void assume_running(chip_model *chip) {
    chip->segments.state.arrived = (1U << DD_VALUES) - 1;
    chip->segments.state.reset_cleared = true;
}

/* ---- Latches -------------------------------------------------------------------------------- */

/* "Display Data and Output Pin Correspondence" */
static void sort_into_slots(segment_state *state, uint64_t pins, int commons) {
    memset(state->slots, 0, sizeof state->slots);
    int address = ADDRESS_OF(FIELD_D);
    for (int pin = 0; pins; pin++, pins >>= 1) {
        for (int common = 0; pins & 1 && common < commons; common++)
            state->slots[common] |= (uint64_t)image_bit(&state->image, address++) << pin;
    }
}

static void read_latches(chip_model *chip) {
    segment_state *state = &chip->segments.state;
    const duty_layout *duty = &chip->segments.layout.duties[state->duty];
    state->image = (bit_image){0};
    for (const transfer_layout *next = duty->transfers; next < duty->transfers + duty->count;
         next++)
        runs_unpack(next->runs, next->run_count, state->latches[next->dd], &state->image);
    sort_into_slots(state, chip->outputs.in_duty[state->duty].low, chip->part->duties[state->duty]);

    /* "System Reset": it is cleared once all the direction data has been transferred. */
    if ((state->arrived & duty->dd_mask) == duty->dd_mask)
        state->reset_cleared = true;
}

static int duty_after(const segment_driver *driver, int dd) {
    const wire_layout *layout = &driver->layout;
    if (!layout->has_duty_bit)
        return layout_find(layout, 0, dd) ? 0 : 1;
    return (int)bits_get(driver->state.latches[layout->duty_bit_dd], layout->duty_bit_position, 1);
}

static void latch(chip_model *chip, int dd, bits128 data) {
    segment_state *state = &chip->segments.state;
    bits128 bits = bits_newest(data, chip->segments.layout.latch_bits[dd]);
    bool is_news = !bits_equal(bits, state->latches[dd]) || !(state->arrived >> dd & 1);
    state->latches[dd] = bits;
    state->arrived |= 1U << dd;
    memmove(state->latest_dds + 1, state->latest_dds, MAX_TRANSFERS - 1);
    state->latest_dds[0] = (uint8_t)dd;
    state->latest_count += state->latest_count < MAX_TRANSFERS;
    int duty = duty_after(&chip->segments, dd);
    if (is_news || duty != state->duty) {
        state->duty = duty;
        read_latches(chip);
        chip_apply(chip);
    }

    const transfer_layout *transfer = layout_find(&chip->segments.layout, duty, dd);
    if (transfer && (transfer_holds(transfer, FIELD_S) || transfer_holds(transfer, FIELD_SP)))
        key_scan_mode_set(&chip->scan, chip->settings.asleep);
}

static int take_write(chip_model *chip, const write_transfer *write) {
    int dd = layout_dd_of(&chip->segments.layout, write->data);
    unsigned arrived_before = chip->segments.state.arrived;
    if (chip->segments.layout.latch_bits[dd])
        latch(chip, dd, write->data);
    segment_judge_write(chip, write, arrived_before);
    return chip->segments.state.duty;
}

static void describe(const chip_model *chip, bits128 data, int count, int duty, sentence *out) {
    const wire_layout *layout = &chip->segments.layout;
    int dd = layout_dd_of(layout, data);
    const transfer_layout *transfer = layout_find_any(layout, duty == 1, dd);
    if (!transfer || transfer->length != count)
        sentence_add(out, "%d bits: ", count);
    layout_put_dd(out, layout, dd);
    if (transfer)
        runs_describe(transfer->runs, transfer->run_count, chip->part->fields, data, out);
    else
        sentence_put(out, ", which no transfer has");
}

/* ---- Settings ------------------------------------------------------------------------------- */

static int code_value(const chip_model *chip, segment_table table) {
    return table_value(&chip->part->tables->codes[table], &chip->segments.state.image);
}

static void derive_ports(const chip_model *chip, chip_settings *settings, bool can_pwm) {
    const segment_state *state = &chip->segments.state;
    const uint64_t *word = state->image.word;
    int count = code_value(chip, TABLE_PORTS);
    for (int port = 0; port < count; port++) {
        int channel = (int)CODE(word[FIELD_PA] >> port & 1, word[FIELD_PB] >> port & 1);
        if (channel && can_pwm)
            settings->ports[port] = (port_setting){PORT_PWM, (uint8_t)word[FIELD_W1 + channel - 1]};
        else
            settings->ports[port].function = state->slots[0] >> port & 1 ? PORT_HIGH : PORT_LOW;
    }
    if (chip->part->tables->codes[TABLE_PORT_5].count)
        settings->ports[4].function = (uint8_t)code_value(chip, TABLE_PORT_5);
    settings->pwm_cycles = code_value(chip, TABLE_PWM);
}

static void derive_keys(const chip_model *chip, chip_settings *settings) {
    settings->keys_disabled = chip->segments.state.image.word[FIELD_KSC];
    settings->key_rows = (unsigned)code_value(chip, TABLE_KEY_ROWS);
    settings->standby_rows = settings->key_rows & (unsigned)code_value(chip, TABLE_STANDBY);
    if (settings->keys_reset)
        settings->standby_rows &= chip->powered ? chip->part->tables->rows_alive_in_reset : 0;
}

static void derive_settings(const chip_model *chip, chip_settings *settings) {
    const segment_tables *tables = chip->part->tables;
    const segment_state *state = &chip->segments.state;
    const uint64_t *word = state->image.word;

    bool reset = !chip->powered || !chip->reset_pin_high ||
                 !(state->reset_cleared || tables->lacks_power_on_reset);
    settings->display_reset = settings->keys_reset = settings->ports_reset = reset;
    settings->asleep = word[FIELD_S] || word[FIELD_SP] || word[FIELD_BU];

    bool slow_clock = word[FIELD_OC] && word[FIELD_EXF];
    settings->clock_enabled = !reset;
    settings->external_clock = word[FIELD_OC];
    settings->clock_chosen =
        !tables->lacks_power_on_reset || state->arrived >> chip->segments.layout.duty_bit_dd & 1;
    if (slow_clock)
        settings->typical_clock_hz = tables->slow_clock_hz;
    settings->vlcd_min_percent = tables->vlcd_min_percent[settings->external_clock];

    int ratio = slow_clock ? tables->slow_clock_ratio : 1;
    settings->commons = chip->part->duties[state->duty];
    settings->bias = settings->commons == 1 ? 1 : word[FIELD_DR] ? 2 : 3;
    settings->frame_cycles = code_value(chip, TABLE_FRAME) / ratio;
    settings->blink_cycles = code_value(chip, TABLE_BLINK) / ratio;
    settings->blinking = word[FIELD_BD] && !word[FIELD_SC];

    derive_keys(chip, settings);
    derive_ports(chip, settings, !slow_clock && !settings->asleep);
}

/* ---- The display ---------------------------------------------------------------------------- */

static bool run_frame(chip_model *chip, int64_t edges) {
    return divider_advance(&chip->frame, edges);
}

static bits128 slot_segments(const chip_model *chip) {
    const segment_state *state = &chip->segments.state;
    if (state->image.word[FIELD_SC])
        return (bits128){0};
    uint64_t blanked = chip->blink.step ? state->image.word[FIELD_BD] : 0;
    return (bits128){state->slots[chip->frame.step / 2] & ~blanked, 0};
}

static bool probe_latch(const chip_model *chip, int index, ccb_probe *probe) {
    const wire_layout *layout = &chip->segments.layout;
    if (index >= layout->latch_count)
        return false;
    int dd = layout->latch_dds[index];
    bits128 bits = bits_from_zero(chip->segments.state.latches[dd], layout->latch_bits[dd]);
    probe_set(probe, "latch_DD", layout->latch_bits[dd], bits.low);
    probe->value[1] = bits.high;
    for (int bit = 0; bit < layout->dd_bits; bit++)
        probe->name[(int)strlen("latch_DD") + bit] = dd >> bit & 1 ? '1' : '0';
    return true;
}

const chip_family segment_driver_family = {
    .init = init,
    .forget = forget,
    .assume_running = assume_running,
    .derive_settings = derive_settings,
    .write = take_write,
    .describe = describe,
    .run_frame = run_frame,
    .slot_segments = slot_segments,
    .shows_undefined = segment_shows_undefined,
    .explain_dark = segment_explain_dark,
    .probe = probe_latch,
};
