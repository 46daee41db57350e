/* Exit statuses, and the one way in which errors reach the user. Whoever finds a fault reports it,
 * once; its callers only pass on false or NULL. */
#ifndef SIM_SUPPORT_ERROR_H
#define SIM_SUPPORT_ERROR_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1,   /* an expectation or a check failed, or with --strict a rule was broken */
    STATUS_UNUSABLE = 2, /* bad input or usage, or output that could not be written */
    STATUS_INTERRUPTED = 130,
};

#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))

/* Prints `file:line: message` on standard error, escaped for the terminal. Line 0 is left out, and
 * a NULL file stands for the program. The message may have several lines. Returns false. */
bool fail_at(const char *file, int64_t line, const char *format, ...) PRINTF_LIKE(3, 4);
bool vfail_at(const char *file, int64_t line, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
/* `ccbsim: message`. Returns false. */
bool fail_with(const char *format, ...) PRINTF_LIKE(1, 2);

/* Reports what last_error() gave on another thread. Returns false. */
bool fail_again(const char *error);

/* This thread's latest error as it was printed, without the final newline. */
const char *last_error(void);
/* This thread's errors are kept for last_error(), but not printed. */
void silence_errors(bool silent);

#endif
