#include "sim/support/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "sim/support/escape.h"

enum { FIRST_DELAY_MS = 1000, INTERVAL_MS = 200, TEXT_SIZE = 72 };

#define WIPE_LINE "\r\033[K"

static bool started, on_terminal, shown;
static int64_t due_ms;

static int64_t now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool progress_due(void) {
    if (!started) {
        started = true;
        on_terminal = isatty(STDERR_FILENO);
        due_ms = now_ms() + FIRST_DELAY_MS;
    }
    return on_terminal && now_ms() >= due_ms;
}

void progress_show(double fraction, const char *format, ...) {
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    fputs(WIPE_LINE, stderr);
    if (fraction >= 0)
        fprintf(stderr, "%3.0f%% ", 100 * fraction);
    write_terminal_text(stderr, text);
    shown = true;
    due_ms = now_ms() + INTERVAL_MS;
}

void progress_clear(void) {
    if (shown)
        fputs(WIPE_LINE, stderr);
    shown = false;
}
