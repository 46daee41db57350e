/* What the unit tests share. Each test_AREA.c is a program of its own, and defines add_tests(). */
#ifndef TEST_UNIT_UNIT_H
#define TEST_UNIT_UNIT_H

#include <check.h>
#include <string.h>

/* Calls tcase_add_test() or tcase_add_loop_test() for each test of the file. Every test runs in a
 * process of its own, with errors silenced: last_error() has them. */
void add_tests(TCase *tests);

/* Runs a test once for each row of a table, with the row's index in _i. */
#define add_table_test(tests, test, table)                                                         \
    tcase_add_loop_test(tests, test, 0, (int)(sizeof(table) / sizeof((table)[0])))

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr(text, part), "\"%s\" lacks \"%s\"", text, part)

#endif
