/* The right word that is nearest to a misspelt one.
 *
 *     suggestion best = suggestion_for(word);
 *     for (...)
 *         suggestion_offer(&best, name);
 *     return fail_at(file, line, "unknown statement '%s'%s", word, best.hint);
 */
#ifndef SIM_SUPPORT_NEAREST_H
#define SIM_SUPPORT_NEAREST_H

#include <stddef.h>

typedef struct {
    const char *word;
    size_t distance; /* what the next candidate has to beat */
    char hint[96];   /* "; did you mean 'press'?", or "" while nothing is near */
} suggestion;

suggestion suggestion_for(const char *word);
/* Letter case does not count. Of equally near candidates the first wins. */
void suggestion_offer(suggestion *best, const char *candidate);

#endif
