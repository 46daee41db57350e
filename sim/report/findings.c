#include "sim/report/findings.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

void findings_add_failure(findings *found, const char *file, int64_t line, ccb_time time,
                          const char *message) {
    found->failed++;
    for (int i = 0; i < found->failure_count; i++) {
        failure *known = &found->failures[i];
        if (known->line == line && strcmp(known->file, file) == 0) {
            known->count++;
            return;
        }
    }
    if (found->failure_count < FAILURES_KEPT)
        found->failures[found->failure_count++] =
            (failure){copy_text(file), line, time, copy_text(message), 1};
}

void findings_add_note(findings *found, const char *note) {
    for (int i = 0; i < found->note_count; i++) {
        if (strcmp(found->notes[i], note) == 0)
            return;
    }
    if (found->note_count < NOTES_KEPT)
        found->notes[found->note_count++] = copy_text(note);
}

void findings_free(findings *found) {
    for (int i = 0; i < found->failure_count; i++) {
        free(found->failures[i].file);
        free(found->failures[i].message);
    }
    for (int i = 0; i < found->note_count; i++)
        free(found->notes[i]);
}
