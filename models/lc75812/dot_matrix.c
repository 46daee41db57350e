#include "models/lc75812/dot_matrix.h"

#include <string.h>

#include "models/lc75812/decoder.h"
#include "models/lc75812/generator.h"

/* "Allowable Operating Range": with the contrast adjustment circuit in use. */
enum { VLCD_MIN_WITH_CONTRAST_MV = 7000 };

static void init(chip_model *chip) {
    font_load_builtin(&chip->dots.font);
}

static void forget(chip_model *chip) {
    chip->dots.state = (dot_matrix_state){0};
}

static void assume_running(chip_model *chip) {
    dot_matrix_state *state = &chip->dots.state;
    state->executed = (1U << INSTRUCTION_CODES) - 1;
    state->image.word[FIELD_M] = state->image.word[FIELD_A] = 1;
    state->image.word[FIELD_DG] = low_bits(DIGITS);
    state->image.word[FIELD_KC] = low_bits(MAX_KEY_ROWS);
    memset(state->rams[DCRAM].bytes, ' ', DCRAM_BYTES);
    state->rams[DCRAM].written = state->rams[ADRAM].written = UINT64_MAX;
    state->cgram_written = UINT16_MAX;
}

static int code_value(const chip_model *chip, dot_matrix_table table) {
    return table_value(&dot_matrix_tables[table], &chip->dots.state.image);
}

/* KS1/P1, KS2/P2 and KS7/P3. */
static void derive_keys_and_ports(const chip_model *chip, chip_settings *settings) {
    static const int port_rows[] = {0, 1, 6};
    const uint64_t *word = chip->dots.state.image.word;
    settings->key_rows = (unsigned)low_bits(MAX_KEY_ROWS);
    for (int port = 0; port < LENGTH_OF(port_rows); port++) {
        if (!(word[FIELD_KP] >> port & 1))
            continue;
        settings->key_rows &= ~(1U << port_rows[port]);
        settings->ports[port].function =
            (uint8_t)code_value(chip, (dot_matrix_table)(DOTS_PORT_1 + port));
        settings->ports[port].width = (uint8_t)word[FIELD_W1 + port];
    }
    settings->standby_rows =
        settings->keys_reset ? 0 : settings->key_rows & (unsigned)word[FIELD_KC];
    settings->pwm_cycles = code_value(chip, DOTS_PWM);
}

/* "System Reset": each part of it ends with an instruction of its own. */
static void derive_settings(const chip_model *chip, chip_settings *settings) {
    const dot_matrix_state *state = &chip->dots.state;
    const uint64_t *word = state->image.word;
    settings->display_reset = !chip->reset_pin_high || !has_executed(state, DISPLAY_ON_OFF);
    settings->keys_reset = !chip->reset_pin_high || !has_executed(state, SET_PORTS);
    settings->ports_reset = settings->keys_reset;
    settings->asleep = word[FIELD_SP];
    settings->drivers_low = word[FIELD_SC];

    settings->clock_enabled = settings->clock_chosen = has_executed(state, SET_TECHNIQUE);
    settings->external_clock = word[FIELD_OC];

    settings->commons = chip->part->duties[word[FIELD_DT]];
    settings->bias = 4;
    settings->frame_cycles = settings->commons * code_value(chip, DOTS_SLOT);
    if (word[FIELD_CTC]) {
        settings->contrast_percent = code_value(chip, DOTS_CONTRAST);
        settings->vlcd_min_mv = VLCD_MIN_WITH_CONTRAST_MV;
    }
    derive_keys_and_ports(chip, settings);
}

static void hold_frame(chip_model *chip) {
    dot_matrix_state *state = &chip->dots.state;
    memset(state->row_buffer, 0, sizeof state->row_buffer);
    state->segment_latch = (bits128){0};
}

static bits128 slot_segments(const chip_model *chip) {
    return chip->dots.state.segment_latch;
}

static void describe(const chip_model *chip, bits128 data, int count, int format, sentence *out) {
    bool known = format >= 0 && format <= UNKNOWN_INSTRUCTION;
    instruction_describe(chip->part->fields, known ? (instruction)format : instruction_in(data),
                         data, count, out);
}

static void explain_dark(const chip_model *chip, sentence *out) {
    const dot_matrix_state *state = &chip->dots.state;
    const uint64_t *word = state->image.word;
    if (!has_executed(state, SET_TECHNIQUE))
        sentence_put(out, "reset not cleared: set display technique never arrived");
    else if (!has_executed(state, DISPLAY_ON_OFF))
        sentence_put(out, "reset not cleared: display on/off control was never executed");
    else if (word[FIELD_SP])
        sentence_put(out, "sleep mode: SP=1");
    else if (word[FIELD_SC])
        sentence_put(out, "SC=1 holds COM and S at VLCD4");
    else if (!word[FIELD_M] && !word[FIELD_A])
        sentence_put(out, "M=0 and A=0 turn all data off");
    else if (!word[FIELD_DG])
        sentence_put(out, "DG1 to DG13 are 0, so no digit is on");
    else if (!word[FIELD_M])
        sentence_put(out, "M=0 turns the characters off, and the ADATA that is shown is all 0");
    else if (generator_shows_undefined(chip, NULL))
        sentence_put(out, "the digits that are on show memory that was never written");
    else
        sentence_put(out, "the digits that are on show blank characters");
}

static bool probe(const chip_model *chip, int index, ccb_probe *out) {
    const dot_matrix_state *state = &chip->dots.state;
    switch (index) {
    case 0:
        return probe_set(out, "busy", 1, state->running.elapsed < state->running.cycles);
    case 1:
        return probe_set(out, "increment_mode", 1, state->incrementing);
    case 2:
        return probe_set(out, "write_address", 6, (uint64_t)state->write_address);
    case 3:
        return probe_set(out, "AC_DCRAM", 6, (uint64_t)state->rams[DCRAM].first_shown);
    case 4:
        return probe_set(out, "AC_ADRAM", 4, (uint64_t)state->rams[ADRAM].first_shown);
    default:
        return false;
    }
}

const chip_family dot_matrix_family = {
    .init = init,
    .forget = forget,
    .assume_running = assume_running,
    .derive_settings = derive_settings,
    .write = decoder_write,
    .describe = describe,
    .edges_left = decoder_edges_left,
    .run = decoder_advance,
    .run_frame = generator_run,
    .hold_frame = hold_frame,
    .slot_segments = slot_segments,
    .shows_undefined = generator_shows_undefined,
    .shows_unknown_glyph = generator_shows_unknown_glyph,
    .explain_dark = explain_dark,
    .probe = probe,
};
