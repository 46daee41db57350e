/* Short texts that are built word by word, and passed by value. */
#ifndef SIM_CHECK_PHRASE_H
#define SIM_CHECK_PHRASE_H

#include "sim/support/error.h"

typedef struct {
    char text[128];
} phrase;

phrase phrase_of(const char *format, ...) PRINTF_LIKE(1, 2);
/* Puts a space before it, unless it is the first or empty. What does not fit is cut off. */
void phrase_add(phrase *to, const char *format, ...) PRINTF_LIKE(2, 3);
/* With single spaces; and only one word, if all are the same. */
phrase phrase_folded(const char *text);

#endif
