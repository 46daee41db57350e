/* The results of the regression: each figure once, with what was measured at each clock. */
#ifndef SIM_CHECK_LEDGER_H
#define SIM_CHECK_LEDGER_H

#include <stdio.h>

#include "sim/check/datasheet.h"
#include "sim/check/phrase.h"

struct figure {
    const char *chip, *heading;
    ccb_grade grade;
    phrase name, expected;
    struct {
        double hz;
        phrase measured;
    } runs[CORNERS];
};

struct ledger {
    struct figure *figures;
    size_t count, capacity;
};

/* A figure by its place, which is added if it is the next. */
struct figure *ledger_at(struct ledger *ledger, size_t index);
void ledger_free(struct ledger *ledger);

size_t ledger_failures(const struct ledger *ledger);

void ledger_print(const struct ledger *ledger, bool only_failures, FILE *stream);
void ledger_write_json(const struct ledger *ledger, FILE *stream);
void ledger_write_junit(const struct ledger *ledger, FILE *stream);

#endif
