#include "models/reporter.h"

#include <stdarg.h>
#include <stdio.h>

static void deliver(const reporter *to, ccb_rule rule, ccb_severity severity, rule_figures figures,
                    const char *format, va_list arguments) {
    if (!to)
        return;
    ccb_diagnostic diagnostic = {
        .time = to->now,
        .rule = rule,
        .severity = severity,
        .measured = figures.measured,
        .limit = figures.limit,
        .unit = figures.unit,
        .count = 1,
    };
    vsnprintf(diagnostic.message, sizeof diagnostic.message, format, arguments);
    to->deliver(to->owner, &diagnostic);
}

bool complain(const reporter *to, ccb_rule rule, ccb_severity severity, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    deliver(to, rule, severity, (rule_figures){.unit = ""}, format, arguments);
    va_end(arguments);
    return true;
}

bool complain_of(const reporter *to, ccb_rule rule, ccb_severity severity, rule_figures figures,
                 const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    deliver(to, rule, severity, figures, format, arguments);
    va_end(arguments);
    return true;
}
