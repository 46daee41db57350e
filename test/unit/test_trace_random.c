/* Properties of the traces of seeded random traffic, on every part. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/trace/trace.h"
#include "test/unit/unit.h"
#include "test/unit/waves.h"

enum { PARTS = 6, RUNS = 3 * PARTS, ACTIONS = 60, LONGEST_RAMP_MS = 20 };

/* What the library itself said of the pins at one instant. */
typedef struct {
    int64_t ns;
    double tolerance; /* in volts */
    double volts[CCB_MAX_PINS];
    uint8_t levels[CCB_MAX_PINS];
} sample;

typedef struct {
    bool stepping; /* wait in steps of less than a clock cycle, and not in one jump */
    trace_settings settings;
    char path[TRACE_PATH_SIZE];
    uint64_t random;
    ccb_sim *sim;
    ccb_chip *chip;
    const ccb_part *part;
    ccb_time ramps_end;
    sample samples[ACTIONS];
    ccb_glass glass;
} random_run;

static int below(random_run *run, int limit) {
    run->random = run->random * UINT64_C(6364136223846793005) + 1442695040888963407;
    return (int)((run->random >> 33) % (uint64_t)limit);
}

static void wait_for(random_run *run, ccb_time duration) {
    ccb_time end = ccb_now(run->sim) + duration;
    ccb_time step = CCB_S / run->part->limits.fosc_typ_hz * 7 / 8;
    while (run->stepping && ccb_now(run->sim) + step < end)
        ccb_wait(run->sim, step);
    ck_assert(ccb_run_until(run->sim, end));
}

static void change_bits(random_run *run) {
    char name[8];
    int names = 0;
    while (ccb_bit_name(run->part, names, name))
        names++;
    for (int i = 0; i < names; i += 8) {
        ccb_bit_name(run->part, below(run, names), name);
        ccb_set_bit(run->chip, name, below(run, 3) == 0);
    }
    ccb_update(run->chip);
}

static void change_glass(random_run *run) {
    char text[14] = "";
    for (int i = 0; i < run->part->digits; i++)
        text[i] = (char)('A' + below(run, 26));
    if (run->part->digits) {
        ccb_print(run->chip, text);
        return;
    }
    for (int i = 0; i < 20; i++)
        ccb_set_segment(run->chip, 1 + below(run, run->part->segments), 1 + below(run, 3), true);
    ccb_update(run->chip);
}

/* The library refuses what a part lacks, which does no harm here. */
static void act(random_run *run) {
    switch (below(run, 10)) {
    case 0:
        change_bits(run);
        break;
    case 1:
    case 2:
        ccb_set_key(run->chip, 1 + below(run, 3) * 12, below(run, 2));
        break;
    case 3:
        ccb_read_keys(run->chip, NULL);
        break;
    case 4:
        ccb_drive_input(run->chip, CCB_RES, below(run, 4) ? CCB_1 : CCB_0);
        break;
    case 5:
        ccb_set_supply(run->chip, below(run, 2) ? CCB_VDD : CCB_VLCD, 3 + below(run, 25) / 10.0,
                       below(run, LONGEST_RAMP_MS) * CCB_MS);
        run->ramps_end = ccb_now(run->sim) + LONGEST_RAMP_MS * CCB_MS;
        break;
    default:
        change_glass(run);
    }
}

static void take_sample(random_run *run, sample *taken) {
    taken->ns = ccb_now(run->sim) / CCB_NS;
    /* A ramp is traced as 16 stairs, and none here is higher than 6 V. */
    taken->tolerance = ccb_now(run->sim) < run->ramps_end ? 6.0 / 16 : 0.00051;
    memcpy(taken->levels, ccb_pin_levels(run->chip), CCB_MAX_PINS);
    for (int pin = 0; pin < run->part->pin_count; pin++)
        taken->volts[pin] = ccb_pin_volts(run->chip, pin);
}

static random_run *play(int seed, bool stepping, trace_settings settings) {
    random_run *run = allocate(1, sizeof *run);
    *run = (random_run){.stepping = stepping, .settings = settings};
    run->random = (uint64_t)seed;
    run->part = ccb_part_at(seed % PARTS);
    run->sim = ccb_new();
    run->chip = ccb_add_chip(run->sim, run->part->name);
    make_trace_path(run->path);
    run->settings.path = run->path;
    trace *tracing = trace_open(&run->settings, run->sim);
    ck_assert(tracing);

    ccb_power_on(run->sim);
    ccb_set_bounce(run->chip, 2 * CCB_MS);
    for (int i = 0; i < ACTIONS; i++) {
        act(run);
        /* Some waits are long enough for the kernel to jump over whole frames. */
        wait_for(run, (1 + below(run, i % 4 ? 20000 : 150000)) * CCB_US);
        take_sample(run, &run->samples[i]);
        wait_for(run, CCB_US);
    }
    ck_assert(trace_commit(tracing));
    ccb_look(run->chip, &run->glass);
    return run;
}

static void finish(random_run *run) {
    remove_trace(run->path);
    ccb_free(run->sim);
    free(run);
}

static void assert_same_state(const random_run *a, const random_run *b) {
    ccb_probe first;
    ccb_probe second;
    for (int i = 0; ccb_probe_at(a->chip, i, &first); i++) {
        ck_assert(ccb_probe_at(b->chip, i, &second));
        ck_assert_mem_eq(first.value, second.value, sizeof first.value);
    }
    ck_assert_mem_eq(a->samples, b->samples, sizeof a->samples);
    ck_assert_mem_eq(a->glass.lit, b->glass.lit, sizeof a->glass.lit);
}

START_TEST(stepping_and_jumping_write_the_same_bytes) {
    random_run *stepped = play(_i, true, (trace_settings){0});
    random_run *jumped = play(_i, false, (trace_settings){0});
    assert_same_state(stepped, jumped);
    char *first = read_whole_file(stepped->path);
    char *second = read_whole_file(jumped->path);
    ck_assert_uint_gt(strlen(first), 50000);
    ck_assert_msg(strcmp(first, second) == 0, "%s and %s differ", stepped->path, jumped->path);
    free(first);
    free(second);
    finish(stepped);
    finish(jumped);
}
END_TEST

static void assert_within(const wave *signal, const wave_file *span, const wave *other) {
    for (size_t i = 0; i < signal->count; i++) {
        wave_change change = signal->changes[i];
        if (change.ns >= span->start_ns && change.ns <= span->end_ns &&
            strcmp(change.value, value_at(other, change.ns)) != 0)
            ck_abort_msg("%s at %ld ns: %s and %s", signal->path, (long)change.ns, change.value,
                         value_at(other, change.ns));
    }
}

static void assert_part_of(const random_run *part, const wave_file *whole) {
    wave_file file = waves_read(part->path);
    ck_assert_int_eq(file.start_ns, part->settings.from / CCB_NS);
    ck_assert_int_eq(file.end_ns, part->settings.to ? part->settings.to / CCB_NS : whole->end_ns);
    ck_assert_uint_gt(file.count, 0);
    for (size_t i = 0; i < file.count; i++) {
        const wave *full = waves_find(whole, file.waves[i].path);
        ck_assert(full);
        assert_within(&file.waves[i], &file, full);
        assert_within(full, &file, &file.waves[i]);
    }
    waves_free(&file);
}

/* The edges of some windows cut through transfers. */
START_TEST(a_window_equals_that_part_of_the_whole) {
    random_run *full = play(_i, false, (trace_settings){0});
    wave_file whole = waves_read(full->path);
    char *name = format_text("%s.CE", full->part->name);
    const wave *ce = waves_find(&whole, name);
    ccb_time offset = _i / PARTS % 2 ? 5 * CCB_US : 7 * CCB_MS;
    trace_settings window = {.from = ce->changes[ce->count / 3 | 1].ns * CCB_NS + offset,
                             .to = ce->changes[ce->count * 2 / 3 | 1].ns * CCB_NS + offset};

    random_run *part = play(_i, false, window);
    assert_part_of(part, &whole);
    assert_same_state(full, part);
    free(name);
    waves_free(&whole);
    finish(full);
    finish(part);
}
END_TEST

/* Each group makes the simulator watch less, and must still get every change. */
START_TEST(a_choice_of_signals_equals_those_of_the_whole) {
    static const char *const lists[] = {"bus", "power", "commons", "segments", "state", "K*,DO"};
    random_run *full = play(_i, false, (trace_settings){0});
    wave_file whole = waves_read(full->path);
    for (size_t i = 0; i < COUNT_OF(lists) - !full->part->keys; i++) {
        random_run *part = play(_i, false, (trace_settings){.signals = lists[i]});
        assert_part_of(part, &whole);
        assert_same_state(full, part);
        finish(part);
    }
    waves_free(&whole);
    finish(full);
}
END_TEST

static void assert_pin_matches(const wave *signal, int pin, const sample *taken) {
    const char *value = value_at(signal, taken->ns);
    bool matches = strcmp(signal->type, "real") == 0
                       ? fabs(strtod(value, NULL) - taken->volts[pin]) < taken->tolerance
                       : *value == "0???????????1?xz"[taken->levels[pin]];
    if (!matches)
        ck_abort_msg("%s at %ld ns is %s, not level %d, %g V", signal->path, (long)taken->ns, value,
                     taken->levels[pin], taken->volts[pin]);
}

START_TEST(copied_steps_equal_the_pins) {
    random_run *run = play(_i, false, (trace_settings){0});
    wave_file file = waves_read(run->path);
    for (int pin = 0; pin < run->part->pin_count; pin++) {
        char *name = format_text("%s.%s", run->part->name, run->part->pins[pin].signal);
        for (int i = 0; i < ACTIONS && run->part->pins[pin].kind != CCB_PIN_CLOCK; i++)
            assert_pin_matches(waves_find(&file, name), pin, &run->samples[i]);
        free(name);
    }
    waves_free(&file);
    finish(run);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, stepping_and_jumping_write_the_same_bytes, 0, RUNS);
    tcase_add_loop_test(tests, a_window_equals_that_part_of_the_whole, 0, RUNS);
    tcase_add_loop_test(tests, a_choice_of_signals_equals_those_of_the_whole, 0, PARTS);
    tcase_add_loop_test(tests, copied_steps_equal_the_pins, 0, RUNS);
}
