#include "sim/cli/options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/cli/help.h"
#include "sim/support/error.h"
#include "sim/support/nearest.h"
#include "sim/support/program.h"
#include "sim/support/units.h"

int usage_error(const cli_syntax *syntax, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(NULL, 0, format, arguments);
    va_end(arguments);
    print_usage(stderr, syntax);
    fprintf(stderr, "'%s --help' says more.\n", syntax->command);
    return STATUS_UNUSABLE;
}

/* One word of the command line: `--name`, `--name=value`, `-x` or `-xvalue`. */
typedef struct {
    char name[64];
    const char *value;
} option_word;

static option_word split_word(const char *text) {
    bool is_long = text[1] == '-';
    size_t length = is_long ? strcspn(text, "=") : 2;
    option_word word = {.value = text[length] ? text + length + is_long : NULL};
    snprintf(word.name, sizeof word.name, "%.*s", (int)length, text);
    return word;
}

static const cli_option *find_option(const cli_syntax *syntax, const char *name, void **field) {
    for (int i = 0; i < CLI_MAX_GROUPS; i++) {
        const cli_group *group = &syntax->groups[i];
        for (const cli_option *option = group->options; option && option->name; option++) {
            if (strcmp(name, option->name) == 0 || name[1] == option->letter) {
                *field = (char *)group->settings + option->offset;
                return option;
            }
        }
    }
    return NULL;
}

static int unknown_option(const cli_syntax *syntax, const char *typed) {
    suggestion best = suggestion_for(typed);
    for (int i = 0; i < CLI_MAX_GROUPS; i++) {
        for (const cli_option *option = syntax->groups[i].options; option && option->name; option++)
            suggestion_offer(&best, option->name);
    }
    suggestion_offer(&best, "--help");
    return usage_error(syntax, "unknown option '%s'%s", typed, best.hint);
}

/* `following` is the next word, or NULL. Returns whether it was taken as the value. */
static bool apply_option(const cli_syntax *syntax, const char *text, const char *following) {
    option_word word = split_word(text);
    void *field = NULL;
    const cli_option *option = find_option(syntax, word.name, &field);
    if (!option)
        exit(unknown_option(syntax, text[1] == '-' ? word.name : text));
    if (!option->value && word.value)
        exit(usage_error(syntax, "%s takes no value", word.name));

    /* In `-o --json` the value was forgotten. */
    bool takes_following = option->value && !word.value;
    if (takes_following && (!following || strncmp(following, "--", 2) == 0))
        exit(usage_error(syntax, "%s needs a value: %s %s", word.name, word.name, option->value));
    if (!option->set(field, option->name, takes_following ? following : word.value))
        exit(STATUS_UNUSABLE);
    return takes_following;
}

static void answer_help_or_version(const cli_syntax *syntax, const char *word) {
    if (is_help_option(word))
        print_help(syntax);
    else if (strcmp(word, "--version") == 0)
        print_version();
    else
        return;
    exit(program_finish(STATUS_OK));
}

int parse_options(const cli_syntax *syntax, int argc, char **argv) {
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++)
        answer_help_or_version(syntax, argv[i]);

    int operands = 0;
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        if (options_ended || argv[i][0] != '-' || !argv[i][1])
            argv[++operands] = argv[i];
        else if (strcmp(argv[i], "--") == 0)
            options_ended = true;
        else if (apply_option(syntax, argv[i], i + 1 < argc ? argv[i + 1] : NULL))
            i++;
    }
    if (operands < syntax->min_operands)
        exit(usage_error(syntax, "missing %.*s", (int)strcspn(syntax->operands, " "),
                         syntax->operands));
    if (operands > syntax->max_operands)
        exit(usage_error(syntax, "unexpected argument '%s'", argv[syntax->max_operands + 1]));
    return operands;
}

static bool accepted(const char *name, const char *value, const char *cause) {
    return !cause || fail_with("%s: '%s' %s", name, value, cause);
}

bool option_flag(void *field, const char *name, const char *value) {
    (void)name;
    (void)value;
    *(bool *)field = true;
    return true;
}

bool option_text(void *field, const char *name, const char *value) {
    *(const char **)field = value;
    return *value || fail_with("%s: the value is empty", name);
}

bool option_count(void *field, const char *name, const char *value) {
    return accepted(name, value, parse_count(value, field));
}

bool option_time(void *field, const char *name, const char *value) {
    return accepted(name, value, parse_time(value, field));
}

bool option_frequency(void *field, const char *name, const char *value) {
    return accepted(name, value, parse_frequency(value, field));
}

bool option_voltage(void *field, const char *name, const char *value) {
    return accepted(name, value, parse_voltage(value, field));
}

bool option_percent(void *field, const char *name, const char *value) {
    return accepted(name, value, parse_percent(value, field));
}
