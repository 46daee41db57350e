#include "sim/trace/choice.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/nearest.h"

#define SEPARATORS ", \t"

/* `pattern` is in lower case already. */
static bool matches(const char *pattern, const char *name, size_t length) {
    char lower[32] = "";
    for (size_t i = 0; i < length && i + 1 < sizeof lower; i++)
        lower[i] = (char)tolower((unsigned char)name[i]);
    return fnmatch(pattern, lower, 0) == 0;
}

/* What follows "SCOPE." in the word, or NULL if it does not start so. */
static const char *after_scope(const char *word, const char *scope) {
    size_t length = strlen(scope);
    return strncasecmp(word, scope, length) == 0 && word[length] == '.' ? word + length + 1 : NULL;
}

static bool names_pin(const char *word, const trace_signal *signal) {
    if (strcasecmp(word, signal->pin_name) == 0 || strcasecmp(word, signal->name) == 0)
        return true;
    for (const char *function = signal->pin_name; *function;) {
        size_t length = strcspn(function, "/");
        if (matches(word, function, length))
            return true;
        function += length + (function[length] == '/');
    }
    return false;
}

/* A pattern reaches the inner scope only by its name, so that S* does not bring in `shift`. */
static bool names_inner(const char *word, const trace_signal *signal) {
    const char *pattern = after_scope(word, INNER_SCOPE);
    return pattern ? matches(pattern, signal->name, strlen(signal->name))
                   : strcasecmp(word, signal->name) == 0;
}

static bool names(const char *word, const trace_signal *signal) {
    for (signal_group group = 0; group < GROUP_COUNT; group++) {
        if (in_group(signal, group) && strcmp(word, group_name(group)) == 0)
            return true;
    }
    /* The clock multiplies the size of a trace, so no pattern takes it by accident. */
    if (in_group(signal, GROUP_CLOCK) && strpbrk(word, "*?["))
        return false;
    return is_inner(signal) ? names_inner(word, signal) : names_pin(word, signal);
}

static bool choose_in_scope(trace_scope *scope, const char *word) {
    const char *unqualified = after_scope(word, scope->name);
    bool found = false;
    for (int i = 0; i < scope->count; i++) {
        if (names(unqualified ? unqualified : word, &scope->signals[i]))
            found = scope->signals[i].chosen = true;
    }
    return found;
}

static bool refuse(const signal_table *table, const char *word) {
    suggestion best = suggestion_for(word);
    for (signal_group group = 0; group < GROUP_COUNT; group++)
        suggestion_offer(&best, group_name(group));
    for (const trace_scope *scope = table->scopes; scope < table->scopes + table->count; scope++) {
        for (int i = 0; i < scope->count; i++)
            suggestion_offer(&best, scope->signals[i].name);
    }
    return fail_with("--signals: '%s' matches no signal of this board%s", word, best.hint);
}

static bool choose_word(signal_table *table, const char *word) {
    char *lower = copy_text(word);
    for (char *c = lower; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    bool found = false;
    for (int i = 0; i < table->count; i++)
        found |= choose_in_scope(&table->scopes[i], lower);
    free(lower);
    return found || refuse(table, word);
}

static bool choose_list(signal_table *table, const char *list) {
    char *words = copy_text(list);
    char *rest = NULL;
    char *word = strtok_r(words, SEPARATORS, &rest);
    bool chosen = word || fail_with("--signals: the list is empty");
    for (; word && chosen; word = strtok_r(NULL, SEPARATORS, &rest))
        chosen = choose_word(table, word);
    free(words);
    return chosen;
}

bool choose_signals(signal_table *table, const char *list, bool clock) {
    for (trace_scope *scope = table->scopes; scope < table->scopes + table->count; scope++) {
        for (int i = 0; i < scope->count; i++)
            scope->signals[i].chosen = in_group(&scope->signals[i], GROUP_CLOCK) ? clock : !list;
    }
    if (list && !choose_list(table, list))
        return false;
    signals_keep_chosen(table);
    return true;
}
