#include "sim/support/units.h"
#include "test/unit/unit.h"

static const struct {
    const char *text;
    ccb_time time;
} times[] = {
    {"0", 0},
    {"7ps", 7},
    {"160ns", 160000},
    {"27us", 27000000},
    {"27\u00b5s", 27000000},
    {"27 \u03bcs", 27000000},
    {" 50 MS ", 50000000000},
    {"0.1s", 100000000000},
    {".5ms", 500000000},
    {"1,5 ms", 1500000000},
    {"0,125s", 125000000000},
    {"1e-3s", 1000000000},
    {"+2E3 ns", 2000000},
    {"1.5min", 90000000000000},
    {"10 msec", 10000000000},
    {"2 Seconds", 2000000000000},
    {"24h", 86400000000000000},
    {"2400h", 8640000000000000000},
    {"86399.999999999999s", 86399999999999999},
    {"0.0014ns", 1},
    {"0.0015ns", 2},
    {"0.333333333333333333333333333333s", 333333333333},
    {"000000000000000000000000000001ns", 1000},
};

START_TEST(times_are_exact) {
    ccb_time time = -1;
    ck_assert_pstr_eq(parse_time(times[_i].text, &time), NULL);
    ck_assert_int_eq(time, times[_i].time);
}
END_TEST

static const struct {
    const char *text, *cause;
} bad_times[] = {
    {"", "not a time"},
    {"10", "not a time"},
    {"ms", "not a time"},
    {"10 ms later", "not a time"},
    {"1.2.3s", "not a time"},
    {"1,000ms", "not a time"},
    {"1e s", "not a time"},
    {"nan s", "not a time"},
    {"615T", "not a time"},
    {"1e99999999999999999999s", "not a time"},
    {"-1ms", "negative"},
    {"2400.001h", "100 days"},
    {"1e30s", "100 days"},
    {"18446744073709551617ps", "100 days"},
    {"99999999999999999999999999999999h", "100 days"},
};

START_TEST(bad_times_are_refused) {
    ccb_time time = 0;
    const char *cause = parse_time(bad_times[_i].text, &time);
    ck_assert_ptr_nonnull(cause);
    assert_contains(cause, bad_times[_i].cause);
}
END_TEST

START_TEST(durations_take_whole_cycles) {
    duration result;
    ck_assert_ptr_null(parse_duration("615 t", &result));
    ck_assert(result.in_cycles && result.amount == 615);
    ck_assert_ptr_null(parse_duration("2ns", &result));
    ck_assert(!result.in_cycles && result.amount == 2000);
    ck_assert_pstr_eq(parse_duration("1.5T", &result), "is not a whole number");
    ck_assert_pstr_eq(parse_duration("9223372036854775808T", &result), "is too large");
}
END_TEST

static const struct {
    const char *(*parse)(const char *text, double *value);
    const char *text;
    double value; /* negative: refused */
} reals[] = {
    {parse_frequency, "38kHz", 38000},  {parse_frequency, "38.8 KHZ", 38800},
    {parse_frequency, "38k", 38000},    {parse_frequency, "1.5mhz", 1500000},
    {parse_frequency, "32768", 32768},  {parse_frequency, "38ms", -1},
    {parse_frequency, "1e20Hz", -1},    {parse_voltage, "5V", 5},
    {parse_voltage, "3.3", 3.3},        {parse_voltage, "3V3", 3.3},
    {parse_voltage, "2300 mV", 2.3},    {parse_voltage, "100V", 100},
    {parse_voltage, "100.000001V", -1}, {parse_voltage, "5Hz", -1},
    {parse_percent, "0,5 %", 0.5},      {parse_percent, "100", 100},
    {parse_percent, "100.1%", -1},      {parse_percent, "nan%", -1},
};

START_TEST(frequencies_voltages_and_percentages) {
    double value = -1;
    const char *cause = reals[_i].parse(reals[_i].text, &value);
    ck_assert_int_eq(cause != NULL, reals[_i].value < 0);
    ck_assert_double_eq(value, reals[_i].value);
}
END_TEST

static const struct {
    const char *text;
    int byte; /* negative: refused */
} bytes[] = {
    {"42", 0x42}, {"0x42", 0x42}, {"0X4a", 0x4A}, {"42H", 0x42}, {"0FFh", 0xFF}, {"$c", 0x0C},
    {"", -1},     {"0x", -1},     {"100", -1},    {"0042", -1},  {"4g", -1},     {"0x42H", -1},
};

START_TEST(hex_bytes) {
    uint8_t byte = 0;
    const char *cause = parse_hex_byte(bytes[_i].text, &byte);
    ck_assert_int_eq(cause ? -1 : byte, bytes[_i].byte);
}
END_TEST

START_TEST(counts_never_wrap) {
    int64_t count = 0;
    ck_assert_ptr_null(parse_count("9223372036854775807", &count));
    ck_assert_int_eq(count, INT64_MAX);
    ck_assert_ptr_nonnull(parse_count("9223372036854775808", &count));
    ck_assert_ptr_nonnull(parse_count("-1", &count));
    ck_assert_ptr_nonnull(parse_count("3x", &count));
}
END_TEST

START_TEST(units_are_recognised_alone) {
    ck_assert(is_unit("ms") && is_unit("KHZ") && is_unit("v") && is_unit("T"));
    ck_assert(!is_unit("") && !is_unit("over") && !is_unit("5ms"));
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, times_are_exact, times);
    add_table_test(tests, bad_times_are_refused, bad_times);
    tcase_add_test(tests, durations_take_whole_cycles);
    add_table_test(tests, frequencies_voltages_and_percentages, reals);
    add_table_test(tests, hex_bytes, bytes);
    tcase_add_test(tests, counts_never_wrap);
    tcase_add_test(tests, units_are_recognised_alone);
}
