/* The timing of the key scan, awake and asleep, on each clock. */
#include <math.h>

#include "sim/check/keypad.h"
#include "sim/check/suites.h"

static const char HEADING[] = "Key Scan Operation Functions";

static void record_cycles(struct bench *bench, ccb_grade grade, const char *name, int expected,
                          phrase measured) {
    bench_record(bench, HEADING, grade, phrase_of("%s", name), phrase_of("%dT", expected),
                 measured);
}

/* A scan starts on the first edge after its cause, so the part of a cycle does not count. */
static phrase whole_cycles_to_request(struct bench *bench) {
    ccb_time start = ccb_now(bench->sim);
    if (!keypad_wait(bench))
        return phrase_of("none");
    double cycles = (double)(ccb_now(bench->sim) - start) * bench->hz / (double)CCB_S;
    return phrase_of("%gT", ceil(cycles - 1e-3) - 1);
}

static void finish_press(struct bench *bench, int kd) {
    keypad_press(bench, kd, false);
    if (keypad_wait(bench))
        keypad_read(bench, false);
}

static void check_one_scan(struct bench *bench, const struct key_scan *keys) {
    listen_begin(bench);
    bench_wait(bench, 10);
    keypad_press(bench, 13, true);
    phrase from_press = whole_cycles_to_request(bench);
    listen_end(bench);

    record_cycles(bench, keys->shape_grade, "one KS pulse", keys->pulse,
                  heard_figure(bench, FIGURE_KEY_PULSE, NULL));
    record_cycles(bench, CCB_GRADE_DATASHEET, "key scan period", keys->pass,
                  heard_figure(bench, FIGURE_KEY_PERIOD, NULL));
    record_cycles(bench, CCB_GRADE_DATASHEET, "start of the scan to the request", keys->request,
                  heard_figure(bench, FIGURE_REQUEST, NULL));
    record_cycles(bench, CCB_GRADE_ASSUMED, "press to the request, in whole cycles", keys->request,
                  from_press);

    keypad_read(bench, false);
    record_cycles(bench, CCB_GRADE_CAPTURED, "read to the next request, key held", keys->request,
                  whole_cycles_to_request(bench));
    finish_press(bench, 13);
}

/* The second key comes after the first pass has looked at its row. */
static void check_retry(struct bench *bench, const struct key_scan *keys) {
    listen_begin(bench);
    bench_wait(bench, 10);
    keypad_press(bench, 30, true);
    bench_wait(bench, 2 * keys->pulse);
    keypad_press(bench, 1, true);
    keypad_wait(bench);
    listen_end(bench);
    record_cycles(bench, CCB_GRADE_DATASHEET, "request when the passes disagree once", keys->retry,
                  heard_figure(bench, FIGURE_RETRY, NULL));
    keypad_press(bench, 1, false);
    finish_press(bench, 30);
}

/* Bit n is KSn. */
static unsigned high_rows(struct bench *bench) {
    const uint8_t *levels = ccb_pin_levels(bench->chip);
    unsigned rows = 0;
    for (int pin = 0; pin < bench->part->pin_count; pin++)
        rows |= (unsigned)(levels[pin] == CCB_LEVEL_HIGH) << bench->part->pins[pin].key_scan;
    return rows & ~1U;
}

static void add_rows(phrase *to, unsigned rows) {
    phrase numbers = {""};
    for (int row = 1, length = 0; rows >> row; row++) {
        if (rows >> row & 1)
            numbers.text[length++] = (char)('0' + row);
    }
    phrase_add(to, "%s", rows ? numbers.text : "-");
}

/* Follows the KS pins from change to change, until they stand by again. */
static phrase follow_scan(struct bench *bench, int kd, ccb_time *length) {
    const unsigned standby = high_rows(bench);
    const ccb_time deadline = ccb_now(bench->sim) + bench_cycles(bench, bench->sheet->keys.retry);
    phrase order = {""};
    ccb_time start = 0;
    keypad_press(bench, kd, true);
    for (unsigned rows = standby; !start || rows != standby;) {
        ccb_time next = ccb_next_event(bench->sim, CCB_WATCH_KEYS);
        if (next > deadline || next <= ccb_now(bench->sim))
            break;
        ccb_run_until(bench->sim, next);
        unsigned before = rows;
        rows = high_rows(bench);
        if (rows != before && rows != standby) {
            add_rows(&order, rows);
            start = start ? start : next;
        }
    }
    *length = ccb_now(bench->sim) - start;
    keypad_wait(bench);
    finish_press(bench, kd);
    return order;
}

static void check_order(struct bench *bench, const struct key_scan *keys) {
    phrase expected = {""};
    for (int slot = 0; slot < 2 * keys->rows; slot++)
        phrase_add(&expected, "%d", slot % keys->rows + 1);
    ccb_time length = 0;
    phrase order = follow_scan(bench, 13, &length);
    bench_record(bench, HEADING, keys->shape_grade, phrase_of("the KS pins that are high, in turn"),
                 expected, order);
    record_cycles(bench, keys->shape_grade, "two passes", keys->two_passes,
                  in_cycles(bench, (double)length));
}

/* A pin that stands by low gives no pulse. */
static void check_two_rows(struct bench *bench, const struct key_scan *keys) {
    bench_start(bench, 0, 0);
    bench_apply(bench, keys->sleep_on_two_rows);
    ccb_time length = 0;
    phrase order = follow_scan(bench, 30, &length);
    phrase pass = phrase_of("- %d %d", keys->rows - 1, keys->rows);
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET,
                 phrase_of("%s: the KS pins that are high, in turn", keys->sleep_on_two_rows),
                 phrase_of("%s %s", pass.text, pass.text), order);
    record_cycles(bench, CCB_GRADE_ASSUMED, "two passes over two rows", keys->two_passes,
                  in_cycles(bench, (double)length));
}

/* The press comes just before an edge, which is the best that it can do. */
static bool is_press_seen(struct bench *bench, int cycles) {
    bench_wait_for_edge(bench);
    bench_wait(bench, 0.99);
    keypad_press(bench, 1, true);
    bench_wait(bench, cycles + 0.02);
    keypad_press(bench, 1, false);
    bool seen = keypad_wait(bench);
    if (seen)
        keypad_read(bench, false);
    return seen;
}

static void check_shortest_press(struct bench *bench, const struct key_scan *keys) {
    int missed = 0;
    int seen = keys->retry;
    while (seen - missed > 1) {
        int cycles = (missed + seen) / 2;
        if (is_press_seen(bench, cycles))
            seen = cycles;
        else
            missed = cycles;
    }
    record_cycles(bench, CCB_GRADE_DATASHEET, "shortest press that is seen", keys->request,
                  phrase_of("%dT", seen));
}

static void check_mode(struct bench *bench, int clock, bool asleep) {
    const struct key_scan *keys = &bench->sheet->keys;
    bench_start(bench, clock, 0);
    bench_apply(bench, asleep ? bench->sheet->sleep : bench->sheet->wake);
    phrase_add(&bench->modes, "%s", asleep ? "sleep" : "");
    check_one_scan(bench, keys);
    check_retry(bench, keys);
    check_order(bench, keys);
    /* In sleep there is no edge to aim at. */
    if (!asleep)
        check_shortest_press(bench, keys);
}

void check_key_timing(struct bench *bench) {
    for (int clock = 0; clock < MAX_CLOCK_MODES && bench->sheet->clocks[clock].settings; clock++) {
        check_mode(bench, clock, false);
        check_mode(bench, clock, true);
    }
    check_two_rows(bench, &bench->sheet->keys);
}
