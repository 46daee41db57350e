/* What --help and --version print. */
#ifndef SIM_CLI_HELP_H
#define SIM_CLI_HELP_H

#include <stdio.h>

#include "sim/cli/options.h"

bool is_help_option(const char *word);
void print_usage(FILE *stream, const cli_syntax *syntax);
void print_help(const cli_syntax *syntax);
void print_version(void);

/* Prints `label`, and then `text` from column `indent`, wrapped to 80 columns. */
void print_wrapped(const char *label, int indent, const char *text);

#endif
