/* The ccbsim command: finds the subcommand, and runs it. */
#include <stdio.h>
#include <string.h>

#include "sim/cli/commands.h"
#include "sim/cli/help.h"
#include "sim/support/error.h"
#include "sim/support/nearest.h"
#include "sim/support/program.h"

typedef struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} command;

static const command commands[] = {
    {"run", command_run, "simulate a scenario, and show the glass and the keys"},
    {"replay", command_replay, "drive a chip from a logic-analyser capture or a dump"},
    {"signals", command_signals, "list the signals of a capture"},
    {"measure", command_measure, "measure timing and voltages in a trace, from the pins alone"},
    {"check", command_check, "compare the models with every figure of the datasheets"},
    {"chips", command_chips, "list the chips, or show one's pins, limits, layout and facts"},
    {"rules", command_rules, "list the rules that the simulator checks"},
    {0},
};

static void print_overview(FILE *stream) {
    fputs("Usage: ccbsim COMMAND [ARGUMENT...]\n\n"
          "A cycle-level simulator of the Sanyo/onsemi LCD drivers on the CCB bus.\n\n"
          "Commands:\n",
          stream);
    for (const command *each = commands; each->name; each++)
        fprintf(stream, "  %-10s%s\n", each->name, each->summary);
    fputs("\n'ccbsim COMMAND --help' explains a command. 'ccbsim --version' prints the version.\n",
          stream);
}

static int dispatch(int argc, char **argv) {
    suggestion best = suggestion_for(argv[0]);
    for (const command *each = commands; each->name; each++) {
        if (strcmp(argv[0], each->name) == 0)
            return each->run(argc, argv);
        suggestion_offer(&best, each->name);
    }
    suggestion_offer(&best, "--help");
    suggestion_offer(&best, "--version");
    fail_with("unknown command '%s'%s\n'ccbsim --help' lists the commands.", argv[0], best.hint);
    return STATUS_UNUSABLE;
}

static int run(int argc, char **argv) {
    if (argc < 2) {
        print_overview(stderr);
        return STATUS_UNUSABLE;
    }
    bool wants_help = is_help_option(argv[1]) || strcmp(argv[1], "help") == 0;
    if (wants_help && argc > 2)
        return dispatch(2, (char *[]){argv[2], "--help", NULL});
    if (wants_help)
        print_overview(stdout);
    else if (strcmp(argv[1], "--version") == 0)
        print_version();
    else
        return dispatch(argc - 1, argv + 1);
    return STATUS_OK;
}

int main(int argc, char **argv) {
    program_start("ccbsim");
    return program_finish(run(argc, argv));
}
