/* The analyser on pins that no chip would make. test/e2e/measure.sh has those that one would. */
#include <math.h>
#include <stdlib.h>

#include "sim/check/fit.h"
#include "sim/measure/analyser.h"
#include "sim/support/alloc.h"
#include "test/unit/unit.h"

enum { PARTS = 6, ROUNDS = 150, PATTERN_STEPS = 12, REPEATS = 6 };

static const ccb_time CYCLE = 10 * CCB_US;

struct step {
    ccb_time delay;
    int pin;
    double volts;
};

static int pick(uint64_t *state, int choices) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) % (uint64_t)choices);
}

static struct step random_step(uint64_t *state, const ccb_part *part) {
    static const char *const pins[] = {"COM1", "COM1", "COM1", "COM2", "S1", "S5",
                                       "P1",   "KS2",  "KS4",  "CE",   "DO"};
    static const double volts[] = {0, 0, 0, 5, 5, 5, 2.5, 1.25, 0.11, 1e-300, -100, 100, NAN};
    const ccb_time delays[] = {0, 1, CYCLE, 48 * CYCLE, 96 * CYCLE, 600 * CCB_S};
    int pin = ccb_find_pin(part, pins[pick(state, COUNT_OF(pins))]);
    return (struct step){delays[pick(state, COUNT_OF(delays))], pin < 0 ? 0 : pin,
                         volts[pick(state, COUNT_OF(volts))]};
}

/* Each pattern is repeated, since only what repeats is measured. */
START_TEST(random_pins_give_only_finite_figures) {
    const ccb_part *part = ccb_part_at(_i);
    struct analyser *analyser = allocate(1, sizeof *analyser);
    analyser_init(analyser, part, CYCLE);
    uint64_t state = (uint64_t)_i;
    ccb_time now = 0;
    for (int round = 0; round < ROUNDS; round++) {
        struct step pattern[PATTERN_STEPS];
        for (int i = 0; i < PATTERN_STEPS; i++)
            pattern[i] = random_step(&state, part);
        for (int i = 0; i < REPEATS * PATTERN_STEPS; i++) {
            const struct step *step = &pattern[i % PATTERN_STEPS];
            now += step->delay;
            analyser_feed(analyser, now, step->pin, step->volts);
        }
    }
    analyser_finish(analyser, CCB_TIME_MAX);

    const struct yardstick yardstick = {datasheet_of(part), (double)CCB_S / (double)CYCLE, 0};
    ck_assert_int_gt(analyser->findings.count, 0);
    for (int i = 0; i < analyser->findings.count; i++) {
        const struct finding *finding = &analyser->findings.list[i];
        ck_assert(isfinite(finding->value) && finding->value >= 0);
        ck_assert(isfinite(fit_finding(&yardstick, finding).nearest));
    }
    free(analyser);
}
END_TEST

START_TEST(too_many_figures_are_a_doubt) {
    const ccb_part *part = ccb_find_part("lc75812");
    int port = ccb_find_pin(part, "P1");
    struct analyser *analyser = allocate(1, sizeof *analyser);
    analyser_init(analyser, part, CYCLE);
    ccb_time now = 0;
    for (int half = 100; half <= 100 + MAX_FINDINGS; half++) {
        for (int edge = 0; edge < 8; edge++) {
            now += half * CYCLE;
            analyser_feed(analyser, now, port, edge % 2 ? 0 : 3.3);
        }
    }
    analyser_finish(analyser, now);
    ck_assert_int_eq(analyser->findings.count, MAX_FINDINGS);
    assert_contains(analyser_doubt(analyser), "too many");
    free(analyser);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, random_pins_give_only_finite_figures, 0, PARTS);
    tcase_add_test(tests, too_many_figures_are_a_doubt);
}
