#include <stdlib.h>

#include "sim/panel/drawing.h"
#include "sim/support/error.h"
#include "test/unit/unit.h"

/* Stroke n of these is on S(n + 1)/COM1, in the order of the letters in `light_strokes`. */
#define OUTER "a=S1/COM1 b=S2/COM1 c=S3/COM1 d=S4/COM1 e=S5/COM1 f=S6/COM1 "
#define SEVEN "digit " OUTER "g=S7/COM1\n"
#define FOURTEEN                                                                                   \
    "digit " OUTER "g1=S8/COM1 g2=S9/COM1 h=S10/COM1 j=S11/COM1 k=S12/COM1 l=S13/COM1 "            \
    "m=S14/COM1 n=S15/COM1\n"

static glass_view view;
static struct panel *panel;

static bool parse(const char *part, const char *text) {
    view = (glass_view){.name = part, .part = ccb_find_part(part), .glass.commons = 4};
    if (text)
        panel = panel_parse(input_from_memory("p", text, strlen(text)), view.part);
    view.panel = panel;
    return panel != NULL;
}

static void light(int segment, int common) {
    view.glass.lit[segment][common] = true;
    view.glass.lit_count++;
}

static void light_strokes(const char *strokes) {
    static const char order[] = "abcdefg12hjklmn";
    for (; *strokes; strokes++)
        light((int)(strchr(order, *strokes) - order) + 1, 1);
}

static const char *reading(void) {
    static char text[VIEW_TEXT_SIZE];
    ck_assert(view_text(&view, text));
    return text;
}

static const char *printed(bool unicode) {
    static char text[16384];
    FILE *out = fmemopen(text, sizeof text, "w");
    view_print(out, &view, unicode);
    fclose(out);
    return text;
}

static const struct {
    const char *panel, *strokes, *text;
} digits[] = {
    {SEVEN, "abcdef", "0"},    {SEVEN, "bc", "1"},         {SEVEN, "abdeg", "2"},
    {SEVEN, "abcdg", "3"},     {SEVEN, "bcfg", "4"},       {SEVEN, "acdfg", "5"},
    {SEVEN, "acdefg", "6"},    {SEVEN, "abc", "7"},        {SEVEN, "abcf", "7"},
    {SEVEN, "abcdefg", "8"},   {SEVEN, "abcdfg", "9"},     {SEVEN, "g", "-"},
    {SEVEN, "bcdeg", "d"},     {SEVEN, "abfg", "°"},       {SEVEN, "", ""},
    {SEVEN, "ac", "\uFFFD"},   {FOURTEEN, "abde12", "2"},  {FOURTEEN, "bcefhk", "M"},
    {FOURTEEN, "bcefhn", "N"}, {FOURTEEN, "abef12n", "R"}, {FOURTEEN, "ajm", "T"},
    {FOURTEEN, "hkln", "X"},   {FOURTEEN, "adkl", "Z"},    {FOURTEEN, "12jm", "+"},
};

START_TEST(a_digit_reads_as_its_character) {
    ck_assert(parse("lc75886", digits[_i].panel));
    light_strokes(digits[_i].strokes);
    ck_assert_str_eq(reading(), digits[_i].text);
}

START_TEST(digits_and_marks_join_and_all_else_parts_words) {
    ck_assert(parse("lc75886", "digit g=S9/COM1\n icon \"A B\" S1/COM1\n"
                               "digit g=S1/COM1\n colon S9/COM1\n digit g=S1/COM1\n point S1/COM1\n"
                               "space\n digit g=S1/COM1\n icon X S9/COM1\n digit g=S1/COM1\n"
                               "digit g=S9/COM1\n digit g=S9/COM1\n tick S1/COM1\n"));
    light(1, 1);
    ck_assert_str_eq(reading(), "A B --. - - '");
}

/* "Display Data and Output Pin Correspondence" in each datasheet. */
static const struct {
    const char *part, *panel;
    int segment, common;
} display_bits[] = {
    {"lc75886", "duty 1/4\nicon X D42", 11, 2},  {"lc75886", "duty 1/3\nicon X D32", 11, 2},
    {"lc75886", "duty 1/4\nicon X D213", 55, 1}, {"lc75886", "duty 1/3\nicon X D160", 54, 1},
    {"lc75857", "DUTY 1/4\nICON X d153", 40, 1}, {"lc75854", "icon X D5", 2, 1},
};

START_TEST(a_d_number_is_on_the_pins_of_the_datasheet) {
    ck_assert(parse(display_bits[_i].part, display_bits[_i].panel));
    int segment = 0, common = 0;
    ck_assert(panel_find_icon(panel, "x", &segment, &common));
    ck_assert_int_eq(segment, display_bits[_i].segment);
    ck_assert_int_eq(common, display_bits[_i].common);
}

static const struct {
    const char *part, *panel, *error;
} mistakes[] = {
    {"lc75886", "# nothing\n", "p: the panel has no digit and no icon"},
    {"lc75886", "\ndigt a=D1", "p:2: unknown statement 'digt'; did you mean 'digit'?"},
    {"lc75886", "chip lc75857", "the panel is for 'lc75857', but the chip is the lc75886"},
    {"lc75886", "chip", "missing a chip"},
    {"lc75886", "chip lc75886 now", "unexpected 'now'"},
    {"lc75886", "duty static", "the lc75886 has no static duty"},
    {"lc75886", "duty 4", "expected static, 1/3 or 1/4, not '4'"},
    {"lc75886", "space\nduty 1/4", "p:2: 'duty' comes before the first element"},
    {"lc75886", "icon FM D1", "where D1 shows depends on the duty"},
    {"lc75886", "duty 1/3\nicon FM D172", "shows no D172 in this duty"},
    {"lc75886", "duty 1/3\nicon FM S1/COM4", "has no COM4 in this duty"},
    {"lc75886", "icon FM S58/COM1", "has no S58, only S1 to S57"},
    {"lc75886", "icon DISC IN D1", "expected a pin, such as D17 or S5/COM1, not 'IN'"},
    {"lc75886", "icon FM D1-4", "expected a pin"},
    {"lc75886", "icon \"FM S1/COM1", "has no closing"},
    {"lc75886", "icon \"\" S1/COM1", "missing a name"},
    {"lc75886", "icon \x1b[2J S1/COM1", "has a control character"},
    {"lc75886", "icon 123456789012345678901234567890123 S1/COM1", "at most 32 bytes"},
    {"lc75886", "point", "missing a pin"},
    {"lc75886", "point S1/COM1 a=S1/COM2", "expected x, y or size, not 'a'"},
    {"lc75886", "digit x=5", "a digit needs its strokes"},
    {"lc75886", "digit i=S1/COM1", "expected a stroke"},
    {"lc75886", "digit g=S1/COM1 g2=S1/COM2", "'g2' overlaps 'g'"},
    {"lc75886", "space size=281", "281 is above the limit of 280"},
    {"lc75886", "space size=6", "6 is below the limit of 7"},
    {"lc75886", "space x=3990", "at most 4000 pixels wide and high"},
    {"lc75812", "icon FM D1", "has no D numbers for its dots"},
    {"lc75812", "duty 1/8", "needs no 'duty'"},
};

START_TEST(a_mistake_is_named) {
    ck_assert(!parse(mistakes[_i].part, mistakes[_i].panel));
    assert_contains(last_error(), mistakes[_i].error);
}

static const struct {
    const char *piece;
    int most;
    const char *error;
} limits[] = {
    {"space x=0\n", 256, "p:257: a panel has at most 256 elements"},
    {"icon 1234567890123456789012345678901 S1/COM1 x=0\n", 63, "longer than 2047 bytes"},
};

START_TEST(a_limit_can_be_reached_but_not_passed) {
    static char text[8192];
    char *end = text;
    for (int i = 0; i < limits[_i].most; i++)
        end = stpcpy(end, limits[_i].piece);
    ck_assert(parse("lc75886", text));
    panel_free(panel);
    stpcpy(end, limits[_i].piece);
    ck_assert(!parse("lc75886", text));
    assert_contains(last_error(), limits[_i].error);
}

START_TEST(the_terminal_draws_strokes_icons_and_strays) {
    ck_assert(parse("lc75886", "icon FM S1/COM1\n" FOURTEEN "point S1/COM1"));
    light_strokes("abef12n");
    light(20, 3);
    ck_assert_str_eq(printed(false), "    ---\n"
                                     "   |   |\n"
                                     "FM  - -\n"
                                     "   |  \\\n"
                                     "         #\n"
                                     "lit, but not on the panel: S20/COM3\n");
}

START_TEST(the_terminal_labels_a_grid) {
    parse("lc75853", NULL);
    view.glass.commons = 2;
    for (int segment = 2; segment <= 42; segment++)
        view.glass.wired[segment] = true;
    light(12, 2);
    ck_assert_str_eq(printed(false), "      S1    S6    S11   S16   S21   S26   S31   S36   S41\n"
                                     "COM1   .... ..... ..... ..... ..... ..... ..... ..... ..\n"
                                     "COM2   .... ..... .#... ..... ..... ..... ..... ..... ..\n");
}

START_TEST(the_terminal_puts_two_rows_of_dots_in_a_line) {
    parse("lc75812", NULL);
    view.glass.commons = 9;
    light(2, 1);
    light(1, 2);
    light(2, 3);
    light(6, 2);
    light(6, 3);
    light(1, 9);
    const char *text = printed(true);
    assert_contains(text, "┐\n│·■··· ·····");
    assert_contains(text, "·│\n│▀▄    █    ");
    assert_contains(text, " │\n│▄    ");
}

static int widest_line(const char *text) {
    int widest = 0;
    for (int width = 0; *text; text++) {
        width = *text == '\n' ? 0 : width + ((*text & 0xC0) != 0x80);
        widest = width > widest ? width : widest;
    }
    return widest;
}

START_TEST(every_glass_fits_80_columns) {
    for (int i = 0; ccb_part_at(i); i++) {
        parse(ccb_part_at(i)->name, NULL);
        ck_assert_int_le(widest_line(printed(true)), 80);
        ck_assert_int_le(widest_line(printed(false)), 80);
    }
    ck_assert(
        parse("lc75886",
              SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN SEVEN));
    light_strokes("bc");
    ck_assert_int_eq(widest_line(printed(true)), 13 * 6 - 1);
}

START_TEST(ink_follows_the_voltage_and_agrees_with_what_is_lit) {
    ccb_glass *glass = &view.glass;
    glass->full_scale = 3;
    for (int segment = 1; segment <= 3; segment++)
        glass->rms[segment][1] = glass->rms[segment][2] = (float)segment;
    for (int segment = 1; segment <= 3; segment++)
        light(segment, 1);
    for (int common = 1; common <= 2; common++) {
        ck_assert_double_lt(segment_ink(glass, 1, common), segment_ink(glass, 2, common));
        ck_assert_double_lt(segment_ink(glass, 2, common), segment_ink(glass, 3, common));
    }
    ck_assert_double_lt(segment_ink(glass, 3, 2), segment_ink(glass, 1, 1));
    ck_assert_double_eq_tol(segment_ink(glass, 3, 1), 1, 1e-9);
}

#define THREE_DIGITS                                                                               \
    "duty 1/4\n"                                                                                   \
    "digit a=D1 b=D2 c=D3 d=D4 e=D5 f=D6 g=D7\n point D8\n"                                        \
    "digit a=D9 b=D10 c=D11 d=D12 e=D13 f=D14 g=D15\n"                                             \
    "digit a=D17 b=D18 c=D19 d=D20 e=D21 f=D22 g=D23\n"

static const struct {
    const char *text, *reading; /* NULL if it does not fit */
    bool last_digit_lit;
} prints[] = {
    {"7", "7", true},      {"7 ", "7", false},   {"1.3", "1.3", false}, {"-3°", "-3°", true},
    {"OFF", "0FF", true},  {"BAD", "bAd", true}, {"", "", false},       {"1234", NULL, false},
    {"12.3", NULL, false}, {"X", NULL, false},
};

START_TEST(printed_text_is_read_off_the_pins) {
    ck_assert(parse("lc75886", THREE_DIGITS));
    ccb_sim *sim = ccb_new();
    ccb_chip *chip = ccb_add_chip(sim, "lc75886");
    ck_assert(ccb_power_on(sim) && panel_print(panel, chip, "8.88"));
    ck_assert_int_eq(panel_print(panel, chip, prints[_i].text), prints[_i].reading != NULL);
    ck_assert(ccb_update(chip));
    view_look(&view, chip, panel);
    ck_assert_str_eq(reading(), prints[_i].reading ? prints[_i].reading : "8.88");
    if (prints[_i].reading)
        ck_assert_int_eq(view.glass.lit[5][1] || view.glass.lit[5][2], prints[_i].last_digit_lit);
    ccb_free(sim);
}

static void free_panel(void) {
    panel_free(panel);
}

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, NULL, free_panel);
    add_table_test(tests, a_digit_reads_as_its_character, digits);
    tcase_add_test(tests, digits_and_marks_join_and_all_else_parts_words);
    add_table_test(tests, a_d_number_is_on_the_pins_of_the_datasheet, display_bits);
    add_table_test(tests, a_mistake_is_named, mistakes);
    add_table_test(tests, a_limit_can_be_reached_but_not_passed, limits);
    tcase_add_test(tests, the_terminal_draws_strokes_icons_and_strays);
    tcase_add_test(tests, the_terminal_labels_a_grid);
    tcase_add_test(tests, the_terminal_puts_two_rows_of_dots_in_a_line);
    tcase_add_test(tests, every_glass_fits_80_columns);
    tcase_add_test(tests, ink_follows_the_voltage_and_agrees_with_what_is_lit);
    add_table_test(tests, printed_text_is_read_off_the_pins, prints);
}
