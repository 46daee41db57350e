#include "models/lc75812/decoder.h"

#include "models/lc75812/instruction_rules.h"

/* The datasheet's times are multiples of 13.5 us at 300 kHz. That is 4.05 cycles, and the model
 * takes 4 (assumed). */
enum { BEAT_CYCLES = 4, BEAT_NANOSECONDS = 13500, RATED_HZ = 300000 };
enum { USUAL_BEATS = 2, FIRST_TECHNIQUE_BEATS = 8 };

static bool writes_bytes(instruction kind) {
    return is_ram_write(kind) || kind == NEXT_BYTE || kind == LAST_BYTE;
}

/* ---- Effects -------------------------------------------------------------------------------- */

static int within(int address, int size) {
    return address < size ? address : 0;
}

static void write_byte(dot_matrix_state *state, uint8_t byte) {
    display_ram *ram = &state->rams[state->target];
    ram->bytes[state->write_address] = byte;
    ram->written |= UINT64_C(1) << state->write_address;
    state->write_address = (state->write_address + 1) % ram_size(state->target);
}

static bool alters_ram(const dot_matrix_state *state, const ram_data *data) {
    const display_ram *ram = &state->rams[state->target];
    for (int i = 0; i < data->count; i++) {
        int address = (state->write_address + i) % ram_size(state->target);
        if (ram->bytes[address] != data->bytes[i] || !(ram->written >> address & 1))
            return true;
    }
    return false;
}

static void shift_window(dot_matrix_state *state, ram_id ram, bool right) {
    int *first = &state->rams[ram].first_shown;
    *first = (*first + (right ? ram_size(ram) - 1 : 1)) % ram_size(ram);
}

static void take_effect(chip_model *chip) {
    dot_matrix_state *state = &chip->dots.state;
    instruction kind = state->running.kind;
    bits128 data = state->running.data;
    int last = (int)bits_get(data, LAST_BYTE_AT, 4);
    int address = (int)bits_get(data, ADDRESS_AT, 8);

    state->executed |= 1U << kind;
    runs_unpack(instruction_formats[kind].runs, instruction_formats[kind].run_count, data,
                &state->image);
    if (kind == DISPLAY_ON_OFF) {
        key_scan_mode_set(&chip->scan, state->image.word[FIELD_SP]);
    } else if (kind == DISPLAY_SHIFT) {
        if (last & SHIFT_M)
            shift_window(state, DCRAM, last & SHIFT_RIGHT);
        if (last & SHIFT_A)
            shift_window(state, ADRAM, last & SHIFT_RIGHT);
    } else if (kind == SET_AC) {
        state->rams[DCRAM].first_shown = within(address & 0x3F, DCRAM_BYTES);
        state->rams[ADRAM].first_shown = within(last, ADRAM_BYTES);
    } else if (kind == WRITE_CGRAM) {
        int code = within(address, CGRAM_CODES);
        state->cgram[code] = bits_get(data, CGRAM_DOTS_AT, DOT_ROWS * DOT_COLUMNS);
        state->cgram_written |= 1U << code;
    }
}

/* ---- Execution ------------------------------------------------------------------------------ */

/* A write takes one beat, and then one for each byte. */
static int beats_for(const dot_matrix_state *state, const execution *next) {
    switch (next->kind) {
    case SET_TECHNIQUE:
        return has_executed(state, SET_TECHNIQUE) ? 0 : FIRST_TECHNIQUE_BEATS;
    case DISPLAY_ON_OFF: {
        bit_image sent = {0};
        const instruction_format *format = &instruction_formats[DISPLAY_ON_OFF];
        runs_unpack(format->runs, format->run_count, next->data, &sent);
        return sent.word[FIELD_SP] && !state->image.word[FIELD_SP] ? USUAL_BEATS : 0;
    }
    case SET_CONTRAST:
    case SET_PORTS:
        return 0;
    default:
        return writes_bytes(next->kind) ? 1 + next->ram.count : USUAL_BEATS;
    }
}

static void begin(chip_model *chip, instruction kind, const write_transfer *write) {
    dot_matrix_state *state = &chip->dots.state;
    execution next = {.kind = kind, .data = write->data, .began = write->to->now};
    if (writes_bytes(kind))
        next.ram = ram_data_in(kind, write->data, write->count);
    int beats = beats_for(state, &next);
    next.cycles = beats * BEAT_CYCLES;
    next.nanoseconds = beats * BEAT_NANOSECONDS;
    state->running = next;

    if (is_ram_write(kind)) {
        state->target = kind == WRITE_DCRAM ? DCRAM : ADRAM;
        state->write_address = within(next.ram.address, ram_size(state->target));
        state->incrementing = write_mode_in(write->data) == INCREMENT;
    } else if (kind == LAST_BYTE) {
        state->incrementing = false;
    }
    /* ccb_look() finishes the instruction, so to it all the bytes come now. */
    if (writes_bytes(kind) && alters_ram(state, &next.ram))
        chip->changed |= CCB_WATCH_GLASS;
    /* The first "set display technique" has to start the clock that times it. */
    if (beats == 0 || kind == SET_TECHNIQUE) {
        take_effect(chip);
        chip_apply(chip);
    }
}

/* In increment mode only the number of bits tells a data byte from the closing transfer. */
static instruction recognise(const dot_matrix_state *state, const write_transfer *write) {
    instruction kind = instruction_in(write->data);
    if (!state->incrementing)
        return kind;
    if (write->count < instruction_formats[LAST_BYTE].bits)
        return NEXT_BYTE;
    return kind == (state->target == DCRAM ? WRITE_DCRAM : WRITE_ADRAM) ? LAST_BYTE : kind;
}

int decoder_write(chip_model *chip, const write_transfer *write) {
    instruction kind = recognise(&chip->dots.state, write);
    judge_format(chip, kind, write);
    if (!is_dropped(chip, kind, write)) {
        begin(chip, kind, write);
        judge_operands(chip, kind, write);
    }
    return (int)kind;
}

int64_t decoder_edges_left(const chip_model *chip) {
    const execution *running = &chip->dots.state.running;
    if (running->elapsed == running->cycles)
        return NO_EDGE;
    if (!writes_bytes(running->kind))
        return running->cycles - running->elapsed;
    int next_beat = running->elapsed / BEAT_CYCLES + 1;
    return (next_beat < USUAL_BEATS ? USUAL_BEATS : next_beat) * BEAT_CYCLES - running->elapsed;
}

work_done decoder_advance(chip_model *chip, int64_t edges) {
    dot_matrix_state *state = &chip->dots.state;
    execution *running = &state->running;
    int64_t left = decoder_edges_left(chip);
    if (left == NO_EDGE)
        return DID_NOTHING;
    running->elapsed += (int)edges;
    if (edges < left)
        return DID_NOTHING;
    chip->changed |= CCB_WATCH_STATE;
    if (writes_bytes(running->kind))
        write_byte(state, running->ram.bytes[running->elapsed / BEAT_CYCLES - USUAL_BEATS]);
    if (running->elapsed == running->cycles)
        take_effect(chip);
    return writes_bytes(running->kind) ? WROTE_MEMORY : WROTE_SETTINGS;
}

ccb_time execution_time(const execution *running, double clock_hz) {
    double picoseconds = (double)(running->nanoseconds * CCB_NS);
    return (ccb_time)(clock_hz > 0 ? picoseconds * RATED_HZ / clock_hz : picoseconds);
}
