/* Command lines, parsed and explained from tables.
 *
 *     static const cli_option options[] = {
 *         {"--output", 'o', "FILE", "write a trace", option_text, offsetof(settings, output)},
 *         {"--json", 0, NULL, "report as JSON", option_flag, offsetof(settings, json)},
 *         {0},
 *     };
 *     const cli_syntax syntax = {
 *         .command = "ccbsim run", .operands = "SCENARIO", .min_operands = 1, .max_operands = 1,
 *         .description = "Runs a scenario.",
 *         .groups = {{options, &mine}, {session_options, &shared}},
 *     };
 *     parse_options(&syntax, argc, argv);
 */
#ifndef SIM_CLI_OPTIONS_H
#define SIM_CLI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum { CLI_MAX_GROUPS = 4 };

/* Stores `value` in `field`, or reports an error. `name` is the option's, for the message. */
typedef bool option_setter(void *field, const char *name, const char *value);

typedef struct {
    const char *name;  /* "--output" */
    char letter;       /* or 0 */
    const char *value; /* its name in the help; NULL for an option that takes none */
    const char *help;  /* wrapped when it is printed */
    option_setter *set;
    size_t offset; /* of the field, in the group's settings */
} cli_option;

typedef struct {
    const cli_option *options; /* ends with {0} */
    void *settings;
} cli_group;

typedef struct {
    const char *command;  /* "ccbsim replay" */
    const char *operands; /* "CAPTURE --chip NAME" */
    int min_operands, max_operands;
    const char *description; /* wrapped when it is printed; '\n' starts a new line */
    const char *examples;    /* lines, or NULL */
    cli_group groups[CLI_MAX_GROUPS];
} cli_syntax;

/* argv[0] is the command's name. Options and operands may be mixed, and `--` ends the options.
 * Returns the number of operands, which it moves to argv[1] and on. After --help, --version or a
 * mistake it ends the program. */
int parse_options(const cli_syntax *syntax, int argc, char **argv);
/* Reports a mistake that only the command can see, points to --help, and returns the status. */
int usage_error(const cli_syntax *syntax, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

option_setter option_flag;      /* bool */
option_setter option_text;      /* const char * */
option_setter option_count;     /* int64_t */
option_setter option_time;      /* ccb_time */
option_setter option_frequency; /* double, in Hz */
option_setter option_voltage;   /* double, in volts */
option_setter option_percent;   /* double, from 0 to 100 */

#endif
