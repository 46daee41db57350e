/* Errors, suggestions and escaping. */
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/escape.h"
#include "sim/support/nearest.h"
#include "test/unit/unit.h"

START_TEST(errors_name_file_and_line) {
    ck_assert(!fail_at("a.ccb", 12, "no %s", "chip"));
    ck_assert_str_eq(last_error(), "a.ccb:12: no chip");
    fail_at("a.ccb", 0, "empty");
    ck_assert_str_eq(last_error(), "a.ccb: empty");
    fail_with("no command");
    ck_assert_str_eq(last_error(), "ccbsim: no command");
}
END_TEST

START_TEST(a_huge_word_does_not_hide_the_cause) {
    fail_at("f", 1, "'%0100000d' is not a time", 7);
    ck_assert_uint_lt(strlen(last_error()), 5000);
    assert_contains(last_error(), "00...00");
    assert_contains(last_error(), "007' is not a time");
}
END_TEST

static const struct {
    const char *typed, *meant;
} slips[] = {
    {"pres", "press"}, {"PRSES", "press"}, {"wiat", "wait"}, {"rele", "release"},
    {"raed", "read"},  {"banana", NULL},   {"x", NULL},      {"", NULL},
};

START_TEST(a_slip_gets_the_nearest_word) {
    static const char *const words[] = {"read", "release", "press", "wait", "T"};
    suggestion best = suggestion_for(slips[_i].typed);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        suggestion_offer(&best, words[i]);
    char *expected =
        slips[_i].meant ? format_text("; did you mean '%s'?", slips[_i].meant) : copy_text("");
    ck_assert_str_eq(best.hint, expected);
    free(expected);
}
END_TEST

static const struct {
    const char *text, *terminal, *xml;
} escapes[] = {
    {"caf\u00e9\tx", "caf\u00e9 x", "caf\u00e9 x"},
    {"\033[2J\n\x7f", "\\x1b[2J\\x0a\\x7f", "\\x1b[2J\\x0a\\x7f"},
    {"\xC2\x9B\xE9", "\\xc2\\x9b\\xe9", "\\xc2\\x9b\\xe9"},
    {"\xE2\x80\xAE", "\\xe2\\x80\\xae", "\\xe2\\x80\\xae"},
    {"<a b='&'>\"", "<a b='&'>\"", "&lt;a b=&apos;&amp;&apos;&gt;&quot;"},
};

static void assert_written(void (*writer)(FILE *, const char *), const char *text,
                           const char *expected) {
    char written[64] = "";
    FILE *stream = fmemopen(written, sizeof written, "w");
    writer(stream, text);
    fclose(stream);
    ck_assert_str_eq(written, expected);
}

START_TEST(text_stays_text) {
    assert_written(write_terminal_text, escapes[_i].text, escapes[_i].terminal);
    assert_written(write_xml_text, escapes[_i].text, escapes[_i].xml);
    char *copy = printable_copy(escapes[_i].text);
    ck_assert_str_eq(copy, escapes[_i].terminal);
    free(copy);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, errors_name_file_and_line);
    tcase_add_test(tests, a_huge_word_does_not_hide_the_cause);
    add_table_test(tests, a_slip_gets_the_nearest_word, slips);
    add_table_test(tests, text_stays_text, escapes);
}
