#include "sim/support/error.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/escape.h"
#include "sim/support/program.h"
#include "sim/support/progress.h"

enum { MESSAGE_SIZE = 4096, KEPT_END = 200 };

static _Thread_local char latest[2 * MESSAGE_SIZE];
static _Thread_local bool silenced;

static void print_lines(const char *text) {
    for (;;) {
        size_t length = strcspn(text, "\n");
        write_terminal_span(stderr, text, length);
        fputc('\n', stderr);
        if (!text[length])
            return;
        text += length + 1;
    }
}

static void print_latest(void) {
    if (silenced)
        return;
    progress_clear();
    fflush(stdout);
    print_lines(latest);
}

/* A message may quote a word as long as a whole line. Its middle goes, as the cause is at an end.
 */
static void format_message(char message[MESSAGE_SIZE], const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(message, MESSAGE_SIZE, format, arguments);
    char *whole = length >= MESSAGE_SIZE ? malloc((size_t)length + 1) : NULL;
    if (whole) {
        vsnprintf(whole, (size_t)length + 1, format, again);
        snprintf(message + KEPT_END, MESSAGE_SIZE - KEPT_END, "...%s", whole + length - KEPT_END);
    }
    free(whole);
    va_end(again);
}

bool vfail_at(const char *file, int64_t line, const char *format, va_list arguments) {
    char message[MESSAGE_SIZE];
    format_message(message, format, arguments);
    char place[24] = "";
    if (line > 0)
        snprintf(place, sizeof place, ":%" PRId64, line);
    snprintf(latest, sizeof latest, "%s%s: %s", file ? file : program_name(), place, message);
    print_latest();
    return false;
}

bool fail_at(const char *file, int64_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(file, line, format, arguments);
    va_end(arguments);
    return false;
}

bool fail_with(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(NULL, 0, format, arguments);
    va_end(arguments);
    return false;
}

bool fail_again(const char *error) {
    snprintf(latest, sizeof latest, "%s", error);
    print_latest();
    return false;
}

const char *last_error(void) {
    return latest;
}

void silence_errors(bool silent) {
    silenced = silent;
}
