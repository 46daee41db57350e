#include "sim/trace/gtkw.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "sim/support/escape.h"

/* GTKWave's flags for a row. */
enum {
    ROW_HEX = 0x2,
    ROW_BINARY = 0x8,
    ROW_RIGHT_JUSTIFIED = 0x20,
    ROW_COMMENT = 0x200,
    ROW_ANALOG_STEP = 0x8000,
    ROW_ANALOG_EXTENSION = 0x20000,
    ROW_FULL_SCALE = 0x80000,
    ROW_CLOSED = 0x400000,
    ROW_GROUP_BEGIN = 0x800000,
    ROW_GROUP_END = 0x1000000,
};

enum {
    WINDOW_WIDTH = 1280,
    WINDOW_HEIGHT = 900,
    NAMES_WIDTH = 220,
    WAVES_WIDTH = 980,
    PIXELS_A_GRID_STEP = 200, /* the zoom is the binary logarithm of the time in this many pixels */
};

/* GTKWave looks for the trace where it lies relative to the save file. With both given as if they
 * were in the root folder, the pair can be moved, and opened from any working folder. */
static void write_paths(FILE *out, const char *trace_path) {
    const char *slash = strrchr(trace_path, '/');
    fputs("[dumpfile] \"/", out);
    write_terminal_text(out, slash ? slash + 1 : trace_path);
    fputs("\"\n[savefile] \"/view.gtkw\"\n", out);
}

static void write_window(FILE *out, time_span shown) {
    double ns = fmax((double)(shown.end - shown.start) / CCB_NS, 1);
    fprintf(out, "[timestart] %" PRId64 "\n", shown.start / CCB_NS);
    fprintf(out, "[size] %d %d\n", WINDOW_WIDTH, WINDOW_HEIGHT);
    fprintf(out, "*%f -1\n", -log2(fmax(ns * PIXELS_A_GRID_STEP / WAVES_WIDTH, 1)));
    fprintf(out, "[signals_width] %d\n[sst_expanded] 0\n", NAMES_WIDTH);
}

static unsigned flags_of(const trace_signal *signal) {
    if (signal->type == SIGNAL_VOLTS)
        return ROW_BINARY | ROW_ANALOG_STEP | ROW_FULL_SCALE;
    return signal->type == SIGNAL_VECTOR ? ROW_HEX : ROW_BINARY;
}

static void write_row(FILE *out, const trace_scope *scope, const trace_signal *signal) {
    fprintf(out, "@%x\n%s.%s%s", flags_of(signal) | ROW_RIGHT_JUSTIFIED, scope->name,
            is_inner(signal) ? INNER_SCOPE "." : "", signal->name);
    if (signal->type == SIGNAL_VECTOR)
        fprintf(out, "[%d:0]", signal->width - 1);
    fputc('\n', out);
    /* One row is too low to tell the bias levels apart. */
    if (signal->source == SOURCE_OUTPUT && signal->type == SIGNAL_VOLTS &&
        !in_group(signal, GROUP_KEYS))
        fprintf(out, "@%x\n-\n", ROW_ANALOG_EXTENSION);
}

static bool stands_in(const trace_signal *signal, signal_group group) {
    return __builtin_ctz(signal->groups) == (int)group;
}

/* What is seldom wanted starts folded, so that COM and S are on the first screen. */
static bool starts_open(signal_group group, bool moved) {
    return group == GROUP_KEYS ? moved : group != GROUP_POWER && group != GROUP_STATE;
}

static void write_group(FILE *out, const signal_table *table, const trace_scope *scope,
                        signal_group group) {
    bool empty = true;
    bool moved = false;
    for (int i = 0; i < scope->count; i++) {
        if (stands_in(&scope->signals[i], group)) {
            empty = false;
            moved |= scope->signals[i].moved;
        }
    }
    if (empty)
        return;

    char title[sizeof scope->name + 16];
    snprintf(title, sizeof title, "%s%s%s", table->count > 1 ? scope->name : "",
             table->count > 1 ? " " : "", group_name(group));
    unsigned flags = ROW_COMMENT | (starts_open(group, moved) ? 0 : ROW_CLOSED);
    fprintf(out, "@%x\n-%s\n", flags | ROW_GROUP_BEGIN, title);
    for (int i = 0; i < scope->count; i++) {
        if (stands_in(&scope->signals[i], group))
            write_row(out, scope, &scope->signals[i]);
    }
    fprintf(out, "@%x\n-%s\n", flags | ROW_GROUP_END, title);
}

void gtkw_write(FILE *out, const char *trace_path, const signal_table *table, time_span shown) {
    write_paths(out, trace_path);
    write_window(out, shown);
    for (int i = 0; i < table->count; i++) {
        for (signal_group group = 0; group < GROUP_COUNT; group++)
            write_group(out, table, &table->scopes[i], group);
    }
}
