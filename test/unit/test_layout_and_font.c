/* The two kinds of file that the library reads itself. */
#include "test/unit/rig.h"

static bool load_layout(const char *text) {
    return ccb_load_layout(rig_chip, text, strlen(text));
}

static bool load_font(const char *text) {
    return ccb_load_font(rig_chip, text, strlen(text));
}

typedef struct {
    const char *text;
    int line;
    const char *message;
} refusal;

static void assert_refusal(bool loaded, const refusal *expected) {
    assert_refused(loaded, expected->message);
    ck_assert_int_eq(ccb_last_error(rig_sim)->line, expected->line);
}

/* ---- Layouts -------------------------------------------------------------------------------- */

START_TEST(every_built_in_layout_is_valid) {
    const ccb_part *part = NULL;
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        rig_new(part->name);
        ck_assert(part->digits || load_layout(part->layout));
    }
}
END_TEST

#define REST "lc75853 1/3 D43-84 0*12 DD=01\nlc75853 1/3 D85-126 0*12 DD=10\n"

START_TEST(a_layout_moves_the_bits_on_the_wire) {
    rig_powered("lc75853");
    ck_assert(
        load_layout("\xEF\xBB\xBF# mine\r\n\r\nlc75886 1/4 whatever\r\n"
                    "LC75853N\t1/3 sc 1 X*2 x d1-D42 S0-1 K0 K1 P0 P1 DR dd=00 # a\r\n" REST));
    rig_send("42 36 00*6, 42 00*6 80, 42 00*6 40");
    ck_assert_int_eq(rig_look()->lit_count, 1);
    ck_assert(rig_look()->lit[1][1]);
    rig_update("D1=0 D42=1");
    ck_assert(rig_look()->lit[14][3]);
    assert_log_is_empty();
    rig_send("42 01 00*6");
    assert_logged("bit 2 of the 56 in the transfer with DD=00 is 0, but is fixed at 1");
    assert_contains(rig_look()->dark, "SC=1");
    assert_refused(load_layout(""), "before the chip's first transfer");
}
END_TEST

#define CONTROL_886 "OC PC50-51 KSC S0-1 K0-1 P0-2 SC FC0-2"
#define QUARTER_886 "lc75886 1/4 D1-120 DD=01\nlc75886 1/4 D121-224 " CONTROL_886
#define THIRD_886 "lc75886 1/3 D1-120 DD=01\nlc75886 1/3 D121-171 " CONTROL_886

START_TEST(a_layout_can_give_the_lc75886_a_duty_bit) {
    rig_powered("lc75886");
    ck_assert(load_layout(QUARTER_886 " DT DD=10\n" THIRD_886 " DT DD=10\n"));
    ck_assert(ccb_set_duty(rig_chip, 3) && ccb_set_segment(rig_chip, 54, 3, true));
    rig_update("");
    ck_assert_int_eq(rig_look()->commons, 3);
    ck_assert(rig_look()->lit[54][3]);
    assert_log_is_empty();
}
END_TEST

static const refusal bad_layouts[] = {
    {"", 0, "no line starts with 'lc75886 1/4'"},
    {QUARTER_886 " DD=10", 2, "no line starts with 'lc75886 1/3'"},
    {"\nlc7588 1/4", 2, "'lc7588' is no chip"},
    {"lc75886 1/5", 1, "'1/5' is no duty of the lc75886, which has 1/4 and 1/3"},
    {"lc75886 1/4 D1-56", 1, "a transfer ends with its direction data"},
    {"lc75886 1/4 DD=0 D1", 1, "DD has to end the transfer"},
    {"lc75886 1/4 DD=", 1, "DD needs 1 to 4 binary digits"},
    {"lc75886 1/4 DD=02", 1, "DD needs 1 to 4 binary digits"},
    {"lc75886 1/4 DD=00000", 1, "DD needs 1 to 4 binary digits"},
    {"lc75886 1/4 DD=0\nlc75886 1/4 DD=01", 2, "DD has 2 bits here, and 1 in the lines before"},
    {"lc75886 1/4 DD=0\nlc75886 1/4 DD=0", 2, "has the same DD"},
    {"lc75886 1/4 SP", 1, "the lc75886 has no bit 'SP'"},
    {"lc75886 1/4 D1-225", 1, "has no bit 'D225'"},
    {"lc75886 1/4 D10000", 1, "has no bit 'D10000'"},
    {"lc75886 1/3 D170-172", 1, "duty 1/3 has only D1 to D171"},
    {"lc75886 1/4 D9-1", 1, "D9 to D1 is no rising run"},
    {"lc75886 1/4 D1-SC", 1, "D1 to SC is no rising run"},
    {"lc75886 1/4 D1-8 D8", 1, "D8 has a place already in duty 1/4"},
    {"lc75886 1/4 0*0", 1, "'0*0' needs a count from 1 to 128"},
    {"lc75886 1/4 0*99999999999999999999", 1, "needs a count"},
    {"lc75886 1/4 D1-129", 1, "at most 128 bits"},
    {"lc75886 1/4 D1 0*128", 1, "at most 128 bits"},
    {"lc75886 1/4 0*128 DD=0", 1, "at most 128 bits"},
    {"lc75886 1/4 D1-56 DD=0\n#", 1, "no transfer of duty 1/4 holds D57"},
    {QUARTER_886 " DD=10\n" THIRD_886 " DD=10", 4, "a bit DT has to tell them apart"},
    {QUARTER_886 " DT DD=10\n" THIRD_886 " DD=10", 4, "no transfer of duty 1/3 holds DT"},
    {QUARTER_886 " DT DD=10\n" THIRD_886 " DT 0 DD=10", 4, "DT needs the same DD"},
    {"lc75886 1/4 DD=0000\nlc75886 1/4 DD=0001\nlc75886 1/4 DD=0010\nlc75886 1/4 DD=0011\n"
     "lc75886 1/4 DD=0100\nlc75886 1/4 DD=0101\nlc75886 1/4 DD=0110\nlc75886 1/4 DD=0111\n"
     "lc75886 1/4 DD=1000",
     9, "at most 8 transfers"},
    {"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", 1,
     "aaa...' is no"},
};

START_TEST(a_bad_layout_is_refused_and_changes_nothing) {
    rig_powered("lc75886");
    assert_refusal(load_layout(bad_layouts[_i].text), &bad_layouts[_i]);
    rig_send("42 01 00*8, 42 00*8 80, 42 00*8 40, 42 00*8 C0");
    ck_assert(rig_look()->lit[1][1]);
}
END_TEST

START_TEST(a_file_has_to_suit_the_chip) {
    rig_new("lc75812");
    assert_refused(load_layout(""), "the lc75812 takes instructions, and has no layout");
    rig_new("lc75854");
    assert_refused(load_font(""), "takes no font");
    assert_refused(load_layout("lc75854 1/3"), "which has 1/4");
}
END_TEST

/* ---- Fonts ---------------------------------------------------------------------------------- */

#define HEAD "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\n"
#define GLYPH(name, code)                                                                          \
    "STARTCHAR " name "\nENCODING " #code "\nBBX 2 2 1 0\nBITMAP\n80\n\n40\nENDCHAR\n"

/* Its two dots are in rows 6 and 7, which are COM7 and COM8. */
static void assert_digit_1_shows_the_glyph(const char *text) {
    ck_assert(rig_look()->lit[2][7] && rig_look()->lit[3][8]);
    ck_assert_int_eq(rig_look()->lit_count, 2);
    ck_assert_str_eq(rig_look()->text, text);
    assert_log_is_empty();
}

START_TEST(a_glyph_goes_to_the_code_of_its_encoding) {
    rig_powered("lc75812");
    ck_assert(load_font("\n" HEAD GLYPH("A", 65) GLYPH("none", -1) GLYPH("cgram", 3) "ENDFONT"));
    ck_assert(ccb_print(rig_chip, "A"));
    assert_digit_1_shows_the_glyph("A            ");
    ck_assert(ccb_print(rig_chip, "B"));
    assert_logged("digit 1 shows code 42H, which the loaded font lacks");
    assert_refused(load_font(""), "before the chip's first transfer");
}
END_TEST

START_TEST(a_glyph_can_name_its_character) {
    rig_powered("lc75812");
    ck_assert(
        load_font(_i ? HEAD GLYPH("uni00C4", 243) "ENDFONT" : HEAD GLYPH("U+00C4", 243) "ENDFONT"));
    uint8_t code = 0;
    ck_assert_int_eq(ccb_encode_text(rig_chip, "Ä", &code, 1), 1);
    ck_assert_int_eq(code, 243);
    ck_assert(ccb_print(rig_chip, "Ä"));
    assert_digit_1_shows_the_glyph("Ä            ");
}
END_TEST

/* U+00E9 has the code 82H. */
START_TEST(a_unicode_font_is_mapped_to_the_chips_codes) {
    rig_powered("lc75812");
    ck_assert(load_font(HEAD "CHARSET_REGISTRY \"ISO10646\"\n" GLYPH("eacute", 233)
                            GLYPH("snowman", 9731) "ENDFONT\n"));
    rig_send("42 80, 42 82 20*12 00 A2, 42 00 20, 42 FF 1F 41");
    assert_digit_1_shows_the_glyph("é            ");
}
END_TEST

static const refusal bad_fonts[] = {
    {"", 0, "this is no BDF font"},
    {"hello", 1, "this is no BDF font"},
    {HEAD GLYPH("A", 65), 10, "ends without ENDFONT"},
    {HEAD "ENDFONT", 3, "no glyph for a code from 10H to FFH"},
    {HEAD "ENCODING A", 3, "expected a number from -1 to 1114111, not 'A'"},
    {HEAD "BBX 5 8", 3, "expected a number"},
    {HEAD "BBX 5 99999 0 0", 3, "from 0 to 1024"},
    {HEAD "BITMAP", 3, "BBX has to come before BITMAP"},
    {HEAD "BBX 5 8 0 0\nBITMAP", 4, "ENCODING has to come before BITMAP"},
    {"STARTFONT\n" GLYPH("A", 65), 5, "FONTBOUNDINGBOX has to come before BITMAP"},
    {HEAD "ENCODING 65\nBBX 5 2 0 0\nBITMAP\n00", 6, "ends in the middle of a bitmap"},
    {HEAD "ENCODING 65\nBBX 5 2 0 0\nBITMAP\n00\nENDCHAR", 7, "in hex, not 'ENDCHAR'"},
    {HEAD "ENCODING 65\nBBX 6 1 0 0\nBITMAP\n04", 6, "code 41H has a dot in row 7, column 6"},
    {HEAD "ENCODING 65\nBBX 1 1 -1 0\nBITMAP\n80", 6, "column 0"},
    {HEAD "ENCODING 65\nBBX 1 1 0 -2\nBITMAP\n80", 6, "row 9"},
    {HEAD "ENCODING 65\nBBX 1 1 0 7\nBITMAP\n80", 6, "row 0"},
};

START_TEST(a_bad_font_is_refused_and_changes_nothing) {
    rig_powered("lc75812");
    assert_refusal(load_font(bad_fonts[_i].text), &bad_fonts[_i]);
    ck_assert(ccb_print(rig_chip, "AB"));
    ck_assert_str_eq(rig_look()->text, "AB           ");
}
END_TEST

START_TEST(the_stand_in_font_can_be_had_without_a_chip) {
    uint8_t rows[8];
    uint8_t placeholder[8];
    ccb_builtin_glyph('L', rows);
    ck_assert(rows[0] == 0x01 && rows[6] == 0x1F && rows[7] == 0);
    ccb_builtin_glyph(0x2603, rows);
    ccb_builtin_glyph(0, placeholder);
    ck_assert_mem_eq(rows, placeholder, sizeof rows);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_built_in_layout_is_valid);
    tcase_add_test(tests, a_layout_moves_the_bits_on_the_wire);
    tcase_add_test(tests, a_layout_can_give_the_lc75886_a_duty_bit);
    add_table_test(tests, a_bad_layout_is_refused_and_changes_nothing, bad_layouts);
    tcase_add_test(tests, a_file_has_to_suit_the_chip);
    tcase_add_test(tests, a_glyph_goes_to_the_code_of_its_encoding);
    tcase_add_loop_test(tests, a_glyph_can_name_its_character, 0, 2);
    tcase_add_test(tests, a_unicode_font_is_mapped_to_the_chips_codes);
    add_table_test(tests, a_bad_font_is_refused_and_changes_nothing, bad_fonts);
    tcase_add_test(tests, the_stand_in_font_can_be_had_without_a_chip);
}
