/* ccbsim run: from a scenario to a report and a trace. */
#include "sim/cli/commands.h"
#include "sim/cli/options.h"
#include "sim/report/session.h"
#include "sim/scenario/scenario.h"
#include "sim/support/alloc.h"

static int run_scenario(const char *path, const session_settings *settings, ccb_sim *sim) {
    scenario *script = scenario_read(input_open(path), sim);
    session *run = script ? session_new(settings, sim) : NULL;
    bool usable =
        run && scenario_check(script, run, NULL) && session_start(run) && scenario_run(script);
    int status = usable ? session_finish(run) : session_abandon(run);
    scenario_free(script);
    return status;
}

int command_run(int argc, char **argv) {
    session_settings settings = {0};
    const cli_syntax syntax = {
        .command = "ccbsim run",
        .operands = "SCENARIO",
        .min_operands = 1,
        .max_operands = 1,
        .description = "Checks a scenario, simulates it, and shows the glass, the keys that were "
                       "read, the rules that were broken and each expectation that failed. "
                       "A SCENARIO of - is standard input.\n"
                       "A scenario has one statement a line, such as 'chip lc75886', 'power on', "
                       "'light S11/COM2', 'send 42 ff 00', 'press KD12', 'wait 10ms', 'read' or "
                       "'expect keys KD12'. docs/scenarios.md lists them all.",
        .examples = "ccbsim run traces/lc75812-example.ccb -o example.vcd\n"
                    "ccbsim run traces/lc75886-keys.ccb --strict --json",
        .groups = {{session_options, &settings}},
    };
    parse_options(&syntax, argc, argv);
    ccb_sim *sim = must_have(ccb_new());
    int status = run_scenario(argv[1], &settings, sim);
    ccb_free(sim);
    return status;
}
