/* What the front end has found: expectations that passed or failed, and notes on its input. */
#ifndef SIM_REPORT_FINDINGS_H
#define SIM_REPORT_FINDINGS_H

#include "ccbsim.h"

/* Beyond these, failures are only counted and notes are dropped. */
enum { FAILURES_KEPT = 1000, NOTES_KEPT = 100 };

/* The failures of one line. */
typedef struct {
    char *file;
    int64_t line;
    ccb_time time; /* of the first, like the message */
    char *message;
    uint64_t count;
} failure;

/* Starts as all zeros. */
typedef struct {
    uint64_t passed, failed;
    failure failures[FAILURES_KEPT];
    int failure_count;
    char *notes[NOTES_KEPT];
    int note_count;
} findings;

/* Both copy their texts. */
void findings_add_failure(findings *found, const char *file, int64_t line, ccb_time time,
                          const char *message);
void findings_add_note(findings *found, const char *note);
void findings_free(findings *found);

#endif
