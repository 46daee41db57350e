/* Users' text, written so that it stays text. */
#ifndef SIM_SUPPORT_ESCAPE_H
#define SIM_SUPPORT_ESCAPE_H

#include <stdio.h>

/* Control characters (newline too), marks that reorder text, and bytes that are not UTF-8 come out
 * as \x1b. A tab becomes a space. */
void write_terminal_text(FILE *stream, const char *text);
void write_terminal_span(FILE *stream, const char *text, size_t size);
/* The same, with entities for the five characters that XML reserves. Good in attributes too. */
void write_xml_text(FILE *stream, const char *text);
/* The terminal's form in new memory. It is always valid UTF-8, as JSON needs. */
char *printable_copy(const char *text);

#endif
