/* The rules about codes, instructions and memory, each on both sides of its limit. */
#include "test/unit/rig.h"

/* ---- "Control Data Functions" --------------------------------------------------------------- */

static const struct {
    const char *part, *settings, *logged;
} codes[] = {
    {"lc75886", "FC0=1 FC1=1", ""},
    {"lc75886", "FC0=1",
     "warning reserved-code: FC0-2=100 is in no row of the datasheet's table; "
     "it is assumed to act as FC0-2=000"},
    {"lc75886", "P0=1", ""},
    {"lc75886", "P0=1 P2=1", "P0-2=101 is in no row"},
    {"lc75886", "K0=1 K1=1", ""},
    {"lc75857", "KC0=1 KC1=1", ""},
    {"lc75857", "KC0=1 KC1=1 KC2=1", "KC0-2=111 is in no row"},
    {"lc75857", "FC0=1 FC2=1", "FC0-2=101 is in no row"},
    {"lc75890", "FC0=1 FC1=1 FC2=1",
     "note reserved-code: FC0-2=111 is in no row of the "
     "datasheet's table; a note there makes it FC0-2=010"},
    {"lc75890", "PF2=1 PF3=1", "a note there makes it PF0-3=1010"},
    {"lc75890", "P0=1 P1=1 P3=1", "a note there makes it P0-3=0000"},
    {"lc75890", "OC=1 P3=1 P1A=1", ""},
    {"lc75890", "OC=1 EXF=1 P3=1 P2A=1", ""},
    {"lc75890", "OC=1 EXF=1 P3=1 P1B=1", "a port is set to PWM, which OC=1 with EXF=1 does not"},
    {"lc75812", "FC1=1", ""},
    {"lc75812", "FC0=1 FC1=1", "FC0=1 FC1=1 is in no row"},
    {"lc75812", "CTC=1 CT1=1 CT3=1", ""},
    {"lc75812", "CTC=1 CT0=1 CT1=1 CT3=1", "CT0-3=1101 is in no row"},
    {"lc75812", "PC10=1 PC11=1", "PC10=1 PC11=1 is in no row"},
    {"lc75812", "PC20=1 PC21=1", "PC20=1 PC21=1 is in no row"},
    {"lc75812", "PC30=1 PC32=1", "PC30-32=101 is in no row"},
    {"lc75812", "PF0=1 PF1=1 PF3=1", "PF0-3=1101 is in no row"},
};

START_TEST(a_code_has_to_be_in_its_table) {
    rig_showing(codes[_i].part);
    rig_update(codes[_i].settings);
    assert_logged_if(*codes[_i].logged, codes[_i].logged);
}
END_TEST

/* ---- "Notes on Transferring Display Data from The Controller": 30 ms ------------------------ */

/* The fall of CE comes `span` after that of the first transfer. All transfers are equally long. */
static void refresh_in(ccb_time span, const char *first, const char *middle, const char *last) {
    ccb_time start = ccb_now(rig_sim);
    rig_send_now(first);
    rig_send(middle);
    ck_assert(ccb_run_until(rig_sim, start + span));
    rig_send_now(last);
    rig_wait(CCB_S);
}

START_TEST(a_refresh_may_take_30_ms) {
    rig_powered("lc75854");
    refresh_in(30 * CCB_MS, "42 00*7", "42 00*6 80, 42 00*6 40", "42 00*6 C0");
    refresh_in(30 * CCB_MS, "42 00*6 C0", "42 00*6 80, 42 00*7", "42 00*6 40");
    refresh_in(30 * CCB_MS, "42 00*6 C0", "42 00*6 80, 42 00*7", "42 00*6 40");
    rig_send("42 00*7");
    rig_wait(CCB_S);
    rig_send("42 00*7, 42 00*6 80, 42 00*6 40, 42 00*6 C0");
    assert_log_is_empty();
    refresh_in(30 * CCB_MS + CCB_US, "42 00*7", "42 00*6 80, 42 00*6 40", "42 00*6 C0");
    assert_logged("warning refresh-time: the display data took 30.001 ms, and should all arrive "
                  "within 30.000 ms");
}
END_TEST

START_TEST(the_first_refresh_may_start_with_any_dd) {
    rig_powered("lc75854");
    refresh_in(31 * CCB_MS, "42 00*6 C0", "42 00*6 80, 42 00*6 40", "42 00*7");
    assert_logged("refresh-time");
}
END_TEST

START_TEST(the_lc75890_may_be_updated_in_parts) {
    rig_showing("lc75890");
    refresh_in(CCB_S, "50 00*7", "50 00*6 80", "50 00*6 40");
    assert_log_is_empty();
    refresh_in(40 * CCB_MS, "50 00*7", "50 00*6 80", "50 00*6 40");
    assert_logged("refresh-time");
}
END_TEST

/* ---- Undefined memory in the segment drivers ------------------------------------------------ */

START_TEST(a_new_duty_needs_its_data_within_a_refresh) {
    rig_showing("lc75886");
    rig_send_now("42 00*8 20");
    rig_wait(30 * CCB_MS - 2 * CCB_US);
    assert_log_is_empty();
    rig_wait(1);
    assert_logged(
        "warning undefined-memory: the display is on, but DD=101 and DD=110 never arrived");
}
END_TEST

START_TEST(data_of_the_other_duty_is_only_noted) {
    rig_powered("lc75857");
    ck_assert(ccb_set_duty(rig_chip, 3));
    rig_update("");
    rig_send("42 00*7 C0");
    ck_assert_str_eq(rig_log(),
                     "note direction: DD=11 is latched, but not shown while the duty is 1/3\n");
}
END_TEST

START_TEST(a_change_of_duty_raises_nothing) {
    rig_powered("lc75890");
    ck_assert(ccb_set_duty(rig_chip, 1));
    rig_update("");
    ck_assert(ccb_set_duty(rig_chip, 4));
    rig_update("D48=1");
    rig_wait(CCB_S);
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_WARNING), 0);
    ck_assert(rig_look()->lit[12][4]);
}
END_TEST

/* "Display Control and the INH Pin" */
START_TEST(the_lc75890_needs_inh_low_until_it_has_data) {
    rig_new("lc75890");
    ck_assert(ccb_drive_input(rig_chip, CCB_INH, CCB_0));
    ck_assert(ccb_power_on(rig_sim));
    rig_wait(CCB_S);
    assert_log_is_empty();
    ck_assert(ccb_drive_input(rig_chip, CCB_INH, CCB_1));
    rig_wait(CCB_S);
    assert_logged("Hold INH low until all of it has been sent");
}
END_TEST

/* "Serial Data Transfer Example" */
START_TEST(a_small_panel_needs_only_192_bits) {
    rig_powered("lc75890");
    rig_send("50 01 00*6, 50 00*6 C0, 50 00*6 20");
    rig_wait(CCB_S);
    ck_assert_str_eq(rig_log(), "note undefined-memory: DD=001 and DD=010 never arrived, which is "
                                "fine if the panel does not use those pins\n");
}
END_TEST

START_TEST(sc_hides_missing_segments_but_not_missing_ports) {
    rig_powered("lc75890");
    rig_send(_i ? "50 00*6 C8" : "50 00*6 C8, 50 00*6 20");
    rig_wait(CCB_S);
    assert_logged_if(_i, "DD=100 never arrived");
}
END_TEST

/* "INH switching time" */
START_TEST(inh_is_low_for_10_us) {
    rig_showing("lc75890");
    ck_assert(ccb_drive_input(rig_chip, CCB_INH, CCB_0));
    rig_wait(10 * CCB_US - _i * CCB_NS);
    ck_assert(ccb_drive_input(rig_chip, CCB_INH, CCB_1));
    assert_logged_if(_i, "warning inh-pulse: INH low for 9.999 us, needs 10.000 us");
}
END_TEST

/* ---- The LC75812's "Instruction Table" ------------------------------------------------------ */

static const struct {
    const char *before, *instruction;
    double hz;
    ccb_time time;
} executions[] = {
    {"", "42 80", 300e3, 108 * CCB_US},
    {"42 80", "42 C1", 300e3, 27 * CCB_US},
    {"42 80", "42 C1", 150e3, 54 * CCB_US},
    {"42 80", "42 00 20", 600e3, 13500 * CCB_NS},
    {"42 80", "42 41 00 A0", 300e3, 27 * CCB_US},
    {"42 80", "42 00*7 E0", 300e3, 27 * CCB_US},
    {"42 80", "42 00 00 48", 300e3, 27 * CCB_US},
    {"42 80", "42 41 42 00 A2", 300e3, 40500 * CCB_NS},
    {"42 80", "42 1F*8 00 62", 300e3, 121500 * CCB_NS},
    {"42 80", "42 41*13 00 A2", 300e3, 189 * CCB_US},
};

/* "Set display contrast" ends `gap` after the instruction. At 3.125 MHz it lasts 8.32 us. */
static void follow_with_contrast(int row, ccb_time gap) {
    rig_powered("lc75812");
    ck_assert(ccb_set_clock(rig_chip, CCB_OSCILLATOR, executions[row].hz));
    ck_assert(ccb_set_bitrate(rig_sim, 3.125e6));
    rig_send(executions[row].before);
    rig_wait(CCB_MS);
    rig_send_now(executions[row].instruction);
    rig_wait(gap - 8320 * CCB_NS);
    rig_send_now("42 00 11");
}

static double vlcd0(void) {
    return ccb_pin_volts(rig_chip, ccb_find_pin(ccb_chip_part(rig_chip), "VLCD0"));
}

START_TEST(an_instruction_needs_its_execution_time) {
    follow_with_contrast(_i, executions[_i].time);
    assert_log_is_empty();
    follow_with_contrast(_i, executions[_i].time - CCB_NS);
    assert_logged("warning busy: set display contrast ended");
    ck_assert_double_eq_tol(ccb_diagnostic_at(rig_sim, 0)->limit, executions[_i].time / 1e12,
                            1e-12);
    ck_assert_double_eq_tol(vlcd0(), 0.94 * 8, 1e-6);
    follow_with_contrast(_i, executions[_i].time * 3 / 4);
    assert_logged("error busy");
    ck_assert_double_eq_tol(vlcd0(), 8, 1e-6);
}
END_TEST

START_TEST(without_a_clock_an_instruction_never_ends) {
    rig_powered("lc75812");
    ck_assert(ccb_set_clock(rig_chip, CCB_EXTERNAL_CLOCK, 0));
    rig_send("42 88, 42 C1");
    assert_logged("which takes 108.000 us while the clock runs; it is dropped");
}
END_TEST

#define READY "42 80, 42 20*13 00 A2, 42 00 20, "
#define SHOW ", 42 FF 1F 41"

static const struct {
    const char *transfers, *logged;
} programs[] = {
    {"42 C1", "error instruction-order: display shift is dropped: set display technique has to"},
    {READY "42 00 00 48, 42 00 10, 42 00*5 90, 42 00 00 40, 42 C1", ""},
    {READY "42 00 00 48, 42 C1", "display shift is dropped: the chip sleeps"},
    {READY "42 00 00 48, 42 00 00 08 00 10 90", "may not be set to PWM or clock output in sleep"},
    {READY "42 00 00 08 00 10 90", ""},
    {READY "42 41 00 A1, 42 42, 42 43 A0, 42 00 20", ""},
    {READY "42 41 00 A1, 42 42, 42 00 20",
     "set AC address is dropped: increment mode is still open"},
    {READY "42 01 00 61, 42 43 A0", "increment mode is still open"},
    {READY "42 41 00 A1, 42 43 A1", "warning fixed-bit: the transfer that closes increment mode"},
    {READY "42 41 00 A1, 42 43 00 A0",
     "error length: last increment mode data of 24 bits, needs 16"},
    {READY "42 41 00 A3", "warning reserved-code: IM1=1 IM2=1 is no write method"},
    {READY "42 41 00 A2", "DCRAM data write of 24 bits, needs 32"},
    {READY "42 41*14 00 A2", "DCRAM data write of 128 bits, needs 120"},
    {READY "42 00 C1", "error length: display shift of 16 bits, needs 8"},
    {READY "42 F0", "error reserved-code: no instruction ends in the byte F0H"},
    {READY "42 00*5", "if this is a key read, it goes to 43H"},
    {"42 01", "these 8 bits are dropped; it would fit with each byte reversed"},
    {READY "42 FF F8 82", "set display technique of 24 bits, needs 8; it would fit with each byte"},
    {READY "42 41 33 A0, 42 01 0C 60, 42 33 2C, 42 00*6 0F E0", ""},
    {READY "42 41 34 A0", "warning reserved-code: DCRAM address 34H is beyond the last, 33H"},
    {READY "42 01 0D 60", "ADRAM address 0DH is beyond the last, 0CH"},
    {READY "42 34 20", "DCRAM address 34H"},
    {READY "42 00 2D", "ADRAM address 0DH"},
    {READY "42 00*6 10 E0", "CGRAM address 10H is beyond the last, 0FH"},
    {READY "42 41 00 A0" SHOW, ""},
    {"42 80, 42 20*13 00 A2" SHOW,
     "note instruction-order: the display is turned on before set AC"},
    {READY "42 C1" SHOW, "warning undefined-memory: digit 13 shows DCRAM address 0DH, which was"},
    {READY "42 C1, 42 FF 0F 41", ""},
    {READY "42 FF 1F 43", "digit 1 shows ADRAM address 00H"},
    {READY "42 05 02 A0" SHOW, "digit 3 shows CGRAM address 05H"},
    {READY "42 05 02 A0, 42 00*6 05 E0" SHOW, ""},
    {READY "42 DF 00 A0" SHOW, ""},
    {READY "42 E0 0D A0" SHOW, ""},
    {READY "42 E0 01 A0" SHOW, "note unknown-glyph: digit 2 shows code E0H, which the stand-in"},
};

START_TEST(instructions_are_judged) {
    rig_powered("lc75812");
    rig_send(programs[_i].transfers);
    assert_logged_if(*programs[_i].logged, programs[_i].logged);
}
END_TEST

/* ---- The log -------------------------------------------------------------------------------- */

START_TEST(repeats_are_counted) {
    rig_powered("lc75854");
    for (int i = 0; i < 100; i++)
        ck_assert(ccb_send(rig_sim, 0x42, (uint8_t[2]){0}, i < 90 ? 1 : i - 88));
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_ERROR), 100);
    ck_assert_uint_eq(ccb_diagnostic_at(rig_sim, 0)->count, 90);
    ck_assert_uint_eq(ccb_diagnostic_at(rig_sim, 3)->count, 8);
    ck_assert_ptr_null(ccb_diagnostic_at(rig_sim, 4));
    ck_assert_ptr_null(ccb_diagnostic_at(rig_sim, -1));
}
END_TEST

START_TEST(notes_do_not_crowd_out_an_error) {
    rig_powered("lc75854");
    rig_send("81 01, 82 01, 83 01, 84 01, 85 01, C2 01");
    assert_logged("error address");
}
END_TEST

START_TEST(a_rule_can_be_switched_off) {
    ccb_rule rule = CCB_RULE_TDS;
    rig_powered("lc75854");
    ck_assert(!ccb_find_rule("lenght", &rule));
    ck_assert(ccb_find_rule("Length", &rule));
    ccb_enable_rule(rig_sim, rule, false);
    rig_send("42 00");
    assert_log_is_empty();
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_ERROR), 0);
    ccb_enable_rule(rig_sim, rule, true);
    rig_send("42 00");
    assert_logged("length");
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, a_code_has_to_be_in_its_table, codes);
    tcase_add_test(tests, a_refresh_may_take_30_ms);
    tcase_add_test(tests, the_first_refresh_may_start_with_any_dd);
    tcase_add_test(tests, the_lc75890_may_be_updated_in_parts);
    tcase_add_test(tests, a_new_duty_needs_its_data_within_a_refresh);
    tcase_add_test(tests, data_of_the_other_duty_is_only_noted);
    tcase_add_test(tests, a_change_of_duty_raises_nothing);
    tcase_add_test(tests, the_lc75890_needs_inh_low_until_it_has_data);
    tcase_add_test(tests, a_small_panel_needs_only_192_bits);
    tcase_add_loop_test(tests, sc_hides_missing_segments_but_not_missing_ports, 0, 2);
    tcase_add_loop_test(tests, inh_is_low_for_10_us, 0, 2);
    add_table_test(tests, an_instruction_needs_its_execution_time, executions);
    tcase_add_test(tests, without_a_clock_an_instruction_never_ends);
    add_table_test(tests, instructions_are_judged, programs);
    tcase_add_test(tests, repeats_are_counted);
    tcase_add_test(tests, notes_do_not_crowd_out_an_error);
    tcase_add_test(tests, a_rule_can_be_switched_off);
}
