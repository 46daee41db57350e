#include "sim/report/session.h"

#include <stdlib.h>

#include "sim/report/chip_files.h"
#include "sim/report/diagnostics.h"
#include "sim/report/pictures.h"
#include "sim/report/report.h"
#include "sim/support/alloc.h"
#include "sim/support/program.h"
#include "sim/support/progress.h"

/* Long enough that a steady display is copied frame by frame, and short enough that Ctrl-C is
 * prompt even while the clock is traced. */
#define SLICE CCB_S
#define POLL_INTERVAL (50 * CCB_MS)

enum { MESSAGE_SIZE = 4096 };

struct session {
    const session_settings *settings;
    ccb_sim *sim;
    chip_files files[CCB_MAX_CHIPS];
    picture_set pictures;
    trace *trace; /* or NULL */
    FILE *text;
    int observer;
    unsigned callers_watch;
    ccb_time last_poll;
    double progress;
    bool refused; /* the library would not run on, and that has been reported */
    report result;
};

/* ---- Before the run ------------------------------------------------------------------------- */

session *session_new(const session_settings *settings, ccb_sim *sim) {
    session *run = allocate(1, sizeof *run);
    run->settings = settings;
    run->sim = run->result.sim = sim;
    run->observer = -1;
    run->progress = -1;
    run->result.reads.keep_all = settings->json;
    for (ccb_rule rule = 0; rule < CCB_RULE_COUNT; rule++) {
        if (settings->ignored[rule])
            ccb_enable_rule(sim, rule, false);
    }
    if (chip_files_load_options(run->files, sim, settings))
        return run;
    session_abandon(run);
    return NULL;
}

bool session_load(session *run, ccb_chip *chip, chip_file kind, const char *path) {
    return chip_files_load(&run->files[ccb_chip_index(chip)], chip, kind, path);
}

const struct panel *session_panel(const session *run, const ccb_chip *chip) {
    return run->files[ccb_chip_index(chip)].panel;
}

void session_also_watch(session *run, unsigned watch) {
    run->callers_watch |= watch;
}

void session_keys_unknown(session *run) {
    run->result.reads.keys_unknown = true;
}

static void on_transfer(void *user, const ccb_transfer *transfer) {
    if (transfer->kind == CCB_TRANSFER_READ)
        reads_add(user, transfer);
}

static bool open_trace(session *run) {
    const trace_settings *wanted = &run->settings->trace;
    if (!wanted->path && (wanted->signals || wanted->clock || wanted->from || wanted->to))
        return fail_with("--signals, --trace-clock, --from and --to shape a trace: add -o TRACE");
    if (!wanted->path)
        return true;
    run->trace = trace_open(wanted, run->sim);
    if (!run->trace || !trace_is_stdout(run->trace))
        return run->trace;
    run->text = stderr;
    return !run->settings->json || fail_with("the trace and --json cannot share standard output");
}

bool session_start(session *run) {
    /* From here on there are temporary files, which a signal must not leave behind. */
    catch_interrupts();
    run->text = run->settings->json ? NULL : stdout;
    if (!pictures_open(&run->pictures, run->sim, &run->settings->pictures) || !open_trace(run))
        return false;
    run->observer =
        ccb_observe(run->sim, &(ccb_observer){.user = &run->result.reads, .transfer = on_transfer});
    return run->observer >= 0 || fail_with("%s", ccb_last_error(run->sim)->message);
}

/* ---- The run -------------------------------------------------------------------------------- */

static bool is_broken(const session *run) {
    return run->refused || run->result.reads.failed || (run->trace && trace_failed(run->trace));
}

bool session_poll(session *run) {
    if (interrupted() || is_broken(run))
        return false;
    run->last_poll = ccb_now(run->sim);
    if (progress_due()) {
        char time[32];
        progress_show(run->progress, "simulated %s", ccb_format_time(run->last_poll, time));
    }
    return true;
}

void session_set_progress(session *run, double fraction) {
    run->progress = fraction;
}

/* A slice is counted from the next work that there is to do, so a quiet stretch is one slice. */
static ccb_time end_of_slice(session *run, ccb_time goal) {
    if (goal <= ccb_now(run->sim) || goal - ccb_now(run->sim) <= SLICE)
        return goal;
    ccb_time work = ccb_next_event(run->sim, run->callers_watch);
    ccb_time traced = run->trace ? trace_next_event(run->trace) : CCB_NEVER;
    if (traced < work)
        work = traced;
    return work < goal - SLICE ? work + SLICE : goal;
}

bool session_run_until(session *run, ccb_time time) {
    ccb_time end = 0;
    do {
        end = end_of_slice(run, time);
        if (!ccb_run_until(run->sim, end)) {
            run->refused = true;
            return fail_with("%s", ccb_last_error(run->sim)->message);
        }
        if (end - run->last_poll >= POLL_INTERVAL && !session_poll(run))
            return false;
    } while (end < time);
    return true;
}

FILE *session_text_stream(const session *run) {
    return run->text;
}

void session_show(session *run, ccb_chip *chip) {
    if (!run->text)
        return;
    glass_view view;
    view_look(&view, chip, session_panel(run, chip));
    progress_clear();
    print_glass(run->text, &view, ccb_now(run->sim));
    fputc('\n', run->text);
}

void session_pass(session *run) {
    run->result.found.passed++;
}

void session_fail(session *run, const char *file, int64_t line, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    findings_add_failure(&run->result.found, file, line, ccb_now(run->sim), message);
}

void session_note(session *run, const char *format, ...) {
    char note[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    findings_add_note(&run->result.found, note);
}

/* ---- The end -------------------------------------------------------------------------------- */

static void free_session(session *run) {
    if (run->observer >= 0)
        ccb_unobserve(run->sim, run->observer);
    trace_discard(run->trace);
    pictures_discard(&run->pictures);
    for (int i = 0; i < CCB_MAX_CHIPS; i++)
        chip_files_free(&run->files[i]);
    reads_free(&run->result.reads);
    findings_free(&run->result.found);
    free(run->result.diagnostics);
    free(run->result.view_path);
    free(run);
}

int session_abandon(session *run) {
    progress_clear();
    if (run)
        free_session(run);
    return STATUS_UNUSABLE;
}

static int status_of(const session *run) {
    if (interrupted())
        return STATUS_INTERRUPTED;
    bool rule_broken =
        ccb_count_diagnostics(run->sim, CCB_ERROR) || ccb_count_diagnostics(run->sim, CCB_WARNING);
    bool failed = run->result.found.failed || (run->settings->strict && rule_broken);
    return failed ? STATUS_FAILED : STATUS_OK;
}

static void take_result(session *run) {
    for (int i = 0; i < ccb_chip_count(run->sim); i++) {
        ccb_chip *chip = ccb_chip_at(run->sim, i);
        view_look(&run->result.views[i], chip, run->files[i].panel);
        run->result.assumptions[i] = chip_files_assumption(&run->files[i], ccb_chip_part(chip));
    }
    run->result.diagnostics = diagnostics_by_time(run->sim);
    run->result.status = status_of(run);
}

static bool commit_trace(session *run) {
    trace *finished = run->trace;
    run->trace = NULL;
    if (finished && trace_view_path(finished))
        run->result.view_path = copy_text(trace_view_path(finished));
    if (ccb_now(run->sim) < run->settings->trace.from)
        session_note(run, "the run ended before --from, so the trace holds only its last instant");
    return trace_commit(finished);
}

int session_finish(session *run) {
    progress_clear();
    take_result(run);
    if (is_broken(run) || !commit_trace(run) ||
        !pictures_commit(&run->pictures, run->result.views, ccb_chip_count(run->sim)))
        return session_abandon(run);

    int status = run->result.status;
    if (run->text)
        print_report(run->text, &run->result);
    else if (!print_json_report(stdout, &run->result))
        status = STATUS_UNUSABLE;
    fflush(stdout);
    print_failures(&run->result.found);
    free_session(run);
    return status;
}
