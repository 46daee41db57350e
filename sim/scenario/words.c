#include "sim/scenario/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"
#include "sim/support/wording.h"

#define BLANKS " \t\v\f"
#define SEPARATORS BLANKS ",="

enum { LARGEST_NUMBER = 9999 }; /* in a range; larger ones are out of every range alike */

static const struct {
    const char *typeset;
    char plain;
} punctuation[] = {
    {"\u201c", '"'},  {"\u201d", '"'}, {"\u201e", '"'}, {"\u2018", '\''},
    {"\u2019", '\''}, {"\u2013", '-'}, {"\u2212", '-'},
};

/* Returns the bytes that the next character takes, if it has a plain form. */
static size_t plain_form(const char *text, char *plain) {
    for (size_t i = 0; i < COUNT_OF(punctuation); i++) {
        size_t length = strlen(punctuation[i].typeset);
        if (strncmp(text, punctuation[i].typeset, length) == 0) {
            *plain = punctuation[i].plain;
            return length;
        }
    }
    return 1;
}

void straighten_punctuation(char *text) {
    char *out = text;
    while (*text) {
        char plain = *text;
        text += (unsigned char)plain < 0x80 ? 1 : plain_form(text, &plain);
        *out++ = plain;
    }
    *out = '\0';
}

bool refuse(const words *in, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(in->file, in->line, format, arguments);
    va_end(arguments);
    return false;
}

static bool refuse_with_hint(const words *in, const char *wanted, const char *hint) {
    if (!*in->word)
        return refuse(in, "missing %s\nusage: %s", wanted, in->usage);
    return refuse(in, "expected %s, not '%.60s'%s\nusage: %s", wanted, in->word, hint, in->usage);
}

bool refuse_word(const words *in, const char *wanted) {
    return refuse_with_hint(in, wanted, "");
}

const char *rest_of_line(words *in) {
    in->next += strspn(in->next, SEPARATORS);
    return in->next;
}

bool at_end(words *in) {
    return *rest_of_line(in) == '\0' || *in->next == '#';
}

bool at_text(words *in) {
    return !at_end(in) && (*in->next == '"' || *in->next == '\'');
}

bool at_number(words *in) {
    return !at_end(in) && (isdigit((unsigned char)*in->next) || *in->next == '.');
}

bool is_foreign_comment(const char *word) {
    return *word == ';' || strncmp(word, "//", 2) == 0 || strncmp(word, "/*", 2) == 0;
}

bool refuse_comment(const words *in) {
    return refuse(in, "unexpected '%.60s': a comment starts with #", in->word);
}

bool take_end(words *in) {
    if (at_end(in))
        return true;
    const char *word = take_word(in);
    if (is_foreign_comment(word))
        return refuse_comment(in);
    return refuse(in, "unexpected '%.60s'\nusage: %s", word, in->usage);
}

/* Moves the next `length` bytes to `word + at`. */
static void take_bytes(words *in, size_t at, size_t length) {
    memcpy(in->word + at, in->next, length);
    in->word[at + length] = '\0';
    in->next += length;
}

static size_t word_length(words *in) {
    return at_end(in) ? 0 : strcspn(in->next, SEPARATORS "#");
}

const char *take_word(words *in) {
    take_bytes(in, 0, word_length(in));
    return in->word;
}

bool take_keyword(words *in, const char *keyword) {
    size_t length = word_length(in);
    if (length != strlen(keyword) || strncasecmp(in->next, keyword, length) != 0)
        return false;
    in->next += length;
    return true;
}

bool refuse_choice(words *in, const char *const *choices) {
    suggestion best = suggestion_for(take_word(in));
    char list[160] = "";
    for (int i = 0; choices[i]; i++) {
        const char *joint = choices[i + 1] ? ", " : " or ";
        append_text(list, sizeof list, "%s%s", i ? joint : "", choices[i]);
        suggestion_offer(&best, choices[i]);
    }
    return refuse_with_hint(in, list, best.hint);
}

bool take_choice(words *in, const char *const *choices, int *index) {
    for (int i = 0; choices[i]; i++) {
        if (take_keyword(in, choices[i])) {
            *index = i;
            return true;
        }
    }
    return refuse_choice(in, choices);
}

bool take_rule(words *in, ccb_rule *rule) {
    return ccb_find_rule(take_word(in), rule) ||
           refuse_with_hint(in, "a rule that 'ccbsim rules' lists",
                            nearest_rule_name(in->word).hint);
}

bool take_either(words *in, const char *no, const char *yes, bool *value) {
    int index = 0;
    bool taken = take_choice(in, (const char *const[]){no, yes, NULL}, &index);
    *value = index == 1;
    return taken;
}

bool take_text(words *in) {
    if (!at_text(in)) {
        take_word(in);
        return refuse_word(in, "text in quotes");
    }
    char quote = *in->next++;
    char *out = in->word;
    for (; *in->next != quote; in->next++) {
        if (*in->next == '\0')
            return refuse(in, "the text has no closing %c", quote);
        if (*in->next == '\\' && (in->next[1] == quote || in->next[1] == '\\'))
            in->next++;
        *out++ = *in->next;
    }
    *out = '\0';
    in->next++;
    return true;
}

bool take_name(words *in, const char *wanted) {
    if (!at_text(in))
        take_word(in);
    else if (!take_text(in))
        return false;
    return *in->word || refuse_word(in, wanted);
}

const char *take_quantity(words *in) {
    take_word(in);
    size_t length = strlen(in->word);
    /* A decimal comma: 38,8 kHz. */
    if (in->next[0] == ',' && isdigit((unsigned char)in->next[1])) {
        take_bytes(in, length, 1 + strcspn(in->next + 1, SEPARATORS "#"));
        length = strlen(in->word);
    }
    if (length == 0 || !isdigit((unsigned char)in->word[length - 1]))
        return in->word;
    const char *after_number = in->next;
    take_bytes(in, length, word_length(in));
    if (!is_unit(in->word + length) && strcmp(in->word + length, "%") != 0) {
        in->word[length] = '\0';
        in->next = after_number;
    }
    return in->word;
}

bool accept_word(const words *in, const char *wanted, const char *cause) {
    if (!cause)
        return true;
    return *in->word ? refuse(in, "'%.60s' %s", in->word, cause) : refuse_word(in, wanted);
}

bool take_duration(words *in, duration *span) {
    return accept_word(in, "a time", parse_duration(take_quantity(in), span));
}

bool take_frequency(words *in, double *hz) {
    return accept_word(in, "a frequency", parse_frequency(take_quantity(in), hz));
}

bool take_voltage(words *in, double *volts) {
    return accept_word(in, "a voltage", parse_voltage(take_quantity(in), volts));
}

bool take_count(words *in, int64_t max, int64_t *count) {
    if (!accept_word(in, "a number", parse_count(take_word(in), count)))
        return false;
    return *count <= max ||
           refuse(in, "%.60s is above the limit of %lld", in->word, (long long)max);
}

static const char *scan_number(const char *text, const char *prefix, int *number) {
    size_t length = strlen(prefix);
    if (strncasecmp(text, prefix, length) != 0 || !isdigit((unsigned char)text[length]))
        return NULL;
    char *end = NULL;
    long value = strtol(text + length, &end, 10);
    *number = value < LARGEST_NUMBER ? (int)value : LARGEST_NUMBER;
    return end;
}

const char *scan_range(const char *text, const char *prefix, range *numbers) {
    const char *rest = scan_number(text, prefix, &numbers->first);
    if (!rest)
        return NULL;
    numbers->last = numbers->first;
    if (*rest != '-')
        return rest;
    const char *end = scan_number(rest + 1, prefix, &numbers->last);
    return end ? end : scan_number(rest + 1, "", &numbers->last);
}

bool range_fits(range numbers, int max) {
    return numbers.first >= 1 && numbers.first <= numbers.last && numbers.last <= max;
}
