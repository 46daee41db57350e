/* What a trace holds, against the datasheets. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "sim/support/error.h"
#include "sim/trace/trace.h"
#include "test/unit/unit.h"
#include "test/unit/waves.h"

#define MS INT64_C(1000000) /* in the trace's unit */

static char path[TRACE_PATH_SIZE];
static ccb_sim *sim;
static ccb_chip *lcd;
static trace *tracing;
static wave_file file;

static void set_up(void) {
    sim = ccb_new();
    make_trace_path(path);
}

static void tear_down(void) {
    waves_free(&file);
    ccb_free(sim);
    remove_trace(path);
}

static void begin(const char *part, trace_settings settings) {
    lcd = ccb_add_chip(sim, part);
    settings.path = path;
    tracing = trace_open(&settings, sim);
    ck_assert_msg(tracing, "%s", last_error());
    ccb_power_on(sim);
}

static void end(void) {
    ck_assert(trace_commit(tracing));
    file = waves_read(path);
}

static const wave *find(const char *name) {
    const wave *signal = waves_find(&file, name);
    ck_assert_msg(signal, "the trace lacks %s", name);
    return signal;
}

/* The time at which the signal takes `value` for the nth time, from 1. */
static int64_t nth_time(const char *name, const char *value, int n) {
    const wave *signal = find(name);
    for (size_t i = 0; i < signal->count; i++) {
        if (strcmp(signal->changes[i].value, value) == 0 && --n == 0)
            return signal->changes[i].ns;
    }
    ck_abort_msg("%s is not %s that often", name, value);
    return 0;
}

static const struct {
    const char *part, *signal, *type;
} declarations[] = {
    {"lc75886", "lc75886.CE", "wire"},       {"lc75886", "lc75886.DO", "wire"},
    {"lc75886", "lc75886.RES", "wire"},      {"lc75886", "lc75886.KI5", "wire"},
    {"lc75886", "lc75886.KS3", "wire"},      {"lc75886", "lc75886.VDD", "real"},
    {"lc75886", "lc75886.COM1", "real"},     {"lc75886", "lc75886.S1_P1", "real"},
    {"lc75886", "lc75886.COM4_S54", "real"}, {"lc75886", "lc75886.KS1_S55", "real"},
    {"lc75857", "lc75857.VLCD", "real"},     {"lc75890", "lc75890.INH", "wire"},
    {"lc75812", "lc75812.VLCD0", "real"},    {"lc75812", "lc75812.state.transfer", "string"},
};

START_TEST(pins_have_their_datasheet_names) {
    begin(declarations[_i].part, (trace_settings){0});
    end();
    ck_assert_str_eq(find(declarations[_i].signal)->type, declarations[_i].type);
}
END_TEST

/* LC75857, 1/4 duty, fosc/384: eight steps of 48T. S5 is on at COM2 only. */
static const struct {
    bool dr;
    const char *signal, *volts[8];
} frames[] = {
    {0, "lc75857.COM1", {"5", "0", "1.667", "3.333", "1.667", "3.333", "1.667", "3.333"}},
    {0, "lc75857.COM3", {"1.667", "3.333", "1.667", "3.333", "5", "0", "1.667", "3.333"}},
    {0, "lc75857.S5", {"3.333", "1.667", "0", "5", "3.333", "1.667", "3.333", "1.667"}},
    {1, "lc75857.COM1", {"5", "0", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5"}},
    {1, "lc75857.S5", {"5", "0", "0", "5", "5", "0", "5", "0"}},
};

START_TEST(a_frame_has_the_datasheet_levels) {
    begin("lc75857", (trace_settings){0});
    ccb_set_supply(lcd, CCB_VLCD, 5, 0);
    ccb_set_clock(lcd, CCB_OSCILLATOR, 48000);
    ccb_set_bit(lcd, "DR", frames[_i].dr);
    ccb_set_bit(lcd, "FC1", true);
    ccb_set_segment(lcd, 5, 2, true);
    ccb_update(lcd);
    ccb_wait(sim, 100 * CCB_MS);
    end();

    int64_t start = nth_time("lc75857.COM1", "5", 9);
    ck_assert_int_eq(nth_time("lc75857.COM1", "5", 10) - start, 8 * MS);
    const wave *signal = find(frames[_i].signal);
    for (int step = 0; step < 8; step++) {
        ck_assert_str_eq(value_at(signal, start + step * MS), frames[_i].volts[step]);
        ck_assert_str_eq(value_at(signal, start + (step + 1) * MS - 1), frames[_i].volts[step]);
    }
}
END_TEST

/* LC75886, "Key scan timing": pulses of 48T, passes of 288T, and the request after 615T. */
START_TEST(a_key_scan_has_the_datasheet_timing) {
    const int64_t cycle = 20000;
    begin("lc75886", (trace_settings){0});
    ccb_set_clock(lcd, CCB_OSCILLATOR, 50000);
    ccb_update(lcd);
    ccb_set_key(lcd, 12, true);
    ck_assert(ccb_wait_for_request(sim, CCB_S));
    end();

    int64_t start = nth_time("lc75886.KS3", "0", 2);
    ck_assert_int_eq(nth_time("lc75886.KS3", "1", 2) - start, 2 * 48 * cycle);
    ck_assert_int_eq(nth_time("lc75886.KS3", "1", 3) - start, (288 + 2 * 48) * cycle);
    ck_assert_str_eq(value_at(find("lc75886.KI2"), start + 95 * cycle), "0");
    ck_assert_str_eq(value_at(find("lc75886.KI2"), start + 96 * cycle), "1");
    ck_assert_int_eq(nth_time("lc75886.DO", "0", 1) - start, 615 * cycle);
}
END_TEST

START_TEST(a_supply_ramps) {
    begin("lc75886", (trace_settings){0});
    end();
    const wave *vdd = find("lc75886.VDD");
    ck_assert_str_eq(value_at(vdd, 0), "0");
    ck_assert_double_eq_tol(strtod(value_at(vdd, MS / 2), NULL), 2.5, 0.5);
    ck_assert_str_eq(value_at(vdd, MS), "5");
}
END_TEST

START_TEST(the_clock_is_traced_only_on_request) {
    begin("lc75886", (trace_settings){.clock = _i});
    ccb_set_clock(lcd, CCB_OSCILLATOR, 50000);
    ccb_update(lcd);
    ccb_wait(sim, 10 * CCB_MS);
    end();
    if (!_i) {
        ck_assert(!waves_find(&file, "lc75886.OSC") && !waves_find(&file, "lc75886.state.clock"));
        return;
    }
    ck_assert_int_eq(nth_time("lc75886.OSC", "1", 301) - nth_time("lc75886.OSC", "1", 201), 2 * MS);
    ck_assert_int_eq(nth_time("lc75886.state.clock", "1", 301), nth_time("lc75886.OSC", "1", 301));
}
END_TEST

/* The first has an empty tape before it, and the last a tape that has been written many times. */
START_TEST(the_text_of_a_transfer_spans_its_ce_pulse) {
    enum { UPDATES = 200 };
    begin("lc75886", (trace_settings){0});
    for (int i = 0; i < UPDATES; i++)
        ccb_update(lcd);
    end();

    const wave *ce = find("lc75886.CE");
    const wave *text = find("lc75886.state.transfer");
    ck_assert_uint_eq(ce->count, 1 + UPDATES * 4 * 2);
    ck_assert_uint_eq(text->count, ce->count);
    static const char *const directions[] = {"DD=000", "DD=001", "DD=010", "DD=011"};
    for (size_t i = 1; i < ce->count; i++) {
        ck_assert_int_eq(text->changes[i].ns, ce->changes[i].ns);
        assert_contains(text->changes[i].value, i % 2 ? directions[i / 2 % 4] : "\\040");
    }
}
END_TEST

START_TEST(the_text_follows_a_pulse_that_is_too_long_to_hold) {
    begin("lc75886", (trace_settings){0});
    ccb_update(lcd);
    ccb_set_bitrate(sim, 1);
    ccb_send(sim, 0x42, (const uint8_t[9]){0}, 72);
    ccb_set_bitrate(sim, 500e3);
    ccb_send(sim, 0x42, (const uint8_t[9]){[8] = 0x80}, 72);
    ccb_wait(sim, CCB_MS);
    end();

    const wave *text = find("lc75886.state.transfer");
    ck_assert_str_eq(value_at(text, nth_time("lc75886.CE", "1", 5)), "\\040");
    assert_contains(value_at(text, nth_time("lc75886.CE", "0", 6)), "DD=000");
    assert_contains(value_at(text, nth_time("lc75886.CE", "1", 6)), "DD=001");
    ck_assert_str_eq(value_at(text, file.end_ns), "\\040");
}
END_TEST

START_TEST(a_transfer_shows_on_its_own_chip_and_a_foreign_one_on_all) {
    ccb_add_chip(sim, "lc75890");
    begin("lc75886", (trace_settings){0});
    ccb_update(lcd);
    ccb_send(sim, 0x99, (const uint8_t[1]){0}, 8);
    end();
    ck_assert_uint_eq(find("lc75886.state.transfer")->count, 1 + 5 * 2);
    ck_assert_uint_eq(find("lc75890.state.transfer")->count, 1 + 1 * 2);
    assert_contains(find("lc75890.state.transfer")->changes[1].value, "99");
}
END_TEST

START_TEST(a_hostile_chip_name_stays_one_plain_scope) {
    ck_assert(ccb_set_chip_name(ccb_add_chip(sim, "lc75886"), "a $end\n#1.[x]"));
    ck_assert(ccb_set_chip_name(ccb_add_chip(sim, "lc75886"), "a__end__1__x_"));
    begin("lc75890", (trace_settings){.signals = "CE"});
    end();
    ck_assert_uint_eq(file.count, 3);
    ck_assert_str_eq(file.waves[0].path, "a__end__1__x_.CE");
    ck_assert_str_eq(file.waves[1].path, "a__end__1__x__.CE");
}
END_TEST

static const struct {
    const char *list;
    size_t count;
    const char *one;
} choices[] = {
    {"ce, Do", 2, "lc75886.DO"},
    {"COM*", 4, "lc75886.COM4_S54"},
    {"S*", 57, "lc75886.KS1_S55"},
    {"S1", 1, "lc75886.S1_P1"},
    {"KS1/S55,ks2_s56", 2, "lc75886.KS2_S56"},
    {"bus", 5, "lc75886.state.transfer"},
    {"keys", 11, "lc75886.KI1"},
    {"ports", 5, "lc75886.S1_P1"},
    {"OSC", 1, "lc75886.OSC"},
    {"LC75886.state.tr*", 1, "lc75886.state.transfer"},
};

START_TEST(signals_can_be_chosen) {
    begin("lc75886", (trace_settings){.signals = choices[_i].list});
    end();
    ck_assert_uint_eq(file.count, choices[_i].count);
    find(choices[_i].one);
}
END_TEST

static const struct {
    trace_settings settings;
    const char *error;
} mistakes[] = {
    {{.signals = "CE,comons"}, "'comons' matches no signal of this board; did you mean 'commons'?"},
    {{.signals = "S58"}, "'S58' matches no signal"},
    {{.signals = "lc75890.CE"}, "'lc75890.CE' matches no signal"},
    {{.signals = " ,"}, "the list is empty"},
    {{.from = CCB_S, .to = CCB_S}, "--to has to be later than --from"},
};

START_TEST(bad_settings_write_nothing) {
    trace_settings settings = mistakes[_i].settings;
    settings.path = path;
    ccb_add_chip(sim, "lc75886");
    ck_assert_ptr_null(trace_open(&settings, sim));
    assert_contains(last_error(), mistakes[_i].error);
    ck_assert_int_ne(access(path, F_OK), 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    add_table_test(tests, pins_have_their_datasheet_names, declarations);
    add_table_test(tests, a_frame_has_the_datasheet_levels, frames);
    tcase_add_test(tests, a_key_scan_has_the_datasheet_timing);
    tcase_add_test(tests, a_supply_ramps);
    tcase_add_loop_test(tests, the_clock_is_traced_only_on_request, 0, 2);
    tcase_add_test(tests, the_text_of_a_transfer_spans_its_ce_pulse);
    tcase_add_test(tests, the_text_follows_a_pulse_that_is_too_long_to_hold);
    tcase_add_test(tests, a_transfer_shows_on_its_own_chip_and_a_foreign_one_on_all);
    tcase_add_test(tests, a_hostile_chip_name_stays_one_plain_scope);
    add_table_test(tests, signals_can_be_chosen, choices);
    add_table_test(tests, bad_settings_write_nothing, mistakes);
}
