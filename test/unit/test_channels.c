/* Which pin the name of a channel stands for. */
#include "sim/replay/pins.h"
#include "test/unit/unit.h"

static const struct {
    const char *name, *pins;
} names[] = {
    {"CE", "CE"},       {"LCD-CE", "CE"},   {"CS", "CE"},
    {"CH3 CS#", "CE"},  {"spi_ss_n", "CE"}, {"Chip Enable", "CE"},
    {"CE (D10)", "CE"}, {"ccb_ce_o", "CE"}, {"LCD-CLK", "CL"},
    {"clk", "CL"},      {"SCK", "CL"},      {"lcdClk", "CL"},
    {"MOSI", "DI"},     {"Data", "DI"},     {"Data In", "DI"},
    {"di_o", "DI"},     {"MISO", "DO"},     {"Data Out", "DO"},
    {"do_", "DO"},      {"DI/DO", "DIDO"},  {"/RES", "RES"},
    {"INH_N", "RES"},   {"Reset", "RES"},   {"Channel 0", ""},
    {"D1", ""},         {"data_valid", ""}, {"source", ""},
    {"OSC", ""},        {"", ""},           {"--", ""},
};

static int fit_of(const char *name, replay_pin pin, bool simulated) {
    capture_signal signal = {.path = name, .name = name, .width = 1};
    return name_fit(&signal, pin, ccb_find_part("lc75886"), simulated);
}

START_TEST(a_name_suits_only_its_own_pin) {
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        const char *pin_name = replay_pin_name(ccb_find_part("lc75886"), pin);
        bool expected = strstr(names[_i].pins, pin_name) != NULL;
        ck_assert_msg((fit_of(names[_i].name, pin, false) > 0) == expected, "'%s' as %s",
                      names[_i].name, pin_name);
    }
}
END_TEST

START_TEST(the_reset_of_a_design_is_not_that_of_the_chip) {
    ck_assert_int_eq(fit_of("rst", PIN_RESET, true), 0);
    ck_assert_int_gt(fit_of("lcd_rst_n", PIN_RESET, true), 0);
    ck_assert_int_gt(fit_of("res_n", PIN_RESET, true), 0);
}
END_TEST

/* From best to worst. */
START_TEST(the_most_telling_name_wins) {
    static const char *const paths[] = {"lcd_cl", "tb.lcd.CL",    "lcd_sck",    "tb.lcd.cl",
                                        "tb.cl",  "tb.host.cl_q", "tb.lcd.clk", "tb.clk"};
    int better = INT32_MAX;
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        const char *dot = strrchr(paths[i], '.');
        capture_signal signal = {.path = paths[i], .name = dot ? dot + 1 : paths[i], .width = 1};
        int fit = name_fit(&signal, PIN_CL, ccb_find_part("lc75886"), true);
        ck_assert_msg(fit > 0 && fit < better, "%s", paths[i]);
        better = fit;
    }
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, a_name_suits_only_its_own_pin, names);
    tcase_add_test(tests, the_most_telling_name_wins);
    tcase_add_test(tests, the_reset_of_a_design_is_not_that_of_the_chip);
}
