/* The host, the keys, the glass and the words that the library has for them. */
#include <math.h>
#include <stdio.h>

#include "test/unit/rig.h"

/* ---- Transfers in words --------------------------------------------------------------------- */

static char described[1024];
static char wire[1024]; /* the data of the writes, as "80, 00 20, " */

static void note_transfer(void *user, const ccb_transfer *transfer) {
    (void)user;
    int length = ccb_describe(rig_sim, transfer, described, sizeof described);
    ck_assert_int_eq(ccb_describe(rig_sim, transfer, NULL, 0), length);
    ck_assert_int_eq(strlen(described), length);
    for (int byte = 0; byte * 8 < transfer->bits && byte < COUNT(transfer->data_in); byte++) {
        size_t used = strlen(wire);
        snprintf(wire + used, sizeof wire - used, "%02X%s", transfer->data_in[byte],
                 byte * 8 + 8 < transfer->bits ? " " : ", ");
    }
}

static void listen(void) {
    ccb_observe(rig_sim, &(ccb_observer){.transfer = note_transfer});
}

static const struct {
    const char *part, *transfers, *words;
} descriptions[] = {
    {"lc75854", "42 F1 01 00 00 00 80 30", "DD=00 D1 D5-9 S0=0 S1=1 K0=0 K1=0 P0=0 P1=0 SC=1 DR=1"},
    {"lc75854", "42 01 00*5 80", "DD=01 D45"},
    {"lc75854", "42 80", "8 bits: DD=01"},
    {"lc75853", "42 00*6 C0", "56 bits: DD=11, which no transfer has"},
    {"lc75854", "42", "CE pulse without a clock"},
    {"lc75854", "82 12 34", "to 82H, 16 bits: 12 34"},
    {"lc75854", "42 00*65",
     "to 42H, 520 bits: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 ..."},
    {"lc75886", "00 EC", "start command"},
    {"lc75886", "00 E3", "stop command"},
    {"lc75886", "00 12", "to 00H, 8 bits: 12"},
    {"lc75812", "42 83", "set display technique: DT=1 FC0=1 FC1=0 OC=0"},
    {"lc75812", "42 FF 1F 41", "display on/off control: DG1-13 M=1 A=0 SC=0 SP=0"},
    {"lc75812", "42 C1", "display shift left: M=1 A=0"},
    {"lc75812", "42 C6", "display shift right: M=0 A=1"},
    {"lc75812", "42 2E 2A", "set AC address: DCRAM 2EH, ADRAM AH"},
    {"lc75812", "42 05 11", "set display contrast: CT0-3=1010 CTC=1"},
    {"lc75812", "42 20 00 A1", "DCRAM data write (increment) at 00H: 20 \" \""},
    {"lc75812", "42 80, 42 20 00 A1, 42 53", "increment mode data: 53 \"S\""},
    {"lc75812", "42 80, 42 20 00 A1, 42 B1 A0", "last increment mode data: B1"},
    {"lc75812", "42 4F 4B 0D A2", "DCRAM data write (super increment) at 0DH: 4F 4B \"OK\""},
    {"lc75812", "42 1F 02 60", "ADRAM data write at 02H: 1F"},
    {"lc75812", "42 01 00 00 00 80 00 03 E0",
     "CGRAM data write at 03H: 10000 00000 00000 00000 00000 00000 00000 00001"},
    {"lc75812", "42 00 C1", "16 bits: display shift left: M=1 A=0"},
    {"lc75812", "42 F0", "unknown instruction of 8 bits, last byte F0H"},
};

START_TEST(a_transfer_is_described_in_the_datasheets_names) {
    rig_powered(descriptions[_i].part);
    listen();
    rig_send(descriptions[_i].transfers);
    ck_assert_str_eq(described, descriptions[_i].words);
}
END_TEST

START_TEST(a_read_is_described_by_its_keys) {
    rig_showing("lc75812");
    listen();
    ck_assert(ccb_read_keys(rig_chip, NULL));
    ck_assert_str_eq(described, "read no key SA=0");
    rig_update("SP=1");
    ck_assert(ccb_set_key(rig_chip, 1, true));
    rig_request(35);
    ck_assert(ccb_read_keys(rig_chip, NULL));
    ck_assert_str_eq(described, "read KD1 KD35 SA=1");
}
END_TEST

START_TEST(the_pwm_ports_are_listed_one_by_one) {
    rig_powered("lc75890");
    listen();
    rig_update("P1A=1 P2A=1 P12B=1 W20=1");
    assert_contains(described, " W20-25=100000 W30-35=000000 PF0-3=0000 P1A P2A P12B P0-3=0000");
}
END_TEST

START_TEST(times_are_written_in_the_nearest_unit) {
    char text[32];
    ck_assert_str_eq(ccb_format_time(90 * CCB_NS, text), "90 ns");
    ck_assert_str_eq(ccb_format_time(CCB_US, text), "1.000 us");
    ck_assert_str_eq(ccb_format_time(4120 * CCB_US, text), "4.120 ms");
    ck_assert_str_eq(ccb_format_time(CCB_TIME_MAX, text), "8640000.000000 s");
}
END_TEST

/* ---- The host of the LC75812 ---------------------------------------------------------------- */

/* "Sample Correspondence between Instructions and the Display", and note *36. */
START_TEST(the_host_sends_the_datasheets_bytes) {
    rig_powered("lc75812");
    listen();
    ck_assert(ccb_write_dcram(rig_chip, 0, (const uint8_t *)" SANYO LSI LC75812 ", 19));
    ck_assert(ccb_set_address(rig_chip, 0, 0));
    ck_assert(ccb_shift(rig_chip, true, false, false));
    ck_assert_str_eq(wire, "80, 20 53 41 4E 59 4F 20 4C 53 49 20 4C 43 00 A2, "
                           "37 35 38 31 32 20 0D A2, 00 20, C1, ");
    rig_update("");
    assert_contains(wire, "FF 1F 41, ");
    ck_assert_str_eq(rig_look()->text, "SANYO LSI LC7");
    wire[0] = '\0';
    rig_update("");
    ck_assert_str_eq(wire, "");
    assert_log_is_empty();
}
END_TEST

START_TEST(the_host_keeps_a_legal_order_around_sleep) {
    rig_showing("lc75812");
    ccb_set_three_line(rig_sim, _i);
    rig_update("SP=1 A=1");
    rig_update("DT=1");
    assert_contains(rig_look()->dark, "SP=1");
    ck_assert(ccb_print(rig_chip, "ASLEEP"));
    rig_update("SP=0 KP1=1 PC11=1");
    ck_assert_str_eq(rig_look()->text, "ASLEEP       ");
    ck_assert_int_eq(rig_look()->commons, 9);
    rig_update("SP=1");
    rig_set("SP=0");
    ck_assert(ccb_write_dcram(rig_chip, 51, (const uint8_t *)"zW", 2));
    ck_assert_str_eq(rig_look()->text, "WSLEEP       ");
    ck_assert(ccb_power_off(rig_sim) && ccb_power_on(rig_sim));
    rig_update("");
    ck_assert_int_eq(rig_look()->commons, 9);
    assert_log_is_empty();
}
END_TEST

START_TEST(cgram_and_adram_reach_their_dots) {
    rig_showing("lc75812");
    ck_assert(ccb_write_cgram(rig_chip, 2, (uint8_t[8]){0x01, 0, 0, 0, 0, 0, 0x10}));
    ck_assert(ccb_write_dcram(rig_chip, 12, (uint8_t[]){2}, 1));
    ck_assert(ccb_write_adram(rig_chip, 0, (uint8_t[13]){0x02}, 13));
    rig_update("A=1");
    const ccb_glass *glass = rig_look();
    ck_assert(glass->lit[61][2] && glass->lit[65][8] && glass->lit[2][1] && !glass->lit[1][1]);
    ck_assert_str_eq(glass->text, "HELLO       \xEF\xBF\xBD");
}
END_TEST

START_TEST(text_is_encoded_composed_or_not) {
    uint8_t codes[4];
    rig_new("lc75812");
    ck_assert_int_eq(ccb_encode_text(rig_chip, "ée\xCC\x81ｱA", codes, 4), 4);
    ck_assert_mem_eq(codes, "\x82\x82\xB1\x41", 4);
    assert_refused(ccb_encode_text(rig_chip, "12345", codes, 4) >= 0, "more than 4 characters");
    assert_refused(ccb_encode_text(rig_chip, "\xE9", codes, 4) >= 0, "not UTF-8");
    assert_refused(ccb_encode_text(rig_chip, "x\xCC\x81", codes, 4) >= 0, "(U+0301)");
    assert_refused(ccb_print(rig_chip, "5 €"), "the font has no '€' (U+20AC)");
    assert_refused(ccb_print(rig_chip, "\n"), "the font has no '' (U+000A)");
}
END_TEST

/* ---- The glass ------------------------------------------------------------------------------ */

static const struct {
    const char *part, *settings, *why;
} darkness[] = {
    {"lc75886", "SC=1", "SC=1 turns all segments off"},
    {"lc75886", "S1=1", "sleep mode: S0=0 S1=1"},
    {"lc75886", "D1=0", "every display bit is 0"},
    {"lc75886", "P2=1", "the display bits that are 1 belong to pins that do not serve as segments"},
    {"lc75857", "SP=1", "sleep mode: SP=1"},
    {"lc75890", "BU=1", "power-saving mode: BU=1"},
    {"lc75812", "SP=1", "sleep mode: SP=1"},
    {"lc75812", "SC=1", "SC=1 holds COM and S at VLCD4"},
    {"lc75812", "M=0", "M=0 and A=0 turn all data off"},
    {"lc75812", "M=0 A=1", "M=0 turns the characters off, and the ADATA that is shown is all 0"},
    {"lc75812", "DG1=0 DG2=0 DG3=0 DG4=0 DG5=0", "the digits that are on show blank characters"},
};

START_TEST(a_dark_glass_says_why) {
    rig_showing(darkness[_i].part);
    ck_assert_str_eq(rig_look()->dark, "");
    rig_update(darkness[_i].settings);
    ck_assert_int_eq(rig_look()->lit_count, 0);
    ck_assert_str_eq(rig_look()->dark, darkness[_i].why);
}
END_TEST

static const struct {
    const char *part, *transfers, *why;
} unfinished[] = {
    {"lc75854", "", "reset not cleared: no display data has arrived"},
    {"lc75854", "42 00*7, 42 00*6 80, 42 00*6 40", "reset not cleared: DD=11 never arrived"},
    {"lc75854", "42 00*7", "reset not cleared: DD=01, DD=10 and DD=11 never arrived"},
    {"lc75853", "42 00*7, 42 00*6 80, 42 00*7",
     "reset not cleared: DD=10 never arrived; the last 3 had DD=00, 01, 00. If all were sent, "
     "their "
     "bits are misplaced: a bit too many, or bytes MSB first"},
    {"lc75890", "", "no display data has arrived"},
    {"lc75812", "", "reset not cleared: set display technique never arrived"},
    {"lc75812", "42 80", "reset not cleared: display on/off control was never executed"},
    {"lc75812", "42 80, 42 00 00 41", "DG1 to DG13 are 0, so no digit is on"},
    {"lc75812", "42 80, 42 FF 1F 41", "the digits that are on show memory that was never written"},
};

START_TEST(an_unfinished_start_says_what_is_missing) {
    rig_powered(unfinished[_i].part);
    rig_send(unfinished[_i].transfers);
    ck_assert_str_eq(rig_look()->dark, unfinished[_i].why);
}
END_TEST

START_TEST(the_board_can_make_the_glass_dark_too) {
    rig_showing("lc75890");
    rig_update("BD1=1");
    rig_wait(1500 * CCB_MS);
    assert_contains(rig_look()->dark, "the blink is in its dark half");
    ck_assert(ccb_set_supply(rig_chip, CCB_VLCD, 0, 0));
    assert_contains(rig_look()->dark, "VLCD is 0 V");
    ck_assert(ccb_drive_input(rig_chip, CCB_INH, CCB_0));
    ck_assert_str_eq(rig_look()->dark, "INH is low");
    ck_assert(ccb_power_off(rig_sim));
    ck_assert_str_eq(rig_look()->dark, "no power: VDD is 0 V");
}
END_TEST

/* In 1/4 duty and 1/3 bias the RMS is sqrt(1/3) of the supply when on, and a third when off. */
START_TEST(the_glass_measures_rms) {
    rig_showing("lc75886");
    const ccb_glass *glass = rig_look();
    ck_assert_float_eq_tol(glass->rms[1][1], 5 * sqrt(1 / 3.0), 1e-4);
    ck_assert_float_eq_tol(glass->rms[1][2], 5 / 3.0, 1e-4);
    ck_assert_float_eq_tol(glass->full_scale, glass->rms[1][1], 1e-4);
    ck_assert(glass->wired[53] && !glass->wired[54] && !glass->wired[55] && !glass->wired[57]);
    ck_assert(ccb_is_lit(rig_chip, 1, 1) && !ccb_is_lit(rig_chip, 1, 2));
    ck_assert(!ccb_is_lit(rig_chip, 0, 1) && !ccb_is_lit(rig_chip, 999, 1));
    ck_assert(!ccb_is_lit(rig_chip, 1, 0) && !ccb_is_lit(rig_chip, 1, 99));
}
END_TEST

START_TEST(looking_finishes_an_instruction_only_in_the_copy) {
    ccb_probe probe;
    rig_showing("lc75812");
    rig_send_now("42 41*13 00 A2");
    ck_assert_str_eq(rig_look()->text, "AAAAAAAAAAAAA");
    int busy = 0;
    while (ccb_probe_at(rig_chip, busy, &probe) && strcmp(probe.name, "busy") != 0)
        busy++;
    ck_assert_uint_eq(probe.value[0], 1);
}
END_TEST

START_TEST(a_chip_can_be_taken_as_running) {
    rig_new(_i ? "lc75812" : "lc75854");
    ccb_assume_running(rig_chip);
    rig_send(_i ? "42 41 01 A0" : "42 01 00*5 80");
    rig_wait(CCB_S);
    ck_assert(_i ? strcmp(rig_look()->text, " A           ") == 0 : rig_look()->lit[12][1]);
    assert_log_is_empty();
}
END_TEST

/* ---- Keys ----------------------------------------------------------------------------------- */

static uint64_t read_keys(void) {
    ccb_transfer read;
    ck_assert(ccb_wait_for_request(rig_sim, 100 * CCB_MS) && ccb_read_keys(rig_chip, &read));
    return read.keys;
}

/* "Multiple Key Presses" */
START_TEST(three_corners_make_a_ghost_without_diodes) {
    rig_showing("lc75886");
    ccb_set_diodes(rig_chip, _i);
    ck_assert(ccb_set_key(rig_chip, 1, true) && ccb_set_key(rig_chip, 2, true));
    ck_assert(ccb_set_key(rig_chip, 6, true) && ccb_set_key(rig_chip, 6, true));
    ck_assert_uint_eq(read_keys(), 1 << 1 | 1 << 2 | 1 << 6 | (_i ? 0 : 1 << 7));
}
END_TEST

START_TEST(a_key_chatters_and_settles) {
    rig_showing("lc75886");
    rig_update("KSC=1");
    ck_assert(ccb_set_bounce(rig_chip, 5 * CCB_MS) && ccb_set_key(rig_chip, 7, true));
    ccb_time settled = ccb_now(rig_sim) + 5 * CCB_MS;
    int changes = 0;
    for (int level = rig_level("KI2"); ccb_next_event(rig_sim, 0) != CCB_NEVER; changes++) {
        ck_assert(ccb_run_until(rig_sim, ccb_next_event(rig_sim, 0)));
        ck_assert_int_ne(rig_level("KI2"), level);
        level = rig_level("KI2");
    }
    ck_assert_int_gt(changes, 2);
    ck_assert_int_eq(ccb_now(rig_sim), settled);
    ck_assert_int_eq(rig_level("KI2"), CCB_LEVEL_HIGH);
}
END_TEST

START_TEST(a_driven_ki_is_a_key_in_every_row) {
    rig_showing("lc75886");
    rig_update("K0=1");
    ck_assert(ccb_drive_input(rig_chip, CCB_KI5, CCB_1));
    ck_assert_uint_eq(read_keys(), 1 << 15 | 1 << 20 | 1 << 25 | 1 << 30);
}
END_TEST

START_TEST(a_request_that_does_not_come_has_a_reason) {
    rig_new("lc75886");
    assert_contains(ccb_why_no_request(rig_chip), "no power");
    ck_assert(ccb_power_on(rig_sim));
    assert_contains(ccb_why_no_request(rig_chip), "until the chip has had its settings");
    rig_update("KSC=1");
    assert_contains(ccb_why_no_request(rig_chip), "KSC=1");
    rig_update("KSC=0 K1=1");
    assert_contains(ccb_why_no_request(rig_chip), "no key is down");
    ck_assert(ccb_set_key(rig_chip, 5, true));
    assert_contains(ccb_why_no_request(rig_chip), "are not scanned");
    ck_assert(ccb_set_key(rig_chip, 6, true));
    ck_assert_ptr_null(ccb_why_no_request(rig_chip));
    ck_assert(ccb_set_clock(rig_chip, CCB_OSCILLATOR, 0));
    assert_contains(ccb_why_no_request(rig_chip), "the clock is stopped");
    ck_assert(ccb_send_start(rig_sim));
    assert_contains(ccb_why_no_request(rig_chip), "a start command");
    ck_assert(ccb_drive_input(rig_chip, CCB_RES, CCB_0));
    assert_contains(ccb_why_no_request(rig_chip), "RES");
    rig_new("lc75890");
    assert_contains(ccb_why_no_request(rig_chip), "no keys");
}
END_TEST

/* ---- Calls that are refused ----------------------------------------------------------------- */

START_TEST(chips_have_names_of_their_own) {
    rig_new("LC75857W");
    ck_assert_str_eq(ccb_chip_name(ccb_add_chip(rig_sim, "lc75857")), "lc75857_2");
    assert_refused(ccb_set_chip_name(rig_chip, "lc75857_2"), "another chip is called");
    assert_refused(ccb_set_chip_name(rig_chip, ""), "1 to 63 bytes");
    ck_assert(ccb_set_chip_name(rig_chip, ccb_chip_name(rig_chip)));
    assert_refused(ccb_add_chip(rig_sim, "lc758571"), "there is no chip 'lc758571'");
    assert_refused(ccb_add_chip(rig_sim, NULL), "there is no chip");
    while (ccb_chip_count(rig_sim) < CCB_MAX_CHIPS)
        ck_assert_ptr_nonnull(ccb_add_chip(rig_sim, "LC75812PT-8565-H"));
    assert_refused(ccb_add_chip(rig_sim, "lc75890"), "at most 8 chips");
    ck_assert(!ccb_chip_at(rig_sim, CCB_MAX_CHIPS) && !ccb_chip_at(rig_sim, -1));
}
END_TEST

START_TEST(what_a_part_lacks_is_refused) {
    rig_powered("lc75890");
    assert_refused(ccb_set_key(rig_chip, 1, true), "the lc75890 has no keys");
    assert_refused(ccb_read_keys(rig_chip, NULL), "no keys to read");
    assert_refused(ccb_drive_input(rig_chip, CCB_KI1, CCB_1), "no such input");
    assert_refused(ccb_set_supply(rig_chip, CCB_VLCD4, 1, 0), "has no VLCD4");
    assert_refused(ccb_set_duty(rig_chip, 3), "no 1/3 duty");
    assert_refused(ccb_print(rig_chip, "x"), "takes no instructions");
    assert_refused(ccb_shift(rig_chip, true, true, true), "takes no instructions");
    rig_powered("lc75886");
    assert_refused(ccb_set_key(rig_chip, 31, true), "KD1 to KD30, and no KD31");
    assert_refused(ccb_set_supply(rig_chip, CCB_VLCD, 1, 0), "has no VLCD");
    assert_refused(ccb_set_duty(rig_chip, 1), "no static drive");
    assert_refused(ccb_set_bit(rig_chip, "DT", true), "has no bit 'DT'");
    assert_refused(ccb_set_segment(rig_chip, 54, 1, true), "no S54 on COM1 in duty 1/4");
    assert_refused(ccb_set_segment(rig_chip, 1, 5, true), "no S1 on COM5");
    assert_refused(ccb_set_segment(rig_chip, 99, 1, true), "no S99");
    ccb_connect_ce(rig_chip, false);
    assert_refused(ccb_read_keys(rig_chip, NULL), "is not connected");
    rig_powered("lc75812");
    assert_refused(ccb_set_segment(rig_chip, 1, 1, true), "has no display bits");
}
END_TEST

START_TEST(values_out_of_range_are_refused) {
    rig_powered("lc75812");
    assert_refused(ccb_set_clock(rig_chip, CCB_OSCILLATOR, 5e6), "1 mHz to 4 MHz");
    assert_refused(ccb_set_clock(rig_chip, CCB_OSCILLATOR, NAN), "1 mHz to 4 MHz");
    assert_refused(ccb_set_bitrate(rig_sim, 0), "1 Hz to 250 MHz");
    assert_refused(ccb_set_supply(rig_chip, CCB_VDD, -1, 0), "0 to 100 V");
    assert_refused(ccb_set_supply(rig_chip, (ccb_supply)7, 1, 0), "no such supply");
    assert_refused(ccb_set_bounce(rig_chip, -1), "0 to 10 s");
    assert_refused(ccb_drive_input(rig_chip, CCB_INH, (ccb_logic)4), "0, 1, Z or X");
    assert_refused(ccb_send(rig_sim, 0x100, NULL, 0), "00H to FFH");
    assert_refused(ccb_send(rig_sim, 0x42, NULL, 8), "and their bytes");
    assert_refused(ccb_write_dcram(rig_chip, 52, NULL, 0), "a DCRAM address is 0 to 51");
    assert_refused(ccb_write_dcram(rig_chip, 0, NULL, 53), "characters is 0 to 52");
    assert_refused(ccb_write_adram(rig_chip, 13, NULL, 0), "an ADRAM address is 0 to 12");
    assert_refused(ccb_write_adram(rig_chip, 0, NULL, -1), "digits is 0 to 13");
    assert_refused(ccb_write_cgram(rig_chip, 16, NULL), "a CGRAM address is 0 to 15");
    assert_refused(ccb_set_address(rig_chip, 0, 13), "an ADRAM address");
    ck_assert_double_eq(ccb_pin_volts(rig_chip, -1), 0);
    ck_assert_int_eq(ccb_line_level(rig_sim, (ccb_line)9), CCB_X);
    ck_assert_str_eq(ccb_rule_name(CCB_RULE_COUNT), "?");
}
END_TEST

/* "Display Data and Output Pin Correspondence" */
START_TEST(display_bits_skip_the_pin_of_com4) {
    int segment = 0;
    int common = 0;
    const ccb_part *part = ccb_find_part("lc75886");
    ck_assert(ccb_locate_display_bit(part, 4, 214, &segment, &common) && segment == 55 &&
              common == 2);
    ck_assert(ccb_locate_display_bit(part, 3, 160, &segment, &common) && segment == 54 &&
              common == 1);
    ck_assert(!ccb_locate_display_bit(part, 3, 172, &segment, &common));
    ck_assert(!ccb_locate_display_bit(part, 1, 1, &segment, &common));
    ck_assert(!ccb_locate_display_bit(ccb_find_part("lc75812"), 8, 1, &segment, &common));
    ck_assert_int_eq(ccb_find_pin(part, "s55"), ccb_find_pin(part, "KS1_S55"));
    ck_assert_int_eq(ccb_find_pin(part, "KS1"), ccb_find_pin(part, "ks1/s55"));
    ck_assert_int_eq(ccb_find_pin(part, "S58"), -1);
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, a_transfer_is_described_in_the_datasheets_names, descriptions);
    tcase_add_test(tests, a_read_is_described_by_its_keys);
    tcase_add_test(tests, the_pwm_ports_are_listed_one_by_one);
    tcase_add_test(tests, times_are_written_in_the_nearest_unit);
    tcase_add_test(tests, the_host_sends_the_datasheets_bytes);
    tcase_add_loop_test(tests, the_host_keeps_a_legal_order_around_sleep, 0, 2);
    tcase_add_test(tests, cgram_and_adram_reach_their_dots);
    tcase_add_test(tests, text_is_encoded_composed_or_not);
    add_table_test(tests, a_dark_glass_says_why, darkness);
    add_table_test(tests, an_unfinished_start_says_what_is_missing, unfinished);
    tcase_add_test(tests, the_board_can_make_the_glass_dark_too);
    tcase_add_test(tests, the_glass_measures_rms);
    tcase_add_test(tests, looking_finishes_an_instruction_only_in_the_copy);
    tcase_add_loop_test(tests, a_chip_can_be_taken_as_running, 0, 2);
    tcase_add_loop_test(tests, three_corners_make_a_ghost_without_diodes, 0, 2);
    tcase_add_test(tests, a_key_chatters_and_settles);
    tcase_add_test(tests, a_driven_ki_is_a_key_in_every_row);
    tcase_add_test(tests, a_request_that_does_not_come_has_a_reason);
    tcase_add_test(tests, chips_have_names_of_their_own);
    tcase_add_test(tests, what_a_part_lacks_is_refused);
    tcase_add_test(tests, values_out_of_range_are_refused);
    tcase_add_test(tests, display_bits_skip_the_pin_of_com4);
}
