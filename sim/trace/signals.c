#include "sim/trace/signals.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"

const char *group_name(signal_group group) {
    static const char *const names[GROUP_COUNT] = {"bus",     "power",    "clock", "keys",
                                                   "commons", "segments", "ports", INNER_SCOPE};
    return names[group];
}

bool in_group(const trace_signal *signal, signal_group group) {
    return signal->groups >> group & 1;
}

bool is_inner(const trace_signal *signal) {
    return !signal->pin_name;
}

static trace_signal *add_signal(trace_scope *scope, const char *name, signal_source source) {
    scope->signals = reallocate(scope->signals, (size_t)scope->count + 1, sizeof *scope->signals);
    trace_signal *signal = &scope->signals[scope->count++];
    *signal = (trace_signal){.type = SIGNAL_WIRE, .width = 1, .source = source};
    snprintf(signal->name, sizeof signal->name, "%s", name);
    return signal;
}

static void place(trace_signal *signal, signal_group group, unsigned watch) {
    signal->groups |= 1U << group;
    signal->watch |= watch;
}

static void place_output(trace_signal *signal, const ccb_pin *pin) {
    signal->source = SOURCE_OUTPUT;
    if (pin->key_scan)
        place(signal, GROUP_KEYS, CCB_WATCH_KEYS);
    if (pin->common)
        place(signal, GROUP_COMMONS, CCB_WATCH_OUTPUTS);
    if (pin->segment)
        place(signal, GROUP_SEGMENTS, CCB_WATCH_OUTPUTS);
    if (pin->port)
        place(signal, GROUP_PORTS, CCB_WATCH_OUTPUTS);
    if (pin->kind == CCB_PIN_LCD)
        signal->watch |= CCB_WATCH_SUPPLY;
}

static void add_pin(trace_scope *scope, const ccb_pin *pin, int index) {
    trace_signal *signal = add_signal(scope, pin->signal, SOURCE_PIN);
    signal->pin_name = pin->name;
    signal->index = index;
    if (pin->kind == CCB_PIN_LCD || pin->kind == CCB_PIN_SUPPLY)
        signal->type = SIGNAL_VOLTS;

    if (is_output_pin(pin))
        place_output(signal, pin);
    else if (pin->kind == CCB_PIN_BUS)
        place(signal, GROUP_BUS, CCB_WATCH_BUS);
    else if (pin->kind == CCB_PIN_CLOCK)
        place(signal, GROUP_CLOCK, CCB_WATCH_CLOCK);
    else if (is_key_input(pin))
        place(signal, GROUP_KEYS, CCB_WATCH_KEYS);
    else
        place(signal, GROUP_POWER, CCB_WATCH_SUPPLY);
}

static void add_inner_signals(trace_scope *scope) {
    trace_signal *transfer = add_signal(scope, "transfer", SOURCE_TRANSFER);
    transfer->type = SIGNAL_TEXT;
    place(transfer, GROUP_BUS, CCB_WATCH_BUS);
    place(add_signal(scope, "clock", SOURCE_CLOCK), GROUP_CLOCK, CCB_WATCH_CLOCK);

    ccb_probe probe;
    for (int i = 0; ccb_probe_at(scope->chip, i, &probe); i++) {
        trace_signal *signal = add_signal(scope, probe.name, SOURCE_PROBE);
        signal->type = probe.width > 1 ? SIGNAL_VECTOR : SIGNAL_WIRE;
        signal->width = probe.width;
        signal->index = i;
        place(signal, GROUP_STATE, CCB_WATCH_STATE);
    }
}

static bool has_scope(const signal_table *table, const char *name) {
    for (int i = 0; i < table->count; i++) {
        if (strcmp(table->scopes[i].name, name) == 0)
            return true;
    }
    return false;
}

/* Neither VCD nor .gtkw can quote a name, so it keeps only what is plain in both. */
static void name_scope(const signal_table *table, trace_scope *scope) {
    size_t length = 0;
    for (const char *c = ccb_chip_name(scope->chip); *c; c++)
        scope->name[length++] = isalnum((unsigned char)*c) ? *c : '_';
    while (has_scope(table, scope->name))
        scope->name[length++] = '_';
}

void signals_list(signal_table *table, ccb_sim *sim) {
    *table = (signal_table){0};
    for (; table->count < ccb_chip_count(sim); table->count++) {
        trace_scope *scope = &table->scopes[table->count];
        scope->chip = ccb_chip_at(sim, table->count);
        name_scope(table, scope);
        const ccb_part *part = ccb_chip_part(scope->chip);
        for (int i = 0; i < part->pin_count; i++)
            add_pin(scope, &part->pins[i], i);
        add_inner_signals(scope);
    }
}

void signals_keep_chosen(signal_table *table) {
    int number = 0;
    for (trace_scope *scope = table->scopes; scope < table->scopes + table->count; scope++) {
        int kept = 0;
        for (int i = 0; i < scope->count; i++) {
            if (scope->signals[i].chosen) {
                scope->signals[i].number = number++;
                scope->signals[kept++] = scope->signals[i];
            }
        }
        scope->count = kept;
    }
}

void signals_free(signal_table *table) {
    for (int i = 0; i < table->count; i++)
        free(table->scopes[i].signals);
}

ccb_logic logic_of_level(uint8_t level) {
    switch (level) {
    case CCB_LEVEL_LOW:
        return CCB_0;
    case CCB_LEVEL_HIGH:
        return CCB_1;
    case CCB_LEVEL_Z:
        return CCB_Z;
    default:
        return CCB_X;
    }
}

int32_t microvolts_of(double volts) {
    return (int32_t)lround(volts * 1e6);
}

uint64_t millivolts_of(int64_t microvolts) {
    return (uint64_t)(microvolts + 500) / 1000;
}

signal_value signal_read(ccb_chip *chip, const uint8_t *levels, const trace_signal *signal) {
    if (signal->source == SOURCE_PROBE) {
        ccb_probe probe;
        ccb_probe_at(chip, signal->index, &probe);
        return (signal_value){probe.value[0], probe.value[1]};
    }
    if (signal->source == SOURCE_CLOCK)
        return (signal_value){.low = ccb_clock_level(chip)};
    if (signal->type == SIGNAL_VOLTS)
        return (signal_value){.low =
                                  millivolts_of(microvolts_of(ccb_pin_volts(chip, signal->index)))};
    return (signal_value){.low = logic_of_level(levels[signal->index])};
}
