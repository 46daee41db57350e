#include "models/lines.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

line_reader lines_open(const char *text, size_t size, ccb_error *error) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    size_t skipped = size >= 3 && memcmp(text, byte_order_mark, 3) == 0 ? 3 : 0;
    if (size == 0)
        text = "";
    return (line_reader){.next_line = text + skipped, .end = text + size, .error = error};
}

bool lines_next(line_reader *reader) {
    if (reader->next_line == reader->end)
        return false;
    const char *feed = memchr(reader->next_line, '\n', (size_t)(reader->end - reader->next_line));
    reader->at = reader->next_line;
    reader->line_end = feed ? feed : reader->end;
    reader->next_line = feed ? feed + 1 : reader->end;
    reader->line++;
    return true;
}

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\0';
}

bool lines_word(line_reader *reader) {
    while (reader->at < reader->line_end && is_blank(*reader->at))
        reader->at++;
    size_t length = 0;
    for (; reader->at < reader->line_end && !is_blank(*reader->at); reader->at++) {
        if (length < WORD_BYTES - 1)
            reader->word[length++] = *reader->at;
        else
            memset(reader->word + length - 3, '.', 3);
    }
    reader->word[length] = '\0';
    return length > 0;
}

void lines_cut_comment(line_reader *reader, char mark) {
    const char *comment = memchr(reader->at, mark, (size_t)(reader->line_end - reader->at));
    if (comment)
        reader->line_end = comment;
}

bool lines_fail(const line_reader *reader, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reader->error->message, sizeof reader->error->message, format, arguments);
    va_end(arguments);
    reader->error->line = reader->line;
    return false;
}

bool number_in(const char *text, int base, int min, int max, int *number) {
    char *end = NULL;
    long long value = strlen(text) <= 9 ? strtoll(text, &end, base) : 0;
    if (!end || end == text || *end || value < min || value > max)
        return false;
    *number = (int)value;
    return true;
}
