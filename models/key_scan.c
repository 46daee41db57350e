#include "models/key_scan.h"

static bool is_pulsing(const key_scan *scan, const scan_timing *timing) {
    return scan->state == SCAN_RUNNING && scan->count < 2 * timing->rows * timing->pulse;
}

int64_t key_scan_edges_left(const key_scan *scan, const scan_timing *timing, unsigned key_inputs) {
    if (is_pulsing(scan, timing))
        return timing->pulse - scan->count % timing->pulse;
    if (scan->state == SCAN_RUNNING)
        return timing->request - scan->count;
    return scan->state == SCAN_IDLE && key_inputs ? 1 : NO_EDGE;
}

static void start(key_scan *scan, bool asleep) {
    *scan = (key_scan){.state = SCAN_RUNNING, .sleep_acknowledge = asleep};
}

static void end_pulse(key_scan *scan, const scan_timing *timing, scan_inputs inputs) {
    int slot = scan->count / timing->pulse - 1;
    int row = slot % timing->rows;
    if (inputs.standby_rows >> row & 1)
        scan->passes[slot / timing->rows] |= (uint64_t)inputs.key_inputs << (row * KEY_COLUMNS);
}

static void decide(key_scan *scan, scan_inputs inputs) {
    if (!inputs.key_inputs)
        *scan = (key_scan){0};
    else if (scan->passes[0] == scan->passes[1] && scan->passes[0])
        scan->state = SCAN_REQUESTING;
    else
        start(scan, inputs.asleep);
}

bool key_scan_advance(key_scan *scan, const scan_timing *timing, scan_inputs inputs,
                      int64_t edges) {
    bool acts = edges == key_scan_edges_left(scan, timing, inputs.key_inputs);
    if (scan->state == SCAN_RUNNING)
        scan->count += (int)edges;
    if (!acts)
        return false;
    if (scan->state == SCAN_IDLE)
        start(scan, inputs.asleep);
    else if (scan->count < timing->request)
        end_pulse(scan, timing, inputs);
    else
        decide(scan, inputs);
    return true;
}

unsigned key_scan_rows(const key_scan *scan, const scan_timing *timing, unsigned standby_rows) {
    if (!is_pulsing(scan, timing))
        return standby_rows;
    return standby_rows & 1U << (scan->count / timing->pulse % timing->rows);
}

uint64_t key_scan_data(const key_scan *scan, const scan_timing *timing) {
    if (scan->state != SCAN_REQUESTING)
        return 0;
    return scan->passes[0] | (uint64_t)scan->sleep_acknowledge << (timing->rows * KEY_COLUMNS);
}

void key_scan_mode_set(key_scan *scan, bool asleep) {
    if (scan->state == SCAN_REQUESTING)
        scan->sleep_acknowledge = asleep;
}
