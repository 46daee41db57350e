/* The result of a run, and its two forms. */
#ifndef SIM_REPORT_REPORT_H
#define SIM_REPORT_REPORT_H

#include "sim/panel/view.h"
#include "sim/report/findings.h"
#include "sim/report/reads.h"

typedef struct {
    ccb_sim *sim;
    read_log reads;
    findings found;
    /* The rest is filled in when the run has ended. */
    glass_view views[CCB_MAX_CHIPS];
    const char *assumptions[CCB_MAX_CHIPS]; /* NULL where there is none */
    const ccb_diagnostic **diagnostics;     /* in order of time; ends with NULL */
    char *view_path;                        /* of the .gtkw file, or NULL */
    int status;
} report;

/* A heading, the drawing, and why the glass is dark. */
void print_glass(FILE *out, const glass_view *view, ccb_time now);
void print_report(FILE *out, const report *result);
/* On standard error, as `file:line: message`, where an editor or a CI log picks them up. */
void print_failures(const findings *found);

/* False, with the error reported, if key reads were lost. */
bool print_json_report(FILE *out, report *result);

#endif
