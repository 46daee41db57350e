/* ccbsim check: the datasheet regression. */
#include <stdlib.h>
#include <string.h>

#include "sim/check/regression.h"
#include "sim/cli/commands.h"
#include "sim/cli/parts.h"
#include "sim/support/alloc.h"
#include "sim/support/load.h"
#include "sim/support/output.h"

typedef struct {
    const char *junit, *layout;
    bool json, quiet;
} settings;

static const cli_option options[] = {
    {"--quiet", 'q', NULL, "print only the figures that fail, and the total", option_flag,
     offsetof(settings, quiet)},
    {"--json", 0, NULL, "report as JSON", option_flag, offsetof(settings, json)},
    {"--junit", 0, "FILE", "also write the report as JUnit XML", option_text,
     offsetof(settings, junit)},
    {"--layout", 0, "FILE", "check one chip with this layout in place of the built-in one",
     option_text, offsetof(settings, layout)},
    {0},
};

static bool is_named(const ccb_part *part, int count, char **names) {
    for (int i = 0; i < count; i++) {
        if (ccb_find_part(names[i]) == part)
            return true;
    }
    return count == 0;
}

static bool check_parts(int count, char **names, const char *layout, struct ledger *ledger) {
    const ccb_part *part = NULL;
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        if (!is_named(part, count, names))
            continue;
        const struct datasheet *sheet = datasheet_of(part);
        if (!sheet)
            return false;
        regression_run(sheet, layout, ledger);
    }
    return true;
}

static int report(const struct ledger *ledger, const settings *chosen, output *junit) {
    bool has_stdout = !junit || !output_is_stdout(junit);
    if (has_stdout && chosen->json)
        ledger_write_json(ledger, stdout);
    else if (has_stdout)
        ledger_print(ledger, chosen->quiet, stdout);
    if (junit)
        ledger_write_junit(ledger, output_stream(junit));
    if (!output_commit(junit))
        return STATUS_UNUSABLE;
    return ledger_failures(ledger) ? STATUS_FAILED : STATUS_OK;
}

static int check(int count, char **names, const settings *chosen, const char *layout) {
    output *junit = chosen->junit ? output_open(chosen->junit) : NULL;
    if (chosen->junit && !junit)
        return STATUS_UNUSABLE;
    struct ledger ledger = {0};
    int status = STATUS_UNUSABLE;
    if (check_parts(count, names, layout, &ledger))
        status = report(&ledger, chosen, junit);
    else
        output_discard(junit);
    ledger_free(&ledger);
    return status;
}

int command_check(int argc, char **argv) {
    settings chosen = {0};
    const cli_syntax syntax = {
        .command = "ccbsim check",
        .operands = "[CHIP...]",
        .max_operands = argc,
        .description = "Simulates the chips, measures every figure of their datasheets that shows "
                       "on a pin, at the minimum, typical and maximum clock, and compares. A "
                       "figure that the chip's own datasheet does not state is marked with its "
                       "grade. The exit status is 1 if any figure fails.",
        .examples = "ccbsim check\n"
                    "ccbsim check lc75812 --quiet --junit regression.xml\n"
                    "ccbsim check lc75886 --layout mine.layout",
        .groups = {{options, &chosen}},
    };
    int count = parse_options(&syntax, argc, argv);
    for (int i = 1; i <= count; i++) {
        if (!find_part_or_fail(NULL, 0, argv[i]))
            return STATUS_UNUSABLE;
    }
    if (chosen.layout && count != 1)
        return usage_error(&syntax, "a layout belongs to one chip: name it, and no other");
    if (chosen.json && chosen.junit && strcmp(chosen.junit, "-") == 0)
        return usage_error(&syntax, "--json and --junit - cannot share standard output");

    char *layout = chosen.layout ? read_valid_layout(ccb_find_part(argv[1]), chosen.layout) : NULL;
    if (chosen.layout && !layout)
        return STATUS_UNUSABLE;
    int status = check(count, argv + 1, &chosen, layout);
    free(layout);
    return status;
}
