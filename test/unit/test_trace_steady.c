/* The kernel jumps over the frames of a steady display. Whatever else moves must still be seen. */
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/trace/trace.h"
#include "test/unit/unit.h"
#include "test/unit/waves.h"

#define RUN_TIME (1500 * CCB_MS)

typedef struct {
    const char *part;
    const char *bits[4];
    trace_settings settings;
    ccb_time ramp;
    int key;
    bool never_steady;
} steady_case;

static const steady_case cases[] = {
    {.part = "lc75886"},
    {.part = "lc75812"},
    {.part = "lc75890", .bits = {"DT"}},
    {.part = "lc75890", .bits = {"BD5", "BF0"}},
    {.part = "lc75890", .bits = {"P3", "P1A", "W13"}, .never_steady = true},
    {.part = "lc75886", .bits = {"PC51"}, .settings.to = 100 * CCB_MS, .never_steady = true},
    {.part = "lc75857", .ramp = CCB_S},
    {.part = "lc75854", .key = 7},
    {.part = "lc75812", .settings = {.from = 300 * CCB_MS, .to = 700 * CCB_MS}},
    {.part = "lc75853", .settings.signals = "S5"},
};

typedef struct {
    char *trace, *view;
    int steady_steps;
} outcome;

static void ignore_change(void *user, ccb_chip *chip, unsigned what) {
    (void)user;
    (void)chip;
    (void)what;
}

static void count_steps(void *user, ccb_chip *chip, const ccb_steady_steps *steps) {
    ck_assert_int_eq(steps->times[steps->count - 1], ccb_now(ccb_chip_sim(chip)));
    *(int *)user += steps->count;
}

static void show_something(ccb_chip *chip, const char *text, int segment) {
    if (ccb_chip_part(chip)->digits) {
        ck_assert(ccb_print(chip, text));
    } else {
        ck_assert(ccb_set_segment(chip, segment, 1, true));
        ck_assert(ccb_update(chip));
    }
}

/* An observer without `steady` makes the kernel take every step. */
static outcome play(const steady_case *wanted, bool jumping) {
    outcome result = {0};
    char path[TRACE_PATH_SIZE];
    make_trace_path(path);
    trace_settings settings = wanted->settings;
    settings.path = path;
    ccb_sim *sim = ccb_new();
    ccb_chip *chip = ccb_add_chip(sim, wanted->part);
    trace *tracing = trace_open(&settings, sim);
    ccb_observe(sim, &(ccb_observer){.user = &result.steady_steps,
                                     .watch = CCB_WATCH_OUTPUTS,
                                     .changed = ignore_change,
                                     .steady = jumping ? count_steps : NULL});
    ccb_power_on(sim);
    for (const char *const *bit = wanted->bits; *bit; bit++)
        ck_assert(ccb_set_bit(chip, *bit, true));
    show_something(chip, "FIRST", 5);
    ck_assert(!wanted->ramp || ccb_set_supply(chip, CCB_VLCD, 4, wanted->ramp));
    ck_assert(!wanted->key || ccb_set_key(chip, wanted->key, true));
    ccb_run_until(sim, RUN_TIME / 3);
    show_something(chip, "SECOND", 6);
    ccb_run_until(sim, RUN_TIME);

    char *view_path = copy_text(trace_view_path(tracing));
    ck_assert(trace_commit(tracing));
    result.trace = read_whole_file(path);
    result.view = read_whole_file(view_path);
    free(view_path);
    remove_trace(path);
    ccb_free(sim);
    return result;
}

START_TEST(jumping_over_frames_writes_the_same_bytes) {
    outcome stepped = play(&cases[_i], false);
    outcome jumped = play(&cases[_i], true);
    ck_assert_int_eq(jumped.steady_steps == 0, cases[_i].never_steady);
    ck_assert_msg(strcmp(stepped.trace, jumped.trace) == 0, "the traces differ");
    ck_assert_msg(strcmp(stepped.view, jumped.view) == 0, "the views differ");
    free(stepped.trace);
    free(stepped.view);
    free(jumped.trace);
    free(jumped.view);
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, jumping_over_frames_writes_the_same_bytes, cases);
}
