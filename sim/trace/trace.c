#include "sim/trace/trace.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/trace/choice.h"
#include "sim/trace/gtkw.h"
#include "sim/trace/recorder.h"

struct trace {
    const char *path;
    char *view_path;
    output *file, *view;
    signal_table table;
    trace_tape tape;
    recorder *recorder;
};

static bool has_suffix(const char *path, const char *suffix) {
    size_t length = strlen(path);
    return length >= strlen(suffix) && strcasecmp(path + length - strlen(suffix), suffix) == 0;
}

static bool check_settings(const trace_settings *settings) {
    if (settings->to && settings->to <= settings->from)
        return fail_with("--to has to be later than --from");
    if (has_suffix(settings->path, ".png") || has_suffix(settings->path, ".svg"))
        return fail_at(settings->path, 0, "-o writes a trace; --picture writes a picture");
    if (has_suffix(settings->path, ".json"))
        return fail_at(settings->path, 0, "-o writes a trace; --json prints the report as JSON");
    if (has_suffix(settings->path, ".gz") || has_suffix(settings->path, ".gtkw"))
        return fail_at(settings->path, 0, "a trace is a .vcd file, or a compressed .fst file");
    return true;
}

static bool open_files(trace *out) {
    out->file = output_open(out->path);
    if (!out->file || !output_is_file(out->file))
        return out->file;
    bool known = has_suffix(out->path, ".vcd") || has_suffix(out->path, ".fst");
    size_t stem = strlen(out->path) - (known ? strlen(".vcd") : 0);
    out->view_path = format_text("%.*s.gtkw", (int)stem, out->path);
    out->view = output_open(out->view_path);
    return out->view;
}

static bool start(trace *out, const trace_settings *settings, ccb_sim *sim) {
    const trace_format *format = has_suffix(out->path, ".fst") ? &fst_format : &vcd_format;
    if (!tape_open(&out->tape, format, out->file, &out->table))
        return false;
    time_span window = {settings->from, settings->to ? settings->to : CCB_TIME_MAX};
    out->recorder = recorder_start(sim, &out->table, &out->tape, window);
    return out->recorder;
}

trace *trace_open(const trace_settings *settings, ccb_sim *sim) {
    trace *out = allocate(1, sizeof *out);
    out->path = settings->path;
    signals_list(&out->table, sim);
    if (check_settings(settings) &&
        choose_signals(&out->table, settings->signals, settings->clock) && open_files(out) &&
        start(out, settings, sim))
        return out;
    trace_discard(out);
    return NULL;
}

ccb_time trace_next_event(const trace *out) {
    return recorder_next_event(out->recorder);
}

bool trace_failed(const trace *out) {
    return out->tape.failed;
}

bool trace_is_stdout(const trace *out) {
    return output_is_stdout(out->file);
}

const char *trace_view_path(const trace *out) {
    return out->view_path;
}

static void free_trace(trace *out) {
    signals_free(&out->table);
    free(out->view_path);
    free(out);
}

/* Commits the output if all is well so far, and otherwise discards it. */
static bool settle(output *file, bool well) {
    if (well)
        return output_commit(file);
    output_discard(file);
    return false;
}

bool trace_commit(trace *out) {
    if (!out)
        return true;
    time_span shown = recorder_stop(out->recorder);
    if (out->view)
        gtkw_write(output_stream(out->view), out->path, &out->table, shown);
    bool written = settle(out->file, tape_close(&out->tape));
    written = settle(out->view, written);
    free_trace(out);
    return written;
}

void trace_discard(trace *out) {
    if (!out)
        return;
    if (out->recorder)
        recorder_stop(out->recorder);
    if (out->tape.file)
        tape_close(&out->tape);
    output_discard(out->file);
    output_discard(out->view);
    free_trace(out);
}
