/* The lines and words of a layout or a font, read from memory. */
#ifndef MODELS_LINES_H
#define MODELS_LINES_H

#include "models/sentence.h"

enum { WORD_BYTES = 64 };

typedef struct {
    const char *next_line, *end;
    const char *at, *line_end;
    int line;
    char word[WORD_BYTES]; /* the latest; a longer one is cut, and ends in "..." */
    ccb_error *error;
} line_reader;

line_reader lines_open(const char *text, size_t size, ccb_error *error);
/* False after the last line. */
bool lines_next(line_reader *reader);
/* False at the end of the line. */
bool lines_word(line_reader *reader);
/* The rest of the line, from `mark` on, is a comment. */
void lines_cut_comment(line_reader *reader, char mark);
/* Sets the error for the present line. Returns false. */
bool lines_fail(const line_reader *reader, const char *format, ...) PRINTF_FORMAT(2, 3);
/* False unless all of `text` is a number, of at most 9 characters, from `min` to `max`. */
bool number_in(const char *text, int base, int min, int max, int *number);

#endif
