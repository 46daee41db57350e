#include "sim/check/words.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/error.h"

static void add_word(struct words *words, const char *format, ...) PRINTF_LIKE(2, 3);

static void add_word(struct words *words, const char *format, ...) {
    assert(words->count < MAX_WORDS);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words->at[words->count++], sizeof words->at[0], format, arguments);
    va_end(arguments);
}

static void expand(struct words *words, const char *word, int length) {
    int letters = (int)strcspn(word, "0123456789 ");
    char *end = NULL;
    long first = letters < length ? strtol(word + letters, &end, 10) : 0;
    if (end && *end == '*') {
        for (long count = strtol(end + 1, NULL, 10); count > 0; count--)
            add_word(words, "%ld", first);
    } else if (end && *end == '-') {
        long last = strtol(end + 1, &end, 10);
        for (long n = first; n <= last; n++)
            add_word(words, "%.*s%ld%.*s", letters, word, n, (int)(word + length - end), end);
    } else {
        add_word(words, "%.*s", length, word);
    }
}

void words_add(struct words *words, const char *text) {
    while (text && *(text += strspn(text, " "))) {
        int length = (int)strcspn(text, " ");
        expand(words, text, length);
        text += length;
    }
}

static bool value_of(const char *name, const struct words *settings) {
    size_t length = strlen(name);
    for (int i = settings->count - 1; i >= 0; i--) {
        const char *setting = settings->at[i];
        if (strncmp(setting, name, length) == 0 && setting[length] == '=')
            return setting[length + 1] == '1';
    }
    return strcmp(name, "1") == 0;
}

int words_encode(const char *format, const struct words *settings,
                 uint8_t bytes[CCB_MAX_TRANSFER_BITS / 8]) {
    struct words bits = {0};
    words_add(&bits, format);
    memset(bytes, 0, CCB_MAX_TRANSFER_BITS / 8);
    for (int i = 0; i < bits.count; i++)
        bytes[i / 8] |= (uint8_t)(value_of(bits.at[i], settings) << i % 8);
    return bits.count;
}
