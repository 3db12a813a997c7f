/* Runs the unit tests: all suites, or the one named. Check's own variables work too, such as
 * CK_RUN_CASE=NAME, and CK_FORK=no for a debugger. */
#include "suites.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    Suite *(*create)(void);
} suites[] = {
#define SUITE(name) {#name, name##_suite},
#include "suite_list.h"
#undef SUITE
};

int main(int argc, char **argv)
{
    if (argc > 2) {
        fprintf(stderr, "usage: %s [SUITE]\n", argv[0]);
        return 2;
    }

    /* Check's 4 seconds would make a timed test of each one, on a busy machine. */
    setenv("CK_DEFAULT_TIMEOUT", "120", 0);

    SRunner *runner = srunner_create(NULL);
    for (size_t i = 0; i < sizeof suites / sizeof *suites; i++)
        if (argc == 1 || strcmp(argv[1], suites[i].name) == 0)
            srunner_add_suite(runner, suites[i].create());
    srunner_run_all(runner, CK_ENV);
    int run = srunner_ntests_run(runner);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);

    if (run == 0)
        fprintf(stderr, "%s: no such test is listed in tests/unit/local.mk\n", argv[0]);
    return run > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
