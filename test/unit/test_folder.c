/* Folding the repeats of a timeline. */
#include <stdlib.h>

#include "sim/report/folder.h"
#include "test/unit/unit.h"

/* Each letter is a transfer, a second after the one before. A + is another event. */
static char *fold(const char *letters) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    line_folder *folder = folder_open(out);
    for (int i = 0; letters[i]; i++) {
        if (letters[i] == '+')
            folder_show(folder, i * CCB_S, "read", "+");
        else
            folder_add(folder, i * CCB_S, "write", (char[]){letters[i], '\0'});
    }
    folder_close(folder);
    fclose(out);
    return text;
}

START_TEST(a_round_is_shown_once_and_then_counted) {
    char *text = fold("abcabcabcaXccc");
    ck_assert_str_eq(text,
                     "  0.000000 s  write    a\n"
                     "  1.000000 s  write    b\n"
                     "  2.000000 s  write    c\n"
                     "  3.000000 s  repeat   the last 3 transfers, 2 more times, until 8.000000 s\n"
                     "  9.000000 s  write    a\n"
                     " 10.000000 s  write    X\n"
                     " 11.000000 s  write    c\n"
                     " 12.000000 s  repeat   2 more times, until 13.000000 s\n");
    free(text);
}
END_TEST

START_TEST(a_round_goes_on_after_another_event_but_not_after_a_change) {
    char *text = fold("abab+ab+Xb");
    assert_contains(text,
                    "  4.000000 s  read     +\n"
                    "  5.000000 s  repeat   the last 2 transfers, 1 more time, until 6.000000 s\n"
                    "  7.000000 s  read     +\n"
                    "  8.000000 s  write    X\n"
                    "  9.000000 s  write    b\n");
    free(text);
}
END_TEST

/* Reads a timeline as a person would, and checks the time of each line. */
static void unfold(char *text, char *letters) {
    long count = 0;
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        ck_assert_int_eq(strtol(line, NULL, 10), count);
        char *words = strstr(line, "repeat");
        if (!words) {
            letters[count++] = line[strlen(line) - 1];
            continue;
        }
        const char *last = strstr(words, "last");
        long round = last ? strtol(last + strlen("last"), NULL, 10) : 1;
        long times = strtol(last ? strchr(last, ',') + 1 : words + strlen("repeat"), NULL, 10);
        for (long end = count + round * times; count < end; count++)
            letters[count] = letters[count - round];
        ck_assert_int_eq(strtol(strstr(words, "until") + strlen("until"), NULL, 10), count - 1);
    }
    letters[count] = '\0';
}

START_TEST(folding_loses_nothing) {
    enum { EVENTS = 2000 };
    char letters[EVENTS + 1] = "";
    char unfolded[EVENTS + 1];
    srand(_i + 1);
    int round = 1;
    for (int i = 0; i < EVENTS; i++) {
        bool strays = i < round || rand() % (4 * round) == 0;
        letters[i] = (char)(strays ? 'a' + rand() % 3 : letters[i - round]);
        if (rand() % 200 == 0)
            round = 1 + rand() % (_i % 2 ? 5 : FOLDER_LONGEST_ROUND + 2);
    }
    char *text = fold(letters);
    assert_contains(text, "repeat");
    unfold(text, unfolded);
    ck_assert_str_eq(unfolded, letters);
    free(text);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_round_is_shown_once_and_then_counted);
    tcase_add_test(tests, a_round_goes_on_after_another_event_but_not_after_a_change);
    tcase_add_loop_test(tests, folding_loses_nothing, 0, 10);
}
