#include "sim/trace/recorder.h"

#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/trace/steps.h"

/* VCD cannot write an empty text. */
#define NO_TRANSFER " "

typedef struct {
    trace_scope *scope;
    step_writer *steps;
    unsigned output_watch;
    trace_signal **singles; /* the signals that are read one by one; ends with NULL */
    unsigned single_watch;
    const trace_signal *transfer; /* or NULL */
    bool transfer_lingers;
    int com1;
    bool com1_high;
} chip_recorder;

struct recorder {
    ccb_sim *sim;
    trace_tape *tape;
    time_span window;
    chip_recorder chips[CCB_MAX_CHIPS];
    int chip_count;
    unsigned watch;
    int observer;
    bool begun;
    bool ce_high;
    trace_focus focus;
};

static void record_singles(recorder *self, chip_recorder *chip, ccb_time now, unsigned what,
                           const uint8_t *levels) {
    for (trace_signal **next = chip->singles; *next; next++) {
        trace_signal *signal = *next;
        if (!(signal->watch & what))
            continue;
        signal_value value = signal_read(chip->scope->chip, levels, signal);
        if (self->begun && value.low == signal->last.low && value.high == signal->last.high)
            continue;
        signal->last = value;
        signal->moved = self->begun;
        tape_put_value(self->tape, now, signal, value);
    }
}

static void note_frame(recorder *self, chip_recorder *chip, ccb_time now, const uint8_t *levels) {
    bool com1_high = levels[chip->com1] == CCB_LEVEL_HIGH;
    if (com1_high && !chip->com1_high && chip == self->chips)
        focus_note_frame(&self->focus, now);
    chip->com1_high = com1_high;
}

static void record_chip(recorder *self, chip_recorder *chip, ccb_time now, unsigned what) {
    const uint8_t *levels = ccb_pin_levels(chip->scope->chip);
    if (what & chip->single_watch)
        record_singles(self, chip, now, what, levels);
    if (what & CCB_WATCH_SUPPLY)
        steps_read_rails(chip->steps);
    if (what & chip->output_watch) {
        steps_write(chip->steps, now, levels);
        note_frame(self, chip, now, levels);
    }
}

static void clear_transfer(recorder *self, chip_recorder *chip, ccb_time now) {
    tape_put_text(self->tape, now, chip->transfer, NO_TRANSFER);
    chip->transfer_lingers = false;
}

/* Leaves a mark where CE rises, for the text of the transfer. */
static void follow_ce(recorder *self, ccb_time now) {
    bool was_high = self->ce_high;
    self->ce_high = ccb_line_level(self->sim, CCB_CE) == CCB_1;
    if (was_high || !self->ce_high)
        return;
    for (chip_recorder *chip = self->chips; chip < self->chips + self->chip_count; chip++) {
        if (chip->transfer_lingers)
            clear_transfer(self, chip, now);
    }
    tape_mark(self->tape, now);
}

static void record_first_values(recorder *self) {
    ccb_time now = ccb_now(self->sim);
    for (chip_recorder *chip = self->chips; chip < self->chips + self->chip_count; chip++) {
        record_chip(self, chip, now, self->watch);
        if (chip->transfer)
            clear_transfer(self, chip, now);
    }
    follow_ce(self, now);
    self->window.start = now;
    self->begun = true;
}

static void on_change(void *user, ccb_chip *chip, unsigned what) {
    recorder *self = user;
    if (!self->begun) {
        record_first_values(self);
        return;
    }
    ccb_time now = ccb_now(self->sim);
    record_chip(self, &self->chips[ccb_chip_index(chip)], now, what);
    if (what & CCB_WATCH_BUS)
        follow_ce(self, now);
}

static void on_steady(void *user, ccb_chip *chip, const ccb_steady_steps *steady) {
    recorder *self = user;
    chip_recorder *own = &self->chips[ccb_chip_index(chip)];
    steps_write_steady(own->steps, steady);
    for (int i = 0; i < steady->count && focus_wants_frames(&self->focus); i++)
        note_frame(self, own, steady->times[i], steady->levels[i % steady->period]);
}

/* The text spans the pulse of CE. If the tape could not hold so long a pulse, it follows it. */
static void record_transfer(recorder *self, chip_recorder *chip, const char *text, ccb_time end) {
    bool spans = tape_put_text_at_mark(self->tape, chip->transfer, text);
    if (end > self->window.end)
        return;
    tape_put_text(self->tape, end, chip->transfer, spans ? NO_TRANSFER : text);
    chip->transfer_lingers = !spans;
}

static void on_transfer(void *user, const ccb_transfer *transfer) {
    recorder *self = user;
    if (!self->begun || transfer->end <= self->window.start || transfer->start > self->window.end)
        return;
    focus_note_transfer(&self->focus, transfer);
    for (int i = 0; i < self->chip_count; i++) {
        if (self->chips[i].transfer && (transfer->chip == i || transfer->chip < 0)) {
            char text[MAX_TEXT_LENGTH];
            ccb_describe(self->sim, transfer, text, sizeof text);
            record_transfer(self, &self->chips[i], text, transfer->end);
        }
    }
}

static void add_chip(recorder *self, trace_scope *scope) {
    chip_recorder *chip = &self->chips[self->chip_count++];
    chip->scope = scope;
    chip->steps = steps_new(scope, self->tape);
    chip->com1 = ccb_find_pin(ccb_chip_part(scope->chip), "COM1");
    chip->singles = allocate((size_t)scope->count + 1, sizeof(trace_signal *));
    int singles = 0;
    for (trace_signal *signal = scope->signals; signal < scope->signals + scope->count; signal++) {
        self->watch |= signal->watch;
        if (signal->source == SOURCE_OUTPUT) {
            chip->output_watch |= signal->watch;
        } else if (signal->source == SOURCE_TRANSFER) {
            chip->transfer = signal;
        } else {
            chip->single_watch |= signal->watch;
            chip->singles[singles++] = signal;
        }
    }
}

static void free_recorder(recorder *self) {
    for (int i = 0; i < self->chip_count; i++) {
        steps_free(self->chips[i].steps);
        free(self->chips[i].singles);
    }
    free(self);
}

recorder *recorder_start(ccb_sim *sim, signal_table *table, trace_tape *tape, time_span window) {
    recorder *self = allocate(1, sizeof *self);
    *self = (recorder){.sim = sim, .tape = tape, .window = window};
    for (int i = 0; i < table->count; i++)
        add_chip(self, &table->scopes[i]);

    self->observer = ccb_observe(sim, &(ccb_observer){.user = self,
                                                      .watch = self->watch,
                                                      .from = window.start,
                                                      .until = window.end,
                                                      .changed = on_change,
                                                      .transfer = on_transfer,
                                                      .steady = on_steady});
    if (self->observer < 0) {
        fail_with("%s", ccb_last_error(sim)->message);
        free_recorder(self);
        return NULL;
    }
    if (!self->begun && window.start <= ccb_now(sim))
        record_first_values(self);
    return self;
}

ccb_time recorder_next_event(const recorder *self) {
    if (!self->begun)
        return self->window.start;
    if (ccb_now(self->sim) >= self->window.end)
        return CCB_NEVER;
    return ccb_next_event(self->sim, self->watch);
}

time_span recorder_stop(recorder *self) {
    ccb_unobserve(self->sim, self->observer);
    /* A trace without any value does not open. */
    if (!self->begun)
        record_first_values(self);
    if (ccb_now(self->sim) < self->window.end)
        self->window.end = ccb_now(self->sim);
    tape_advance(self->tape, self->window.end);
    time_span shown = focus_span(&self->focus, self->window);
    free_recorder(self);
    return shown;
}
