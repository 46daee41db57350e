#include "sim/support/wording.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"

const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

int count_characters(const char *text) {
    int count = 0;
    for (; *text; text++)
        count += ((unsigned char)*text & 0xC0) != 0x80;
    return count;
}

const char *find_text(const char *text, const char *part) {
    size_t length = strlen(part);
    for (; *text; text++)
        if (strncasecmp(text, part, length) == 0)
            return text;
    return NULL;
}

void append_text(char *text, size_t size, const char *format, ...) {
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

void extend_text(char **text, char *more) {
    char *joined = format_text("%s%s", *text, more);
    free(*text);
    free(more);
    *text = joined;
}

char *quote_for_shell(const char *text) {
    char *quoted = copy_text("'");
    for (const char *quote = NULL; (quote = strchr(text, '\'')); text = quote + 1)
        extend_text(&quoted, format_text("%.*s'\\''", (int)(quote - text), text));
    extend_text(&quoted, format_text("%s'", text));
    return quoted;
}
