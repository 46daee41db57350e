#include "sim/cli/help.h"

#include <string.h>

#include "ccbsim.h"
#include "sim/support/escape.h"
#include "sim/support/program.h"

enum { COLUMNS = 80, OPTION_INDENT = 26 };

bool is_help_option(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

void print_wrapped(const char *label, int indent, const char *text) {
    int column = printf("%s", label);
    if (column > 0 && column + 2 > indent && *text) {
        putchar('\n');
        column = 0;
    }
    while (*text) {
        int length = (int)strcspn(text, " \n");
        if (*text == '\n' || (column > indent && column + 1 + length > COLUMNS)) {
            putchar('\n');
            column = 0;
        }
        if (length > 0) {
            column += printf("%*s", column > indent ? 1 : indent - column, "") + length;
            write_terminal_span(stdout, text, (size_t)length);
        }
        text += length > 0 ? length : 1;
    }
    putchar('\n');
}

void print_usage(FILE *stream, const cli_syntax *syntax) {
    fprintf(stream, "Usage: %s%s%s%s\n", syntax->command, syntax->operands ? " " : "",
            syntax->operands ? syntax->operands : "",
            syntax->groups[0].options ? " [OPTION...]" : "");
}

static void print_option(const cli_option *option) {
    char letter[] = {'-', option->letter, ',', '\0'};
    char label[COLUMNS];
    snprintf(label, sizeof label, "  %3s %s%s%s", option->letter ? letter : "", option->name,
             option->value ? " " : "", option->value ? option->value : "");
    print_wrapped(label, OPTION_INDENT, option->help);
}

static void print_examples(const char *lines) {
    puts("\nExamples:");
    while (*lines) {
        int length = (int)strcspn(lines, "\n");
        printf("  %.*s\n", length, lines);
        lines += length + (lines[length] == '\n');
    }
}

void print_help(const cli_syntax *syntax) {
    print_usage(stdout, syntax);
    putchar('\n');
    print_wrapped("", 0, syntax->description);
    puts("\nOptions:");
    for (int i = 0; i < CLI_MAX_GROUPS; i++) {
        for (const cli_option *option = syntax->groups[i].options; option && option->name; option++)
            print_option(option);
    }
    print_option(&(cli_option){.name = "--help", .letter = 'h', .help = "print this help"});
    if (syntax->examples)
        print_examples(syntax->examples);
}

void print_version(void) {
    printf("%s %s\n", program_name(), CCB_VERSION);
}
