/* The log of diagnostics. It counts repeats, so that its size is bounded. */
#ifndef SIM_LOG_H
#define SIM_LOG_H

#include "models/reporter.h"

enum {
    MESSAGES_PER_RULE = 4,
    /* A full rule still takes the first message of each other severity. */
    LOG_ENTRIES = CCB_MAX_CHIPS * CCB_RULE_COUNT * (MESSAGES_PER_RULE + 2),
};

typedef struct {
    uint32_t disabled; /* bit n: rule n */
    uint64_t totals[CCB_ERROR + 1];
    int count, announced;
    ccb_diagnostic entries[LOG_ENTRIES];
} diagnostic_log;

void log_init(diagnostic_log *log);
void log_copy(diagnostic_log *copy, const diagnostic_log *log);
/* For complaints about this chip, now. */
reporter reporter_for(ccb_chip *chip);

#endif
