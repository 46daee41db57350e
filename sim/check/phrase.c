#include "sim/check/phrase.h"

#include <stdio.h>
#include <string.h>

#include "sim/check/words.h"

phrase phrase_of(const char *format, ...) {
    phrase result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

void phrase_add(phrase *to, const char *format, ...) {
    phrase word;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(word.text, sizeof word.text, format, arguments);
    va_end(arguments);
    *to = phrase_of("%s%s%s", to->text, to->text[0] && word.text[0] ? " " : "", word.text);
}

phrase phrase_folded(const char *text) {
    struct words words = {0};
    words_add(&words, text);
    phrase all = {""};
    bool alike = true;
    for (int i = 0; i < words.count; i++) {
        phrase_add(&all, "%s", words.at[i]);
        alike = alike && strcmp(words.at[i], words.at[0]) == 0;
    }
    return alike ? phrase_of("%s", words.at[0]) : all;
}
