/* The report for people. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/report/report.h"
#include "sim/report/words.h"
#include "sim/support/alloc.h"
#include "sim/support/error.h"
#include "sim/support/escape.h"
#include "sim/support/wording.h"

static void print_line(FILE *out, const char *label, const char *text) {
    fputs(label, out);
    write_terminal_text(out, text);
    fputc('\n', out);
}

void print_glass(FILE *out, const glass_view *view, ccb_time now) {
    char time[32];
    write_terminal_text(out, view->name);
    fprintf(out, " at %s: ", ccb_format_time(now, time));
    if (view->glass.lit_count == 0) {
        print_line(out, "the glass is dark: ", view->glass.dark);
        return;
    }
    char text[VIEW_TEXT_SIZE];
    if (view_text(view, text)) {
        fputc('"', out);
        write_terminal_text(out, text);
        fputs("\"\n", out);
    } else {
        fprintf(out, "%d segment%s lit\n", view->glass.lit_count,
                plural((uint64_t)view->glass.lit_count));
    }
    view_print(out, view, terminal_is_unicode());
}

static void print_series(FILE *out, const report *result, const read_series *series) {
    char keys[KEYS_TEXT_SIZE];
    char time[32];
    print_chip_and_time(out, result->sim, series->first.chip, series->first.time);
    if (result->reads.keys_unknown)
        fputs("unknown without DO", out);
    else
        fprintf(out, "%s, SA=%d", format_keys(series->first.keys, keys),
                series->first.sleep_acknowledge);
    if (series->count > 1)
        fprintf(out, " (%" PRIu64 " times, until %s)", series->count,
                ccb_format_time(series->last, time));
    fputc('\n', out);
}

static void print_reads(FILE *out, const report *result) {
    const read_log *reads = &result->reads;
    if (reads->series_count == 0)
        return;
    fputs("Keys read:\n", out);
    for (int i = 0; i < reads->series_count; i++) {
        fputs("  ", out);
        print_series(out, result, &reads->series[i]);
    }
    if (reads->beyond_series)
        fprintf(out, "  and %" PRIu64 " more; --json lists them all\n", reads->beyond_series);
    fputc('\n', out);
}

static void print_diagnostics(FILE *out, const report *result) {
    if (!result->diagnostics[0])
        return;
    fputs("Diagnostics:\n", out);
    for (int i = 0; result->diagnostics[i]; i++) {
        fputs("  ", out);
        print_diagnostic(out, result->sim, result->diagnostics[i]);
    }
    fputc('\n', out);
}

/* Once for each part, however many chips there are of it. */
static void print_assumption(FILE *out, const report *result, int chip) {
    const ccb_part *part = result->views[chip].part;
    for (int i = 0; i < chip; i++) {
        if (result->views[i].part == part && result->assumptions[i])
            return;
    }
    if (result->assumptions[chip])
        fprintf(out, "Note: %s: %s\n", part->name, result->assumptions[chip]);
}

static bool is_plain_word(const char *text) {
    for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
        if (!isalnum(*c) && !strchr("_-+./", *c))
            return false;
    }
    return true;
}

/* Quoted so that it can be pasted into a shell. */
static void print_path_argument(FILE *out, const char *path) {
    char *word = format_text("%s%s", *path == '-' ? "./" : "", path);
    char *quoted = quote_for_shell(word);
    write_terminal_text(out, is_plain_word(word) ? word : quoted);
    free(quoted);
    free(word);
}

static void print_summary(FILE *out, const report *result) {
    char time[32];
    uint64_t errors = ccb_count_diagnostics(result->sim, CCB_ERROR);
    uint64_t warnings = ccb_count_diagnostics(result->sim, CCB_WARNING);
    uint64_t expectations = result->found.passed + result->found.failed;
    if (result->status == STATUS_INTERRUPTED)
        fputs("Interrupted. ", out);
    else if (result->status == STATUS_FAILED)
        fputs("FAILED. ", out);
    fprintf(out, "Simulated %s: %" PRIu64 " error%s, %" PRIu64 " warning%s",
            ccb_format_time(ccb_now(result->sim), time), errors, plural(errors), warnings,
            plural(warnings));
    if (expectations)
        fprintf(out, ", %" PRIu64 " of %" PRIu64 " expectation%s met", result->found.passed,
                expectations, plural(expectations));
    fputs(".\n", out);
}

void print_report(FILE *out, const report *result) {
    int chips = ccb_chip_count(result->sim);
    for (int i = 0; i < chips; i++) {
        print_glass(out, &result->views[i], ccb_now(result->sim));
        fputc('\n', out);
    }
    print_reads(out, result);
    print_diagnostics(out, result);
    for (int i = 0; i < result->found.note_count; i++)
        print_line(out, "Note: ", result->found.notes[i]);
    for (int i = 0; i < chips; i++)
        print_assumption(out, result, i);
    print_summary(out, result);
    if (result->view_path) {
        fputs("Open the trace with: gtkwave ", out);
        print_path_argument(out, result->view_path);
        fputc('\n', out);
    }
}

void print_failures(const findings *found) {
    uint64_t shown = 0;
    for (int i = 0; i < found->failure_count; i++) {
        const failure *failed = &found->failures[i];
        char time[32];
        char repeats[48] = "";
        if (failed->count > 1)
            snprintf(repeats, sizeof repeats, "; the line failed %" PRIu64 " times", failed->count);
        fail_at(failed->file, failed->line, "%s (at %s%s)", failed->message,
                ccb_format_time(failed->time, time), repeats);
        shown += failed->count;
    }
    if (found->failed > shown)
        fail_with("%" PRIu64 " more failures are not shown", found->failed - shown);
}
