#include "sim/measure/analyser.h"

#include <math.h>
#include <string.h>

#include "sim/measure/pulses.h"
#include "sim/support/lookup.h"

/* More edges than the start or the end of a dump can leave unexplained. */
enum { MANY_COM1_EDGES = 64, MANY_KS_EDGES = 16 };

void analyser_init(struct analyser *analyser, const ccb_part *part, ccb_time cycle) {
    memset(analyser, 0, sizeof *analyser);
    struct instant *at = &analyser->at;
    at->part = part;
    at->cycle = cycle;
    at->commons_moved = LONG_AGO;
    for (int pin = 0; pin < CCB_MAX_PINS; pin++)
        at->volts[pin] = at->before[pin] = NAN;
    for (int i = 0; i < COMMANDS_KEPT; i++)
        at->commands[i] = LONG_AGO;

    analyser->reset = find_reset_pin(part);
    analyser->ce = ccb_find_pin(part, "CE");
    frames_init(&analyser->frames, part);
    keyscan_init(&analyser->keyscan, part);
}

/* Leaves only the pins whose last value at this instant is a new one. */
static void drop_repeats(struct analyser *analyser) {
    const struct instant *at = &analyser->at;
    int kept = 0;
    for (int i = 0; i < analyser->changed_count; i++) {
        int pin = analyser->changed[i];
        analyser->fed[pin] = false;
        if (at->volts[pin] != at->before[pin] && !(isnan(at->volts[pin]) && isnan(at->before[pin])))
            analyser->changed[kept++] = pin;
    }
    analyser->changed_count = kept;
}

static void note_causes(struct analyser *analyser) {
    struct instant *at = &analyser->at;
    for (int i = 0; i < analyser->changed_count; i++) {
        int pin = analyser->changed[i];
        if (isnan(at->before[pin]))
            continue;
        if (at->part->pins[pin].common)
            at->commons_moved = at->now;
        if (pin == analyser->reset || (pin == analyser->ce && instant_fell(at, pin)))
            instant_note_command(at);
    }
}

static void step_logic_pin(struct analyser *analyser, int pin) {
    const struct instant *at = &analyser->at;
    const ccb_pin *about = &at->part->pins[pin];
    struct edges *edges = &analyser->edges[pin];
    if (!about->port && !about->key_scan)
        return;
    edges_step(edges, at, pin);
    if (about->key_scan)
        keyscan_edge(&analyser->keyscan, edges, at, pin, &analyser->findings);
    if (about->port && instant_rose(at, pin))
        pulses_rise(edges, at, pin, &analyser->findings);
}

static void settle(struct analyser *analyser) {
    struct instant *at = &analyser->at;
    drop_repeats(analyser);
    note_causes(analyser);
    frames_step(&analyser->frames, at, analyser->changed, analyser->changed_count,
                &analyser->findings);
    for (int i = 0; i < analyser->changed_count; i++)
        step_logic_pin(analyser, analyser->changed[i]);
    keyscan_step(&analyser->keyscan, at, &analyser->findings);

    for (int i = 0; i < analyser->changed_count; i++)
        at->before[analyser->changed[i]] = at->volts[analyser->changed[i]];
    analyser->changed_count = 0;
}

static void advance(struct analyser *analyser, ccb_time time) {
    if (time > analyser->at.now) {
        settle(analyser);
        analyser->at.now = time;
    }
}

void analyser_feed(struct analyser *analyser, ccb_time time, int pin, double volts) {
    advance(analyser, time);
    if (!analyser->fed[pin])
        analyser->changed[analyser->changed_count++] = pin;
    analyser->fed[pin] = true;
    analyser->at.volts[pin] = volts;
}

void analyser_finish(struct analyser *analyser, ccb_time time) {
    advance(analyser, time);
    settle(analyser);
}

const char *analyser_doubt(const struct analyser *analyser) {
    if (analyser->frames.com1_edges > MANY_COM1_EDGES && analyser->frames.steady_count == 0)
        return "COM1 moves, but no two frames in a row are alike";
    if (analyser->keyscan.edge_count > MANY_KS_EDGES && !analyser->keyscan.seen)
        return "the KS pins move, but not as a key scan: one after another, twice";
    if (analyser->findings.overflowed)
        return "there are too many different figures to list them all";
    return NULL;
}
