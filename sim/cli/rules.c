/* ccbsim rules: what the rule checker looks for. */
#include "ccbsim.h"
#include "sim/cli/commands.h"
#include "sim/cli/help.h"
#include "sim/support/error.h"

enum { INDENT = 22 };

int command_rules(int argc, char **argv) {
    const cli_syntax syntax = {
        .command = "ccbsim rules",
        .description = "Lists the rules that every simulation checks, by the names that they have "
                       "in diagnostics and in the JSON report. 'ccbsim chips NAME' gives a chip's "
                       "limits.",
    };
    parse_options(&syntax, argc, argv);
    for (ccb_rule rule = 0; rule < CCB_RULE_COUNT; rule++)
        print_wrapped(ccb_rule_name(rule), INDENT, ccb_rule_summary(rule));
    return STATUS_OK;
}
