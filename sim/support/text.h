/* An input read as text, in constant memory. However it was saved (see encoding.h), what comes out
 * is valid UTF-8 without NULs, in lines that all end in '\n' and keep to LIMIT_LINE_BYTES. Every
 * failure is reported here. */
#ifndef SIM_SUPPORT_TEXT_H
#define SIM_SUPPORT_TEXT_H

#include "sim/support/input.h"

/* This many bytes past the end of a block can be read, by a parser that loads whole words. */
enum { TEXT_PADDING = 64 };

typedef struct text_reader text_reader;

/* Whole lines: end[-1] is '\n'. The caller may write in them. Valid until the next read. */
typedef struct {
    char *start, *end;
    int64_t first_line;
} text_block;

/* The reader takes over the input, and closes it. NULL gives NULL, so that
 * text_open(input_open(path)) needs one check. */
text_reader *text_open(input *in);
/* Takes NULL. */
void text_close(text_reader *reader);
const char *text_name(const text_reader *reader);

/* The next line without its '\n', valid until the next read. NULL at the end or on failure. */
char *text_next_line(text_reader *reader);
/* Of the line that text_next_line() gave last, from 1. */
int64_t text_line_number(const text_reader *reader);
/* Many lines at once, for speed; it can be mixed with text_next_line(). False at the end or on
 * failure. */
bool text_next_block(text_reader *reader, text_block *block);
/* Whether reading stopped on an error. */
bool text_failed(const text_reader *reader);
/* Whether the last line had no line end of its own, as in a file that was cut short. True from the
 * read that gives that line, which then is a block by itself. */
bool text_ended_in_line(const text_reader *reader);

/* text_open() for a scenario, layout, font or panel: it also sets LIMIT_TEXT_FILE_BYTES. */
text_reader *text_open_small(input *in);
/* All of such a file in new memory, with a NUL after it; `size` may be NULL. Closes the input.
 * NULL on failure, or if `in` is NULL. */
char *text_read_all(input *in, size_t *size);

#endif
