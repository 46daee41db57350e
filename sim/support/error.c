#include "sim/support/error.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "sim/support/escape.h"
#include "sim/support/program.h"
#include "sim/support/progress.h"

/* A message may quote a word that is as long as a whole line. */
enum { MESSAGE_SIZE = 4096 };

static char latest[2 * MESSAGE_SIZE];
static bool silenced;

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

bool vfail_at(const char *file, int64_t line, const char *format, va_list arguments) {
    char message[MESSAGE_SIZE];
    bool cut = vsnprintf(message, sizeof message, format, arguments) >= MESSAGE_SIZE;
    char place[24] = "";
    if (line > 0)
        snprintf(place, sizeof place, ":%" PRId64, line);
    snprintf(latest, sizeof latest, "%s%s: %s%s", file ? file : program_name(), place, message,
             cut ? "..." : "");
    if (!silenced) {
        progress_clear();
        fflush(stdout);
        print_lines(latest);
    }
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

const char *last_error(void) {
    return latest;
}

void silence_errors(bool silent) {
    silenced = silent;
}
