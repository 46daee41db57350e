#include "sim/trace/steps.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

enum {
    WORDS = CCB_MAX_PINS / sizeof(uint64_t),
    LEVELS = CCB_LEVEL_Z + 1,
    SLOT_BITS = 9,
    SLOTS = 1 << SLOT_BITS,
    STORE_BYTES = 512 << 10,
};

typedef union {
    uint8_t pins[CCB_MAX_PINS];
    uint64_t words[WORDS];
} pin_bytes;

/* All that the values of the outputs follow from. */
typedef struct {
    pin_bytes levels;
    int32_t low_microvolts, high_microvolts;
} snapshot;

typedef struct {
    snapshot before, after;
    const char *encoded; /* NULL in a free slot */
    size_t size;
} step;

/* What is written for one pin at each of its levels, between the present rails. */
typedef struct {
    int pin;
    uint64_t values[LEVELS];
    uint8_t sizes[LEVELS];
    char bytes[LEVELS][MAX_PIN_BYTES];
} pin_spelling;

struct step_writer {
    const trace_scope *scope;
    trace_tape *tape;
    pin_bytes mask; /* 0xFF for the pins that are traced */
    bool begun;
    int32_t low_microvolts, high_microvolts;
    pin_spelling spellings[CCB_MAX_PINS];
    int spelt; /* 0 after a change of the rails */
    snapshot last;
    uint64_t last_hash;
    step slots[SLOTS];
    int steps;
    char store[STORE_BYTES];
    size_t stored;
};

step_writer *steps_new(const trace_scope *scope, trace_tape *tape) {
    step_writer *writer = allocate(1, sizeof *writer);
    writer->scope = scope;
    writer->tape = tape;
    for (int i = 0; i < scope->count; i++) {
        if (scope->signals[i].source == SOURCE_OUTPUT)
            writer->mask.pins[scope->signals[i].index] = 0xFF;
    }
    return writer;
}

void steps_free(step_writer *writer) {
    free(writer);
}

void steps_read_rails(step_writer *writer) {
    double low = 0;
    double high = 0;
    ccb_lcd_rails(writer->scope->chip, &low, &high);
    if (writer->low_microvolts != microvolts_of(low) ||
        writer->high_microvolts != microvolts_of(high))
        writer->spelt = 0;
    writer->low_microvolts = microvolts_of(low);
    writer->high_microvolts = microvolts_of(high);
}

static void take_snapshot(const step_writer *writer, const uint8_t *levels, snapshot *now) {
    for (int i = 0; i < CCB_MAX_PINS; i++)
        now->levels.pins[i] = levels[i] & writer->mask.pins[i];
    now->low_microvolts = writer->low_microvolts;
    now->high_microvolts = writer->high_microvolts;
}

static bool same(const snapshot *a, const snapshot *b) {
    return memcmp(a, b, sizeof *a) == 0;
}

/* Only the top bits are well mixed. Each word has a factor of its own, so that the multiplications
 * do not wait for one another. */
static uint64_t hash_of(const snapshot *state) {
    const uint64_t golden_ratio = UINT64_C(0x9E3779B97F4A7C15);
    uint64_t hash = (uint64_t)state->high_microvolts * golden_ratio;
    for (uint64_t i = 0; i < WORDS; i++)
        hash += state->levels.words[i] * (golden_ratio * (2 * i + 3));
    return hash;
}

static uint64_t value_in(const snapshot *state, const trace_signal *signal) {
    uint8_t level = state->levels.pins[signal->index];
    if (signal->type == SIGNAL_WIRE)
        return logic_of_level(level);
    if (level > CCB_LEVEL_HIGH)
        return 0;
    int64_t span = state->high_microvolts - state->low_microvolts;
    return millivolts_of(state->low_microvolts + span * level / CCB_LEVEL_HIGH);
}

/* `before` is NULL for the first values. Returns the end. */
static char *encode(const step_writer *writer, const snapshot *before, const snapshot *after,
                    char *at) {
    for (int i = 0; i < writer->scope->count; i++) {
        const trace_signal *signal = &writer->scope->signals[i];
        if (signal->source != SOURCE_OUTPUT)
            continue;
        uint64_t value = value_in(after, signal);
        if (!before || value != value_in(before, signal))
            at = writer->tape->format->put_value(at, signal, (signal_value){.low = value});
    }
    return at;
}

static void spell_pins(step_writer *writer) {
    snapshot state = writer->last;
    for (int i = 0; i < writer->scope->count; i++) {
        const trace_signal *signal = &writer->scope->signals[i];
        if (signal->source != SOURCE_OUTPUT)
            continue;
        pin_spelling *spelling = &writer->spellings[writer->spelt++];
        spelling->pin = signal->index;
        for (int level = 0; level < LEVELS; level++) {
            char *bytes = spelling->bytes[level];
            state.levels.pins[signal->index] = (uint8_t)level;
            signal_value value = {.low = spelling->values[level] = value_in(&state, signal)};
            char *end = writer->tape->format->put_value(bytes, signal, value);
            spelling->sizes[level] = (uint8_t)(end - bytes);
        }
    }
}

/* A display that keeps changing makes new steps all the time, but between the same rails. */
static char *encode_step(step_writer *writer, const snapshot *after, char *at) {
    const snapshot *before = &writer->last;
    if (before->low_microvolts != after->low_microvolts ||
        before->high_microvolts != after->high_microvolts)
        return encode(writer, before, after, at);
    if (!writer->spelt)
        spell_pins(writer);
    const pin_spelling *end = writer->spellings + writer->spelt;
    for (const pin_spelling *next = writer->spellings; next < end; next++) {
        uint8_t level = after->levels.pins[next->pin];
        bool changed = next->values[level] != next->values[before->levels.pins[next->pin]];
        memcpy(at, next->bytes[level], MAX_PIN_BYTES);
        at += (size_t)changed * next->sizes[level];
    }
    return at;
}

/* Old steps are of no use once the display has changed, so a full cache simply starts again. */
static void make_room(step_writer *writer, int steps) {
    if (writer->steps + steps <= SLOTS / 2 &&
        writer->stored + (size_t)steps * MAX_ENCODED_BYTES <= STORE_BYTES)
        return;
    for (int i = 0; i < SLOTS; i++)
        writer->slots[i].encoded = NULL;
    writer->steps = 0;
    writer->stored = 0;
}

static const step *find_step(step_writer *writer, const snapshot *after, uint64_t hash) {
    size_t slot = (hash + 3 * writer->last_hash) >> (64 - SLOT_BITS);
    for (; writer->slots[slot].encoded; slot = (slot + 1) % SLOTS) {
        const step *known = &writer->slots[slot];
        if (same(&known->after, after) && same(&known->before, &writer->last))
            return known;
    }
    char *encoded = writer->store + writer->stored;
    size_t size = (size_t)(encode_step(writer, after, encoded) - encoded);
    writer->slots[slot] = (step){writer->last, *after, encoded, size};
    writer->steps++;
    writer->stored += size;
    return &writer->slots[slot];
}

/* The step is valid until the next make_room(). */
static const step *step_to(step_writer *writer, const uint8_t *levels) {
    snapshot state;
    take_snapshot(writer, levels, &state);
    uint64_t hash = hash_of(&state);
    const step *taken = find_step(writer, &state, hash);
    writer->last = state;
    writer->last_hash = hash;
    return taken;
}

static void copy_step(trace_tape *tape, ccb_time now, const step *taken) {
    if (!taken->size)
        return;
    tape_advance(tape, now);
    memcpy(tape->end, taken->encoded, taken->size);
    tape->end += taken->size;
}

static void resume_from(step_writer *writer, const uint8_t *levels) {
    take_snapshot(writer, levels, &writer->last);
    writer->last_hash = hash_of(&writer->last);
}

void steps_write(step_writer *writer, ccb_time now, const uint8_t *levels) {
    if (writer->begun) {
        make_room(writer, 1);
        copy_step(writer->tape, now, step_to(writer, levels));
        return;
    }
    resume_from(writer, levels);
    tape_advance(writer->tape, now);
    writer->tape->end = encode(writer, NULL, &writer->last, writer->tape->end);
    writer->begun = true;
}

void steps_write_steady(step_writer *writer, const ccb_steady_steps *steady) {
    const step *frame[2 * CCB_MAX_COMMONS];
    int period = steady->period;
    steps_write(writer, steady->times[0], steady->levels[0]);
    make_room(writer, period);
    for (int i = 0; i < period; i++)
        frame[i] = step_to(writer, steady->levels[(i + 1) % period]);

    for (int first = 1; first < steady->count; first += period) {
        for (int i = 0; i < period && first + i < steady->count; i++)
            copy_step(writer->tape, steady->times[first + i], frame[i]);
    }
    resume_from(writer, steady->levels[(steady->count - 1) % period]);
}
