#include "sim/support/nearest.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_WORD = 64, SHORTEST_PREFIX = 3 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, changes and swaps of neighbours each count as one. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    uint8_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i && j) {
                best = least(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = least(best, cost[i - 1][j - 1] + (same(a[i - 1], b[j - 1]) ? 0U : 1U));
            }
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                best = least(best, cost[i - 2][j - 2] + 1U);
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

suggestion suggestion_for(const char *word) {
    size_t tolerance = (strlen(word) + 2) / 3;
    return (suggestion){.word = word, .distance = tolerance + 1};
}

void suggestion_offer(suggestion *best, const char *candidate) {
    size_t length = strlen(best->word);
    size_t candidate_length = strlen(candidate);
    if (length > LONGEST_WORD || candidate_length > LONGEST_WORD)
        return;
    size_t distance = edit_distance(best->word, length, candidate, candidate_length);
    if (length >= SHORTEST_PREFIX && strncasecmp(best->word, candidate, length) == 0)
        distance = least(distance, 1);
    if (distance < best->distance && distance < candidate_length) {
        best->distance = distance;
        snprintf(best->hint, sizeof best->hint, "; did you mean '%s'?", candidate);
    }
}
