/* Runs the tests of one test_AREA.c. CK_FORK=no keeps them in this process, for a debugger. */
#include <stdio.h>
#include <stdlib.h>

#include "sim/support/error.h"
#include "test/unit/unit.h"

/* Only there to end a hang: a busy machine must not fail a test. */
enum { TIMEOUT_SECONDS = 120 };

int main(int argc, char **argv) {
    (void)argc;
    const char *area = strrchr(argv[0], '/');
    area = strchr(area ? area : argv[0], '_');
    area = area ? area + 1 : argv[0];
    silence_errors(true);

    TCase *tests = tcase_create(area);
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    Suite *suite = suite_create(area);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_SILENT);

    int run = srunner_ntests_run(runner);
    int failed = srunner_ntests_failed(runner);
    if (failed)
        srunner_print(runner, CK_NORMAL);
    printf("unit/%s: %d passed, %d failed\n", area, run - failed, failed);
    srunner_free(runner);
    return failed || !run ? EXIT_FAILURE : EXIT_SUCCESS;
}
