/* The rules about supplies and clocks, each on both sides of its limit. */
#include "test/unit/rig.h"

static void ramp(ccb_supply supply, double volts, ccb_time duration) {
    ck_assert(ccb_set_supply(rig_chip, supply, volts, duration));
    rig_wait(duration);
}

/* ---- "Allowable Operating Ranges" ----------------------------------------------------------- */

static const struct {
    const char *part, *settings;
    double vdd; /* 0: the typical */
    ccb_supply supply;
    double limit, beyond;
    const char *logged;
} ranges[] = {
    {"lc75886", "", 0, CCB_VDD, 4.5, 4.499, "VDD 4.499 V, needs at least 4.5 V"},
    {"lc75886", "", 0, CCB_VDD, 6.0, 6.001, "VDD 6.001 V, may be at most 6 V"},
    {"lc75854", "", 0, CCB_VDD, 4.5, 4.499, "VDD"},
    {"lc75854", "", 0, CCB_VDD, 6.0, 6.001, "VDD"},
    {"lc75857", "", 0, CCB_VDD, 2.7, 2.699, "VDD"},
    {"lc75857", "", 0, CCB_VDD, 6.0, 6.001, "VDD"},
    {"lc75857", "", 0, CCB_VLCD, 6.0, 6.001, "VLCD"},
    {"lc75857", "", 6.0, CCB_VLCD, 4.5, 4.499, "VLCD 4.499 V, needs at least 4.5 V"},
    {"lc75857", "", 3.0, CCB_VLCD, 2.7, 2.699, "VLCD"},
    {"lc75890", "", 0, CCB_VDD, 2.7, 2.699, "VDD"},
    {"lc75890", "", 0, CCB_VDD, 3.6, 3.601, "VDD"},
    {"lc75890", "", 0, CCB_VLCD, 2.7, 2.699, "VLCD"},
    {"lc75890", "", 0, CCB_VLCD, 5.5, 5.501, "VLCD"},
    {"lc75890", "OC=1", 3.4, CCB_VLCD, 3.4, 3.399, "VLCD"},
    {"lc75812", "", 0, CCB_VDD, 2.7, 2.699, "VDD"},
    {"lc75812", "", 0, CCB_VDD, 3.6, 3.601, "VDD"},
    {"lc75812", "", 0, CCB_VLCD, 4.5, 4.499, "VLCD"},
    {"lc75812", "", 0, CCB_VLCD, 10.0, 10.001, "VLCD"},
    {"lc75812", "CTC=1", 0, CCB_VLCD, 7.0, 6.999, "VLCD 6.999 V, needs at least 7 V"},
    {"lc75812", "", 0, CCB_VLCD4, 1.5, 1.501, "VLCD4 1.501 V, may be at most 1.5 V"},
    {"lc75812", "CTC=1 CT3=1", 0, CCB_VLCD4, 1.1, 1.101,
     "VLCD0 - VLCD4 4.499 V, needs at least 4.5"},
};

START_TEST(a_supply_is_legal_at_its_limit_and_not_beyond) {
    rig_showing(ranges[_i].part);
    rig_update(ranges[_i].settings);
    if (ranges[_i].vdd > 0)
        ramp(CCB_VDD, ranges[_i].vdd, CCB_MS);
    ramp(ranges[_i].supply, ranges[_i].limit, CCB_MS);
    rig_wait(5 * CCB_MS);
    rig_update("");
    assert_log_is_empty();
    ramp(ranges[_i].supply, ranges[_i].beyond, CCB_MS);
    rig_wait(5 * CCB_MS);
    assert_logged("warning supply-range");
    assert_logged(ranges[_i].logged);
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_WARNING), 1);
}
END_TEST

START_TEST(a_transfer_needs_the_supply) {
    rig_new("lc75886");
    rig_send("42 00*9");
    assert_logged(
        "error supply-range: a transfer at VDD 0 V, needs at least 4.5 V; the chip has no");
    ramp(CCB_VDD, 3, CCB_MS);
    rig_send("42 00*9");
    assert_logged("warning supply-range: a transfer at VDD 3 V");
}
END_TEST

/* ---- "Voltage Detection Type Reset Circuit" and "Power Supply Sequence" --------------------- */

static const char *const parts_with_vdet[] = {"lc75886", "lc75857", "lc75812", "lc75854"};

START_TEST(vdd_rises_and_falls_in_1_ms) {
    rig_new(parts_with_vdet[_i]);
    double volts = ccb_chip_part(rig_chip)->limits.vdd_typ_mv / 1e3;
    ramp(CCB_VDD, volts, CCB_MS);
    ramp(CCB_VDD, volts + 0.1, 0);
    ramp(CCB_VDD, 0, CCB_MS);
    assert_log_is_empty();
    ramp(CCB_VDD, volts, CCB_MS - CCB_NS);
    assert_logged("warning supply-ramp: VDD rises in 999.999 us, needs 1.000 ms");
    ramp(CCB_VDD, 0, 0);
    assert_logged("VDD falls in 0 ns");
}
END_TEST

START_TEST(the_lc75890_has_no_vdet_to_wait_for) {
    rig_new("lc75890");
    ramp(CCB_VDD, 3.3, 0);
    assert_log_is_empty();
}
END_TEST

static const char *const parts_with_vlcd[] = {"lc75857", "lc75890", "lc75812"};

START_TEST(vlcd_comes_last_and_goes_first) {
    rig_showing(parts_with_vlcd[_i / 2]);
    ck_assert(ccb_power_off(rig_sim));
    ck_assert(ccb_set_supply(rig_chip, CCB_VLCD, 5, CCB_MS));
    ramp(CCB_VDD, 3.3, CCB_MS);
    ck_assert(ccb_set_supply(rig_chip, CCB_VDD, 0, CCB_MS));
    ramp(CCB_VLCD, 0, CCB_MS);
    assert_log_is_empty();
    if (_i % 2) {
        ramp(CCB_VLCD, 5, CCB_MS);
    } else {
        ck_assert(ccb_power_on(rig_sim));
        ramp(CCB_VDD, 0, CCB_MS);
    }
    assert_logged("warning supply-order: VLCD is on while VDD is off");
}
END_TEST

START_TEST(vlcd_may_not_outrun_or_outlast_a_slow_ramp) {
    rig_new("lc75812");
    if (_i)
        ck_assert(ccb_power_on(rig_sim));
    ck_assert(ccb_set_supply(rig_chip, CCB_VDD, _i ? 0 : 3.3, _i ? CCB_MS : 100 * CCB_MS));
    ramp(CCB_VLCD, _i ? 0 : 8, _i ? 100 * CCB_MS : CCB_MS);
    rig_wait(CCB_S);
    assert_logged("supply-order");
}
END_TEST

/* "Reset method by the RES pin" */
START_TEST(res_can_stand_in_for_a_slow_ramp) {
    rig_new(_i ? "lc75812" : "lc75886");
    ck_assert(ccb_drive_input(rig_chip, CCB_RES, CCB_0));
    ramp(CCB_VDD, _i ? 3.3 : 5, 0);
    assert_logged_if(_i, "supply-ramp");
}
END_TEST

/* ---- Clocks --------------------------------------------------------------------------------- */

static const struct {
    const char *part, *settings;
    double min, max;
} clocks[] = {
    {"lc75886", "", 19e3, 76e3},   {"lc75886", "OC=1", 10e3, 76e3},
    {"lc75857", "", 19e3, 76e3},   {"lc75857", "OC=1", 19e3, 76e3},
    {"lc75890", "", 240e3, 360e3}, {"lc75890", "OC=1", 10e3, 600e3},
    {"lc75812", "", 150e3, 600e3}, {"lc75812", "OC=1", 100e3, 600e3},
    {"lc75854", "", 25e3, 100e3},
};

static void run_at(double hz) {
    ck_assert(ccb_set_clock(rig_chip, CCB_BOTH_CLOCKS, hz));
    rig_wait(CCB_MS);
}

START_TEST(a_clock_is_legal_at_its_limits_and_not_beyond) {
    rig_showing(clocks[_i].part);
    rig_update(clocks[_i].settings);
    run_at(clocks[_i].min);
    run_at(clocks[_i].max);
    assert_log_is_empty();
    run_at(clocks[_i].min - 1);
    run_at(clocks[_i].max + 1);
    assert_logged(*clocks[_i].settings ? "warning clock-range: fCK" : "warning clock-range: fosc");
    ck_assert_double_eq(ccb_diagnostic_at(rig_sim, 0)->limit, clocks[_i].min);
    ck_assert_double_eq(ccb_diagnostic_at(rig_sim, 1)->limit, clocks[_i].max);
}
END_TEST

START_TEST(a_clock_is_not_judged_before_oc_is_known) {
    rig_new("lc75890");
    run_at(38e3);
    ck_assert(ccb_power_on(rig_sim));
    rig_update("OC=1 EXF=1");
    rig_wait(CCB_S);
    assert_log_is_empty();
}
END_TEST

static void pulse_pin(int cycles, ccb_time high, ccb_time low) {
    for (int i = 0; i < cycles; i++) {
        ck_assert(ccb_drive_input(rig_chip, CCB_OSC, CCB_1));
        rig_wait(high);
        ck_assert(ccb_drive_input(rig_chip, CCB_OSC, CCB_0));
        rig_wait(low);
    }
}

static const struct {
    int high_ns, low_ns;
    const char *logged;
} pin_clocks[] = {
    {6000, 14000, ""},
    {14000, 6000, ""},
    {5990, 14010, "warning clock-range: DCK 29.9 %, needs 30 to 70 %"},
    {14020, 5980, "DCK 70.1 %"},
    {6579, 6578, ""}, /* 76 kHz, to the nanosecond */
    {6570, 6570, "fCK 76.1035 kHz, needs 10 to 76 kHz"},
    {50000, 50000, ""},
    {50100, 50100, "fCK 9.98004 kHz"},
};

START_TEST(a_clock_on_the_pin_is_measured) {
    rig_showing("lc75886");
    rig_update("OC=1");
    pulse_pin(20, pin_clocks[_i].high_ns * CCB_NS, pin_clocks[_i].low_ns * CCB_NS);
    assert_logged_if(*pin_clocks[_i].logged, pin_clocks[_i].logged);
    ccb_time period = (pin_clocks[_i].high_ns + pin_clocks[_i].low_ns) * CCB_NS;
    ck_assert_double_eq_tol(ccb_clock_hz(rig_chip), 1e12 / period, 1e-6);
    ck_assert_int_eq(ccb_cycles(rig_chip, 615), 615 * period);
    ck_assert_int_eq(ccb_cycles(rig_chip, INT64_MAX), CCB_NEVER);
}
END_TEST

START_TEST(a_clock_may_stop_only_in_sleep) {
    rig_showing("lc75886");
    rig_update("S0=1 S1=1");
    run_at(0);
    assert_log_is_empty();
    ck_assert_int_eq(ccb_cycles(rig_chip, 1), CCB_NEVER);
    ck_assert(ccb_set_key(rig_chip, 1, true));
    rig_wait(CCB_MS);
    ck_assert_str_eq(rig_log(),
                     "error clock-stopped: the oscillator is stopped, but the chip needs it\n");
    rig_update("S0=0 S1=0");
    ck_assert_str_eq(rig_look()->dark, "the oscillator is stopped");
}
END_TEST

START_TEST(a_clock_on_the_pin_can_stop_and_go_on) {
    rig_showing("lc75886");
    rig_update("OC=1");
    pulse_pin(100, 13 * CCB_US, 13 * CCB_US);
    assert_log_is_empty();
    rig_wait(2 * CCB_MS);
    assert_logged(
        "OC=1 and the external clock is stopped, but the chip needs it; the frame stands");
    ck_assert_str_eq(rig_look()->dark, "OC=1, and the external clock is stopped");
    ck_assert_double_eq(ccb_clock_hz(rig_chip), 0);
    pulse_pin(100, 13 * CCB_US, 13 * CCB_US);
    ck_assert(rig_look()->lit[1][1]);
    ck_assert(ccb_drive_input(rig_chip, CCB_OSC, CCB_Z));
    rig_wait(2 * CCB_MS);
    assert_logged("the clock input is floating");
    ck_assert_uint_eq(ccb_diagnostic_at(rig_sim, 0)->count, 2);
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_WARNING), 0);
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, a_supply_is_legal_at_its_limit_and_not_beyond, ranges);
    tcase_add_test(tests, a_transfer_needs_the_supply);
    add_table_test(tests, vdd_rises_and_falls_in_1_ms, parts_with_vdet);
    tcase_add_test(tests, the_lc75890_has_no_vdet_to_wait_for);
    tcase_add_loop_test(tests, vlcd_comes_last_and_goes_first, 0, 2 * COUNT(parts_with_vlcd));
    tcase_add_loop_test(tests, vlcd_may_not_outrun_or_outlast_a_slow_ramp, 0, 2);
    tcase_add_loop_test(tests, res_can_stand_in_for_a_slow_ramp, 0, 2);
    add_table_test(tests, a_clock_is_legal_at_its_limits_and_not_beyond, clocks);
    tcase_add_test(tests, a_clock_is_not_judged_before_oc_is_known);
    add_table_test(tests, a_clock_on_the_pin_is_measured, pin_clocks);
    tcase_add_test(tests, a_clock_may_stop_only_in_sleep);
    tcase_add_test(tests, a_clock_on_the_pin_can_stop_and_go_on);
}
