/* Small things to do with text: searching it, and putting messages together. */
#ifndef SIM_SUPPORT_WORDING_H
#define SIM_SUPPORT_WORDING_H

#include <stddef.h>

#include "sim/support/error.h"

/* "" or "s". */
const char *plural(uint64_t count);
/* Of UTF-8 text. */
int count_characters(const char *text);
/* strstr() in any letter case. */
const char *find_text(const char *text, const char *part);
/* Adds to the text in a buffer of `size` bytes. What does not fit is cut off. */
void append_text(char *text, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);
/* Adds to a text in allocated memory, and frees `more`. */
void extend_text(char **text, char *more);
/* In new memory, and in quotes, so that it can be pasted into a shell. */
char *quote_for_shell(const char *text);

#endif
