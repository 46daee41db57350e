/* Exact time, jumping ahead, copies and observers. */
#include "models/clock.h"
#include "test/unit/rig.h"

static const char *const parts[] = {"lc75886", "lc75857", "lc75890",
                                    "lc75812", "lc75854", "lc75853"};

static uint64_t next_random(uint64_t *state) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return *state >> 16;
}

/* ---- Time ----------------------------------------------------------------------------------- */

START_TEST(edge_n_comes_at_n_periods_rounded_up) {
    uint64_t seed = 1;
    for (int i = 0; i < 2000; i++) {
        uint64_t millihertz = i == 0 ? 4000000000 : next_random(&seed) % (4000000000 >> i % 30) + 1;
        ccb_time time = i == 0 ? CCB_TIME_MAX : (ccb_time)(next_random(&seed) << i % 16);
        time = sooner(time & INT64_MAX, CCB_TIME_MAX);
        __int128 kilosecond = 1000 * CCB_S;
        int64_t edges = (int64_t)((__int128)time * millihertz / kilosecond);
        __int128 next = ((edges + 1) * kilosecond + millihertz - 1) / millihertz;

        clock_generator clock = {.oscillator = clock_source_at(millihertz, 0), .running = true};
        if (clock_take_edges(&clock, time) != edges ||
            clock_edge_time(&clock, 1) != (next > CCB_TIME_MAX ? CCB_NEVER : (ccb_time)next))
            ck_abort_msg("%ju mHz at %jd ps", (uintmax_t)millihertz, (intmax_t)time);
    }
}
END_TEST

/* 38 kHz / 384 is 8,550,000 frames a day, exactly. */
START_TEST(nothing_drifts_in_a_day) {
    rig_showing("lc75886");
    ccb_time edge = ccb_next_event(rig_sim, CCB_WATCH_OUTPUTS);
    ck_assert(ccb_run_until(rig_sim, edge));
    int level = rig_level("COM1");
    ck_assert(ccb_run_until(rig_sim, edge + 86400 * CCB_S - 1));
    ck_assert_int_ne(rig_level("COM1"), level);
    ck_assert_int_eq(ccb_next_event(rig_sim, CCB_WATCH_OUTPUTS), edge + 86400 * CCB_S);
    rig_wait(1);
    ck_assert_int_eq(rig_level("COM1"), level);
    ck_assert_int_eq(ccb_next_event(rig_sim, CCB_WATCH_BUS), CCB_NEVER);
}
END_TEST

START_TEST(time_neither_wraps_nor_goes_back) {
    rig_showing("lc75812");
    assert_refused(ccb_wait(rig_sim, -1), "backwards");
    assert_refused(ccb_run_until(rig_sim, 0), "backwards");
    assert_refused(ccb_wait(rig_sim, INT64_MAX), "at most 100 days");
    assert_refused(ccb_run_until(rig_sim, CCB_TIME_MAX + 1), "at most 100 days");
    assert_refused(ccb_wait_for_request(rig_sim, INT64_MAX), "at most 100 days");
    assert_refused(ccb_wait_for_request(rig_sim, CCB_S), "DO stayed high for 1.000000 s");
    ck_assert_int_eq(ccb_cycles(rig_chip, INT64_MAX), CCB_NEVER);
    ck_assert_int_eq(ccb_cycles(rig_chip, 3), 10 * CCB_US);
    ck_assert(ccb_set_bitrate(rig_sim, 1));
    assert_refused(ccb_send(rig_sim, 0x42, (uint8_t[1]){0}, INT32_MAX), "at most 100 days");

    ck_assert(ccb_run_until(rig_sim, CCB_TIME_MAX));
    ck_assert_str_eq(rig_look()->text, "HELLO        ");
    ck_assert_int_eq(ccb_next_event(rig_sim, CCB_WATCH_CLOCK), CCB_NEVER);
    assert_refused(ccb_print(rig_chip, "late"), "at most 100 days");
    assert_refused(ccb_power_off(rig_sim), "at most 100 days");
    assert_refused(ccb_set_idle_high(rig_sim, true), "at most 100 days");
    assert_refused(ccb_set_supply(rig_chip, CCB_VDD, 0, 1), "at most 100 days");
    assert_refused(ccb_read_keys(rig_chip, NULL), "at most 100 days");
}
END_TEST

/* ---- The same input gives the same state, however it is run --------------------------------- */

static void act_on_dot_matrix(ccb_chip *chip, uint64_t choice) {
    uint8_t bytes[13];
    for (int i = 0; i < 13; i++)
        bytes[i] = (uint8_t)(choice >> 3 * i);
    ccb_write_dcram(chip, (int)(choice % 52), bytes, (int)(choice % 13) + 1);
    ccb_write_adram(chip, (int)(choice % 13), bytes, 2);
    ccb_write_cgram(chip, (int)(choice % 16), bytes);
    ccb_shift(chip, choice & 1, choice & 2, choice & 4);
}

static void act_at_random(ccb_chip *chip, uint64_t *seed) {
    ccb_sim *sim = ccb_chip_sim(chip);
    const ccb_part *part = ccb_chip_part(chip);
    uint64_t choice = next_random(seed);
    char name[8];
    switch (next_random(seed) % 10) {
    case 0:
        ccb_set_bounce(chip, (ccb_time)(choice % 3) * CCB_MS);
        ccb_set_key(chip, (int)(choice % 12), choice >> 8 & 1);
        break;
    case 1:
        ccb_read_keys(chip, NULL);
        break;
    case 2:
        ccb_set_idle_high(sim, choice & 1);
        ccb_send(sim, part->write_address, (uint8_t[16]){choice, choice >> 8, choice >> 16},
                 (int)(choice % 128));
        break;
    case 3:
        ccb_set_supply(chip, CCB_VDD, choice % 8 ? 5 : 1, (ccb_time)(choice % (2 * CCB_MS)));
        break;
    case 4:
        act_on_dot_matrix(chip, choice);
        break;
    case 5:
    case 6:
        for (int i = 0; ccb_bit_name(part, i, name); i++)
            ccb_set_bit(chip, name, next_random(seed) % (name[0] == 'S' ? 8 : 2) == 0);
        ccb_update(chip);
        break;
    default:
        ccb_wait(sim, (ccb_time)(choice % (12 * CCB_MS)));
    }
}

static void assert_same_state(ccb_chip *a, ccb_chip *b) {
    ccb_sim *sims[] = {ccb_chip_sim(a), ccb_chip_sim(b)};
    bool same =
        ccb_now(sims[0]) == ccb_now(sims[1]) &&
        memcmp(ccb_pin_levels(a), ccb_pin_levels(b), CCB_MAX_PINS) == 0 &&
        ccb_next_event(sims[0], CCB_WATCH_OUTPUTS) == ccb_next_event(sims[1], CCB_WATCH_OUTPUTS);
    ccb_probe probes[2];
    for (int i = 0; ccb_probe_at(a, i, &probes[0]) && ccb_probe_at(b, i, &probes[1]); i++)
        same &= memcmp(probes[0].value, probes[1].value, sizeof probes->value) == 0;
    for (ccb_severity severity = CCB_NOTE; severity <= CCB_ERROR; severity++)
        same &=
            ccb_count_diagnostics(sims[0], severity) == ccb_count_diagnostics(sims[1], severity);
    if (!same)
        ck_abort_msg("they differ at %jd ps", (intmax_t)ccb_now(sims[0]));
}

static void count_call(void *user, ccb_chip *chip, unsigned what) {
    (void)chip;
    *(long *)user += what != 0;
}

/* Watching the clock makes the kernel take every edge, and watching the bus every bit. */
START_TEST(stepping_and_jumping_end_in_the_same_state) {
    long calls = 0;
    uint64_t seeds[] = {_i + 1, _i + 1};
    rig_showing(parts[_i % COUNT(parts)]);
    ccb_sim *stepped = ccb_copy(rig_sim);
    ccb_observe(stepped, &(ccb_observer){.user = &calls, .watch = ~0U, .changed = count_call});
    for (int i = 0; i < 200; i++) {
        act_at_random(rig_chip, &seeds[0]);
        act_at_random(ccb_chip_at(stepped, 0), &seeds[1]);
        assert_same_state(rig_chip, ccb_chip_at(stepped, 0));
    }
    ck_assert_int_gt(calls, 10000);
    ccb_free(stepped);
}
END_TEST

START_TEST(a_copy_resumes_where_the_original_stood) {
    uint64_t seed = _i + 100;
    rig_showing(parts[_i]);
    for (int round = 0; round < 20; round++) {
        ccb_sim *copy = ccb_copy(rig_sim);
        uint64_t same_seed = seed;
        for (int i = 0; i < 10; i++)
            act_at_random(rig_chip, &seed);
        for (int i = 0; i < 10; i++)
            act_at_random(ccb_chip_at(copy, 0), &same_seed);
        assert_same_state(rig_chip, ccb_chip_at(copy, 0));
        ccb_free(rig_sim);
        rig_sim = copy;
        rig_chip = ccb_chip_at(copy, 0);
    }
}
END_TEST

/* ---- Observers ------------------------------------------------------------------------------ */

typedef struct {
    uint8_t levels[CCB_MAX_PINS];
} seen_pins;

static void remember_pins(void *user, ccb_chip *chip, unsigned what) {
    (void)what;
    memcpy(user, ccb_pin_levels(chip), CCB_MAX_PINS);
}

START_TEST(no_output_changes_without_a_call) {
    seen_pins seen;
    uint64_t seed = _i + 200;
    rig_showing(parts[_i]);
    const ccb_part *part = ccb_chip_part(rig_chip);
    remember_pins(&seen, rig_chip, 0);
    ccb_observe(rig_sim, &(ccb_observer){
                             .user = &seen, .watch = CCB_WATCH_OUTPUTS, .changed = remember_pins});
    for (int i = 0; i < 500; i++) {
        act_at_random(rig_chip, &seed);
        const uint8_t *levels = ccb_pin_levels(rig_chip);
        for (int pin = 0; pin < part->pin_count; pin++) {
            if (part->pins[pin].kind >= CCB_PIN_LCD && levels[pin] != seen.levels[pin])
                ck_abort_msg("%s changed unseen", part->pins[pin].name);
        }
    }
}
END_TEST

/* At 38 kHz and 384T a frame, 8 steps take 10.1 ms. */
START_TEST(an_observer_hears_only_within_its_span) {
    long calls = 0;
    rig_showing("lc75886");
    ccb_time from = ccb_next_event(rig_sim, CCB_WATCH_OUTPUTS) + 86400 * CCB_S + 1;
    int handle = ccb_observe(rig_sim, &(ccb_observer){.user = &calls,
                                                      .watch = CCB_WATCH_OUTPUTS,
                                                      .from = from,
                                                      .until = from + 10200 * CCB_US,
                                                      .changed = count_call});
    ck_assert(ccb_run_until(rig_sim, from - 1));
    ck_assert_int_eq(calls, 0);
    rig_wait(1);
    ck_assert_int_eq(calls, 1);
    rig_wait(86400 * CCB_S);
    ck_assert_int_eq(calls, 9);
    ccb_unobserve(rig_sim, handle);
    ccb_unobserve(rig_sim, -1);
}
END_TEST

START_TEST(a_repeated_write_does_not_change_the_glass) {
    long calls = 0;
    rig_showing("lc75886");
    ccb_observe(rig_sim,
                &(ccb_observer){.user = &calls, .watch = CCB_WATCH_GLASS, .changed = count_call});
    rig_update("");
    rig_wait(CCB_S);
    ck_assert_int_eq(calls, 0);
    rig_update("D9=1");
    ck_assert_int_eq(calls, 1);
}
END_TEST

START_TEST(a_repeated_text_does_not_change_the_glass) {
    long calls = 0;
    rig_showing("lc75812");
    ck_assert(ccb_write_dcram(rig_chip, 0, (const uint8_t *)"RADIO", 5));
    ccb_observe(rig_sim,
                &(ccb_observer){.user = &calls, .watch = CCB_WATCH_GLASS, .changed = count_call});
    ck_assert(ccb_write_dcram(rig_chip, 0, (const uint8_t *)"RADIO", 5));
    ck_assert_int_eq(calls, 0);
    ck_assert(ccb_write_dcram(rig_chip, 0, (const uint8_t *)"RADIX", 5));
    ck_assert_int_eq(calls, 1);
}
END_TEST

START_TEST(a_ramp_is_shown_in_steps) {
    long calls = 0;
    rig_new("lc75886");
    ccb_observe(rig_sim,
                &(ccb_observer){.user = &calls, .watch = CCB_WATCH_SUPPLY, .changed = count_call});
    ck_assert(ccb_set_supply(rig_chip, CCB_VDD, 5, 2 * CCB_MS));
    rig_wait(CCB_MS);
    int vdd = ccb_find_pin(ccb_chip_part(rig_chip), "VDD");
    ck_assert_double_eq_tol(ccb_pin_volts(rig_chip, vdd), 2.5, 1e-6);
    rig_wait(CCB_S);
    ck_assert_int_eq(calls, 1 + 16);
}
END_TEST

static void count_diagnostic(void *user, const ccb_diagnostic *diagnostic) {
    *(long *)user += diagnostic->rule == CCB_RULE_LENGTH;
}

START_TEST(a_diagnostic_is_announced_once) {
    long calls = 0;
    ccb_observer observer = {.user = &calls, .diagnostic = count_diagnostic};
    rig_powered("lc75886");
    for (int i = 0; i < CCB_MAX_OBSERVERS; i++)
        ck_assert_int_eq(ccb_observe(rig_sim, &observer), i);
    assert_refused(ccb_observe(rig_sim, &observer) >= 0, "at most 8 observers");
    rig_send("42 00, 42 00");
    ck_assert_int_eq(calls, CCB_MAX_OBSERVERS);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, edge_n_comes_at_n_periods_rounded_up);
    tcase_add_test(tests, nothing_drifts_in_a_day);
    tcase_add_test(tests, time_neither_wraps_nor_goes_back);
    tcase_add_loop_test(tests, stepping_and_jumping_end_in_the_same_state, 0, 2 * COUNT(parts));
    add_table_test(tests, a_copy_resumes_where_the_original_stood, parts);
    add_table_test(tests, no_output_changes_without_a_call, parts);
    tcase_add_test(tests, an_observer_hears_only_within_its_span);
    tcase_add_test(tests, a_repeated_write_does_not_change_the_glass);
    tcase_add_test(tests, a_repeated_text_does_not_change_the_glass);
    tcase_add_test(tests, a_ramp_is_shown_in_steps);
    tcase_add_test(tests, a_diagnostic_is_announced_once);
}
