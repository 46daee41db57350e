/* How a model tells its owner of a broken rule. */
#ifndef MODELS_REPORTER_H
#define MODELS_REPORTER_H

#include "models/sentence.h"

typedef struct {
    ccb_time now;
    void (*deliver)(void *owner, const ccb_diagnostic *diagnostic);
    void *owner;
} reporter;

typedef struct {
    double measured, limit;
    const char *unit;
} rule_figures;

static inline rule_figures in_seconds(ccb_time measured, ccb_time limit) {
    return (rule_figures){(double)measured / CCB_S, (double)limit / CCB_S, "s"};
}

/* Both return true, and do nothing else if `to` is NULL. One function can so both test a condition
 * and word it: `return is_wrong && complain(to, ...)`. */
bool complain(const reporter *to, ccb_rule rule, ccb_severity severity, const char *format, ...)
    PRINTF_FORMAT(4, 5);
bool complain_of(const reporter *to, ccb_rule rule, ccb_severity severity, rule_figures figures,
                 const char *format, ...) PRINTF_FORMAT(5, 6);

#endif
