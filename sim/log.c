#include "sim/log.h"

#include <string.h>

#include "sim/board.h"

void ccb_enable_rule(ccb_sim *sim, ccb_rule rule, bool enabled) {
    uint32_t bit = (unsigned)rule < CCB_RULE_COUNT ? UINT32_C(1) << rule : 0;
    sim->log.disabled = enabled ? sim->log.disabled & ~bit : sim->log.disabled | bit;
}

void log_init(diagnostic_log *log) {
    memset(log, 0, offsetof(diagnostic_log, entries));
}

void log_copy(diagnostic_log *copy, const diagnostic_log *log) {
    memcpy(copy, log,
           offsetof(diagnostic_log, entries) + (size_t)log->count * sizeof *log->entries);
}

/* The entry that a diagnostic is counted in, or NULL if it deserves one of its own. */
static ccb_diagnostic *find_entry(diagnostic_log *log, int chip, const ccb_diagnostic *diagnostic) {
    ccb_diagnostic *latest_alike = NULL;
    int of_rule = 0;
    for (ccb_diagnostic *entry = log->entries; entry < log->entries + log->count; entry++) {
        if (entry->chip != chip || entry->rule != diagnostic->rule)
            continue;
        of_rule++;
        if (entry->severity != diagnostic->severity)
            continue;
        if (strcmp(entry->message, diagnostic->message) == 0)
            return entry;
        latest_alike = entry;
    }
    return of_rule >= MESSAGES_PER_RULE ? latest_alike : NULL;
}

static void record(void *owner, const ccb_diagnostic *diagnostic) {
    ccb_chip *chip = owner;
    diagnostic_log *log = &chip->sim->log;
    if (log->disabled >> diagnostic->rule & 1)
        return;
    log->totals[diagnostic->severity]++;
    ccb_diagnostic *entry = find_entry(log, chip->index, diagnostic);
    if (entry) {
        entry->count++;
        return;
    }
    entry = &log->entries[log->count++];
    *entry = *diagnostic;
    entry->chip = chip->index;
}

reporter reporter_for(ccb_chip *chip) {
    return (reporter){chip->sim->now, record, chip};
}

const ccb_diagnostic *ccb_diagnostic_at(const ccb_sim *sim, int index) {
    return index >= 0 && index < sim->log.count ? &sim->log.entries[index] : NULL;
}

uint64_t ccb_count_diagnostics(const ccb_sim *sim, ccb_severity severity) {
    return (unsigned)severity <= CCB_ERROR ? sim->log.totals[severity] : 0;
}
