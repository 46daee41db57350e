/* The rules of the bus, each on both sides of its limit. */
#include "test/unit/rig.h"

static const char *const parts[] = {"lc75886", "lc75857", "lc75890",
                                    "lc75812", "lc75854", "lc75853"};

/* ---- "Allowable Operating Ranges": 160 ns each ---------------------------------------------- */

enum { BUS_TIMES = 7 };
#define LIMIT (160 * CCB_NS)

static void after(ccb_time gap, ccb_line line, int level) {
    rig_wait(gap);
    ccb_drive(rig_sim, line, level ? CCB_1 : CCB_0);
}

/* An address and one pulse of CE with four clocks, in which only the time of `rule` is `gap`. */
static void transfer_with(ccb_rule rule, ccb_time gap, int address) {
    ccb_time times[BUS_TIMES];
    for (int i = 0; i < BUS_TIMES; i++)
        times[i] = i == (int)rule ? gap : CCB_US;
    for (int bit = 0; bit < 8; bit++) {
        after(CCB_US, CCB_DI, address >> bit & 1);
        after(CCB_US, CCB_CL, 1);
        after(CCB_US, CCB_CL, 0);
    }
    after(times[CCB_RULE_TCP], CCB_CE, 1);
    after(times[CCB_RULE_TCS], CCB_CL, 1);
    after(times[CCB_RULE_TPHI_HIGH], CCB_CL, 0);
    after(times[CCB_RULE_TPHI_LOW], CCB_CL, 1);
    after(CCB_US, CCB_CL, 0);
    after(CCB_US, CCB_DI, 1);
    after(times[CCB_RULE_TDS], CCB_CL, 1);
    after(times[CCB_RULE_TDH], CCB_DI, 0);
    after(CCB_US, CCB_CL, 0);
    after(CCB_US, CCB_CL, 1);
    after(times[CCB_RULE_TCH], CCB_CE, 0);
    after(CCB_US, CCB_CL, 0);
}

static void only_timing_rules(void) {
    for (ccb_rule rule = CCB_RULE_INH_PULSE; rule < CCB_RULE_COUNT; rule++)
        ccb_enable_rule(rig_sim, rule, false);
}

START_TEST(a_bus_time_is_legal_at_its_limit_and_not_below) {
    ccb_rule rule = (ccb_rule)(_i % BUS_TIMES);
    rig_powered(parts[_i / BUS_TIMES]);
    only_timing_rules();
    int address = ccb_chip_part(rig_chip)->write_address;
    transfer_with(rule, LIMIT, address);
    assert_log_is_empty();

    transfer_with(rule, LIMIT - 1, address);
    const ccb_diagnostic *entry = ccb_diagnostic_at(rig_sim, 0);
    ck_assert_ptr_nonnull(entry);
    ck_assert_int_eq(entry->rule, rule);
    ck_assert_int_eq(entry->severity, CCB_ERROR);
    ck_assert_double_eq_tol(entry->measured, 159.999e-9, 1e-15);
    ck_assert_double_eq_tol(entry->limit, 160e-9, 1e-15);
    assert_contains(entry->message, "159.999 ns, needs 160 ns");
    ck_assert_ptr_null(ccb_diagnostic_at(rig_sim, 1));
}
END_TEST

START_TEST(the_host_is_legal_up_to_3125_khz) {
    rig_powered("lc75886");
    ck_assert(ccb_set_idle_high(rig_sim, _i));
    ck_assert(ccb_set_bitrate(rig_sim, 3.125e6));
    rig_update("D1=1 D3=1");
    rig_request(7);
    ck_assert(ccb_read_keys(rig_chip, NULL));
    assert_log_is_empty();
    ck_assert(ccb_set_bitrate(rig_sim, 3.2e6));
    rig_update("");
    assert_logged("tphi-high 156.25 ns, needs 160 ns; the bit rate is too high");
    assert_logged("tphi-low 156.25 ns");
    assert_logged("tcp 156.25 ns");
}
END_TEST

START_TEST(fast_traffic_for_another_device_is_no_fault) {
    rig_powered("lc75886");
    ck_assert(ccb_set_bitrate(rig_sim, 20e6));
    rig_send("82 55 AA");
    ck_assert(ccb_set_bitrate(rig_sim, 1e6));
    rig_update("");
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_ERROR), 0);
    assert_logged("note address: address 82H is that of no chip");
}
END_TEST

/* DI and CL move together, as with the wrong SPI mode. */
static void address_without_setup(int address) {
    for (int bit = 0; bit < 8; bit++) {
        after(CCB_US, CCB_DI, address >> bit & 1);
        after(0, CCB_CL, 1);
        after(CCB_US, CCB_CL, 0);
    }
    after(CCB_US, CCB_CE, 1);
    after(CCB_US, CCB_CE, 0);
}

START_TEST(a_shortfall_in_the_address_counts_if_the_address_is_the_chips) {
    rig_powered("lc75886");
    address_without_setup(0x82);
    assert_log_is_empty();
    address_without_setup(_i ? 0x42 << 1 : 0x42);
    assert_logged("tds 0 ns, needs 160 ns; DI changes as CL rises");
}
END_TEST

START_TEST(di_is_free_during_a_read) {
    rig_powered("lc75886");
    only_timing_rules();
    transfer_with(CCB_RULE_TDS, 0, 0x43);
    assert_log_is_empty();
}
END_TEST

START_TEST(coarse_samples_give_one_note) {
    rig_powered("lc75886");
    only_timing_rules();
    ccb_set_resolution(rig_sim, 100 * CCB_NS);
    transfer_with(CCB_RULE_TDS, 100 * CCB_NS, 0x42);
    transfer_with(CCB_RULE_TCH, 61 * CCB_NS, 0x42);
    assert_logged("note tds: samples 100 ns apart are too coarse");
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_NOTE), 1);
    ck_assert_uint_eq(ccb_count_diagnostics(rig_sim, CCB_ERROR), 0);
    transfer_with(CCB_RULE_TCH, 60 * CCB_NS, 0x42);
    assert_logged("error tch");
}
END_TEST

START_TEST(levels_at_time_0_are_no_edges) {
    rig_new("lc75886");
    ccb_assume_powered(rig_chip);
    only_timing_rules();
    after(0, CCB_CL, 1);
    after(0, CCB_DI, 1);
    after(50 * CCB_NS, CCB_CL, 0);
    for (int bit = 1; bit < 8; bit++) {
        after(CCB_US, CCB_DI, 0x43 >> bit & 1);
        after(CCB_US, CCB_CL, 1);
        after(CCB_US, CCB_CL, 0);
    }
    after(CCB_US, CCB_CE, 1);
    assert_log_is_empty();
}
END_TEST

/* ---- What is sent --------------------------------------------------------------------------- */

static const struct {
    const char *part, *transfers, *logged;
} traffic[] = {
    {"lc75854", "42 00*7, 42 00*6 80, 42 00*6 40, 42 00*6 C0", ""},
    {"lc75854", "42 00*6 C0, 42 00*7, 42 00*6 40, 42 00*6 80", ""},
    {"lc75854", "42", ""},
    {"lc75854", "42 00*6", "error length: a transfer of 48 bits, needs 56; older bits"},
    {"lc75854", "42 00*8", "a transfer of 64 bits, needs 56; the last ones count, so the first 8"},
    {"lc75854", "42 00*4", "if this is a key read, it goes to 43H, not 42H"},
    {"lc75854", "42 00*14", "each transfer needs a CE pulse of its own"},
    {"lc75854", "42 00*7 42 00*7", "each transfer needs a CE pulse of its own"},
    {"lc75854", "42 00*5 10 00", "warning fixed-bit: bit 45 of the 56 in the transfer with DD=00"},
    {"lc75854", "42 00*5 0F 00", ""},
    {"lc75854", "42 00*5 00 81",
     "bit 49 of the 56 in the transfer with DD=01 is 1, but is fixed at 0"},
    {"lc75854", "42 00*5 F0 00", "send bytes LSB first"},
    {"lc75853", "42 00*6 C0", "error direction: no transfer has DD=11, so nothing is latched"},
    {"lc75853", "42 00*6 40", ""},
    {"lc75890", "50 00*6 A0", "error direction: no transfer has DD=101"},
    {"lc75854", "C2 00*4", "error address: address C2H is 43H with its bits reversed"},
    {"lc75890", "0A 00*7", "address 0AH is 50H with its bits reversed; send bytes LSB first"},
    {"lc75854", "FF FF*7", "warning address: DI stayed high through a whole transfer"},
    {"lc75886", "00 00*9", "DI stayed low through a whole transfer; are DI and DO swapped?"},
    {"lc75854", "FF FF FE", "note address: address FFH is that of no chip"},
    {"lc75854", "00 EC", "note address: address 00H"},
    {"lc75886", "00 EC, 00 E3", ""},
    {"lc75886", "00 12", "warning reserved-code: command 12H to address 00H is neither"},
    {"lc75886", "00 37", "and is ignored; send bytes LSB first"},
};

START_TEST(traffic_is_judged) {
    rig_powered(traffic[_i].part);
    rig_send(traffic[_i].transfers);
    assert_logged_if(*traffic[_i].logged, traffic[_i].logged);
}
END_TEST

START_TEST(one_bit_too_many_loses_the_first) {
    rig_showing("lc75854");
    ck_assert(ccb_send(rig_sim, 0x42, (uint8_t[8]){0x04}, 57));
    assert_logged("a transfer of 57 bits, needs 56; one bit too many");
    ck_assert(rig_look()->lit[1][2]);
}
END_TEST

static void clock_bits(int bits, int count) {
    for (int bit = 0; bit < count; bit++) {
        after(CCB_US, CCB_DI, bits >> bit & 1);
        after(CCB_US, CCB_CL, 1);
        after(CCB_US, CCB_CL, 0);
    }
}

static void pulse_ce_around(int bits, int count) {
    after(CCB_US, CCB_CE, 1);
    clock_bits(bits, count);
    after(0, CCB_CE, 0); /* with CL, as Figure 2 draws it */
}

START_TEST(an_address_needs_eight_clocks_with_ce_low) {
    rig_powered("lc75812");
    clock_bits(0x42 << 1 | 1, 9);
    pulse_ce_around(0x80, 8);
    rig_wait(CCB_MS);
    assert_log_is_empty();
    clock_bits(0x42 >> 1, 7);
    pulse_ce_around(0x80, 8);
    assert_logged("warning address: an address of 7 bits, needs 8");
    pulse_ce_around(_i ? 0x80C2 : 0x8043, 16);
    assert_logged("error address: address 43H was sent with CE high");
}
END_TEST

/* ---- Reads ---------------------------------------------------------------------------------- */

static const struct {
    int bits;
    const char *logged;
} read_lengths[] = {
    {31, "error length: a key read of 31 bits, needs 32; what was not read is lost"},
    {32, ""},
    {33, ""},
    {34, "warning length: a key read of 34 bits"}};

START_TEST(a_read_has_32_clocks_or_33) {
    rig_showing("lc75886");
    rig_request(3);
    ck_assert(ccb_send(rig_sim, 0x43, (uint8_t[5]){0}, read_lengths[_i].bits));
    assert_logged_if(*read_lengths[_i].logged, read_lengths[_i].logged);
}
END_TEST

START_TEST(with_cl_resting_high_31_clocks_lose_nothing) {
    rig_showing("lc75886");
    ck_assert(ccb_set_idle_high(rig_sim, true));
    rig_request(3);
    ck_assert(ccb_send(rig_sim, 0x43, (uint8_t[4]){0}, 31));
    ck_assert_str_eq(rig_log(), "warning length: a key read of 31 bits, needs 32\n");
}
END_TEST

START_TEST(a_read_needs_a_request) {
    ccb_transfer read;
    rig_powered("lc75886");
    ck_assert(ccb_read_keys(rig_chip, &read));
    assert_logged("warning read-without-request: keys were read although DO had not asked");
    assert_logged("the key scan is in reset");
    rig_update("");
    ck_assert(ccb_read_keys(rig_chip, &read));
    ck_assert(!read.requested && read.keys == 0);
    assert_logged("read only when DO is low");
}
END_TEST

START_TEST(a_measured_do_decides_instead_of_the_model) {
    ccb_transfer read;
    rig_showing("lc75886");
    ccb_drive(rig_sim, CCB_DO, CCB_0);
    ck_assert(ccb_read_keys(rig_chip, &read));
    ck_assert(read.requested);
    assert_log_is_empty();

    ccb_set_resolution(rig_sim, 17 * CCB_US); /* from here to the rise of CE */
    ccb_drive(rig_sim, CCB_DO, CCB_1);
    ck_assert(ccb_read_keys(rig_chip, &read));
    ck_assert(read.requested);
    ck_assert(ccb_read_keys(rig_chip, &read));
    ck_assert(!read.requested && read.sleep_acknowledge);
    ck_assert_uint_eq(read.keys, 0x7FFFFFFE);
}
END_TEST

START_TEST(two_chips_may_not_share_do_in_a_read) {
    rig_new("lc75886");
    ccb_chip *other = ccb_add_chip(rig_sim, "lc75886");
    ck_assert(ccb_power_on(rig_sim));
    rig_update("");
    ccb_connect_ce(other, false);
    rig_request(1);
    ck_assert(ccb_read_keys(rig_chip, NULL));
    assert_log_is_empty();

    ck_assert(ccb_set_key(other, 2, true));
    rig_wait(20 * CCB_MS);
    ck_assert(ccb_read_keys(rig_chip, NULL));
    assert_logged("error contention: lc75886_2 pulls DO low with its own request");
    ccb_connect_ce(other, true);
    ck_assert(ccb_read_keys(rig_chip, NULL));
    assert_logged("lc75886_2 answers the same read");
}
END_TEST

/* "About Data Communication Method with The Controller" */
START_TEST(a_joined_line_needs_the_start_command) {
    ccb_transfer read;
    rig_showing(_i ? "lc75812" : "lc75886");
    ccb_set_three_line(rig_sim, true);
    rig_request(9);
    rig_update("SC=1");
    ck_assert_int_eq(ccb_line_level(rig_sim, CCB_DI), CCB_0);
    ck_assert(ccb_send_start(rig_sim));
    ck_assert_int_eq(ccb_line_level(rig_sim, CCB_DO), CCB_1);
    ck_assert(ccb_read_keys(rig_chip, &read));
    ck_assert_uint_eq(read.keys, 1 << 9);
    assert_log_is_empty();

    ck_assert(ccb_wait_for_request(rig_sim, 100 * CCB_MS));
    ck_assert(ccb_read_keys(rig_chip, &read));
    assert_logged("error contention: the host drives the joined DI/DO line high");
    ccb_set_three_line(rig_sim, false);
    ck_assert_int_eq(ccb_line_level(rig_sim, CCB_DI), CCB_0);
}
END_TEST

START_TEST(a_joined_line_has_its_commands_judged) {
    rig_showing("lc75886");
    ccb_set_three_line(rig_sim, true);
    rig_send("00 EC, 42 00*9, 00 E3");
    assert_log_is_empty();
    rig_send("42 00*9, 00 EC 00");
    assert_logged("note contention: no start command came before this transfer");
    assert_logged("error length: a command of 16 bits, needs 8");
}
END_TEST

START_TEST(a_host_has_to_let_go_of_a_joined_line_in_a_read) {
    rig_showing("lc75886");
    ccb_set_three_line(rig_sim, true);
    rig_request(9);
    rig_send("00 EC, 43 FF*4");
    assert_logged("release the line during a read");
}
END_TEST

/* ---- Floating inputs ------------------------------------------------------------------------ */

START_TEST(ce_and_cl_may_not_float) {
    ccb_line line = _i ? CCB_CL : CCB_CE;
    rig_new("lc75886");
    ccb_drive(rig_sim, line, CCB_Z);
    rig_wait(CCB_MS);
    ccb_assume_powered(rig_chip);
    ccb_drive(rig_sim, line, CCB_0);
    rig_wait(CCB_MS);
    assert_log_is_empty();
    ccb_drive(rig_sim, line, _i ? CCB_X : CCB_Z);
    rig_wait(1);
    assert_logged(_i ? "error floating-input: CL is unknown (X)" : "CE is floating");
}
END_TEST

START_TEST(di_may_float_until_it_is_sampled) {
    rig_powered("lc75886");
    ccb_drive(rig_sim, CCB_DI, _i ? CCB_X : CCB_Z);
    rig_wait(CCB_MS);
    assert_log_is_empty();
    ccb_drive(rig_sim, CCB_CL, CCB_1);
    assert_logged(_i ? "DI is unknown (X) as CL rises" : "DI is floating as CL rises");
}
END_TEST

START_TEST(ki_has_a_pull_down_and_res_has_none) {
    rig_showing("lc75886");
    ck_assert(ccb_drive_input(rig_chip, CCB_KI2, CCB_Z));
    rig_wait(CCB_MS);
    assert_log_is_empty();
    ck_assert(ccb_drive_input(rig_chip, CCB_KI2, CCB_X));
    ck_assert(ccb_drive_input(rig_chip, CCB_RES, CCB_Z));
    rig_wait(CCB_MS);
    assert_logged("KI2 is unknown (X)");
    assert_logged("error floating-input: RES is floating");
    ck_assert_str_eq(rig_look()->dark, "RES is floating");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_bus_time_is_legal_at_its_limit_and_not_below, 0,
                        COUNT(parts) * BUS_TIMES);
    tcase_add_loop_test(tests, the_host_is_legal_up_to_3125_khz, 0, 2);
    tcase_add_test(tests, fast_traffic_for_another_device_is_no_fault);
    tcase_add_loop_test(tests, a_shortfall_in_the_address_counts_if_the_address_is_the_chips, 0, 2);
    tcase_add_test(tests, di_is_free_during_a_read);
    tcase_add_test(tests, coarse_samples_give_one_note);
    tcase_add_test(tests, levels_at_time_0_are_no_edges);
    add_table_test(tests, traffic_is_judged, traffic);
    tcase_add_test(tests, one_bit_too_many_loses_the_first);
    tcase_add_loop_test(tests, an_address_needs_eight_clocks_with_ce_low, 0, 2);
    add_table_test(tests, a_read_has_32_clocks_or_33, read_lengths);
    tcase_add_test(tests, with_cl_resting_high_31_clocks_lose_nothing);
    tcase_add_test(tests, a_read_needs_a_request);
    tcase_add_test(tests, a_joined_line_has_its_commands_judged);
    tcase_add_test(tests, a_measured_do_decides_instead_of_the_model);
    tcase_add_test(tests, two_chips_may_not_share_do_in_a_read);
    tcase_add_loop_test(tests, a_joined_line_needs_the_start_command, 0, 2);
    tcase_add_test(tests, a_host_has_to_let_go_of_a_joined_line_in_a_read);
    tcase_add_loop_test(tests, ce_and_cl_may_not_float, 0, 2);
    tcase_add_loop_test(tests, di_may_float_until_it_is_sampled, 0, 2);
    tcase_add_test(tests, ki_has_a_pull_down_and_res_has_none);
}
