/* A scenario beside a host that is not its own, as under ccbsim-avr. */
#include "sim/scenario/scenario.h"
#include "test/unit/unit.h"

/* Firmware that polls DO every millisecond, and answers KDn by lighting Sn on COM1. */
typedef struct {
    ccb_sim *sim;
    ccb_time dies_at;
    int calls;
} echo_host;

static void echo_keys(ccb_chip *chip) {
    ccb_transfer read;
    ck_assert(ccb_read_keys(chip, &read));
    for (int kd = 1; kd <= ccb_chip_part(chip)->keys; kd++)
        ck_assert(ccb_set_segment(chip, kd, 1, read.keys >> kd & 1));
    ck_assert(ccb_update(chip));
}

static bool advance(void *user, ccb_time time) {
    echo_host *host = user;
    host->calls++;
    while (ccb_now(host->sim) < time) {
        if (ccb_now(host->sim) >= host->dies_at)
            return false;
        if (ccb_line_level(host->sim, CCB_DO) == CCB_0)
            echo_keys(ccb_chip_at(host->sim, 0));
        ck_assert(ccb_wait(host->sim, CCB_MS));
    }
    return true;
}

static echo_host host;

/* Returns the exit status. */
static int run_beside_host(const char *text, ccb_time dies_at) {
    static const session_settings settings = {.strict = true};
    ck_assert(freopen("/dev/null", "w", stdout));
    host = (echo_host){.sim = ccb_new(), .dies_at = dies_at};
    ccb_chip *chip = ccb_add_chip(host.sim, "lc75886");
    ck_assert(ccb_power_on(host.sim) && ccb_update(chip));

    scenario *script = scenario_read(input_from_memory("s.ccb", text, strlen(text)), host.sim);
    session *run = script ? session_new(&settings, host.sim) : NULL;
    bool usable = run && scenario_check(script, run, &(scenario_firmware){advance, &host}) &&
                  session_start(run) && scenario_run(script);
    int status = usable ? session_finish(run) : session_abandon(run);
    scenario_free(script);
    ccb_free(host.sim);
    return status;
}

START_TEST(the_scenario_presses_and_the_host_reads) {
    const char *text = "press KD12\nwait for DO\nrelease all\nwait 5ms\n"
                       "expect keys KD12\nexpect lit only S12/COM1\n";
    ck_assert_int_eq(run_beside_host(text, CCB_NEVER), STATUS_OK);
}
END_TEST

START_TEST(a_host_that_never_reads_fails_the_expectation) {
    ck_assert_int_eq(run_beside_host("press KD12 for 1ms\nexpect keys KD12\n", CCB_NEVER),
                     STATUS_FAILED);
    assert_contains(last_error(), "s.ccb:2: expected keys KD12, seen no key read");
}
END_TEST

START_TEST(the_host_can_end_the_run) {
    const char *text = "repeat 100\nwait 10ms\nend\nexpect lit D1\n";
    ck_assert_int_eq(run_beside_host(text, 25 * CCB_MS), STATUS_OK);
    ck_assert_int_eq(host.calls, 3);
}
END_TEST

static const struct {
    const char *line, *cause;
} refusals[] = {
    {"send 42 00", "the firmware is the host"},
    {"clockout 42", "the firmware is the host"},
    {"read", "the firmware is the host"},
    {"set SC=1", "the firmware is the host"},
    {"light D1", "the firmware is the host"},
    {"power on", "the firmware is the host"},
    {"pin CE 1", "the firmware is the host"},
    {"chip lc75812", "the command line puts lc75886 here, not lc75812"},
};

START_TEST(what_only_a_host_may_do_is_refused_before_it_runs) {
    char text[80];
    snprintf(text, sizeof text, "wait 1ms\n%s\n", refusals[_i].line);
    ck_assert_int_eq(run_beside_host(text, CCB_NEVER), STATUS_UNUSABLE);
    assert_contains(last_error(), "s.ccb:2: ");
    assert_contains(last_error(), refusals[_i].cause);
    ck_assert_int_eq(host.calls, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_scenario_presses_and_the_host_reads);
    tcase_add_test(tests, a_host_that_never_reads_fails_the_expectation);
    tcase_add_test(tests, the_host_can_end_the_run);
    add_table_test(tests, what_only_a_host_may_do_is_refused_before_it_runs, refusals);
}
