/* ccbsim signals: what a capture holds. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/capture.h"
#include "sim/cli/commands.h"
#include "sim/cli/options.h"
#include "sim/support/alloc.h"
#include "sim/support/escape.h"
#include "sim/support/progress.h"
#include "sim/support/wording.h"

enum { MAX_NAME_COLUMNS = 48 };

typedef struct {
    int net;
    int level; /* -1 before the first */
    uint64_t edges;
} wire;

typedef struct {
    wire wires[CAPTURE_MAX_CHANNELS]; /* by channel */
    int count;
} edge_counts;

static const wire *find_wire(const edge_counts *counts, int net) {
    for (int i = 0; i < counts->count; i++)
        if (counts->wires[i].net == net)
            return &counts->wires[i];
    return NULL;
}

/* Where channels have only numbers, their edges tell the clock from the enable. */
static bool count_edges(struct capture *capture, edge_counts *counts) {
    const capture_signal *signal = NULL;
    for (int i = 0;
         counts->count < CAPTURE_MAX_CHANNELS && (signal = capture_signal_at(capture, i)); i++)
        if (signal->kind == SIGNAL_LOGIC && signal->width == 1 && signal->net == i)
            counts->wires[counts->count++] = (wire){.net = i, .level = -1};
    for (int i = 0; i < counts->count; i++)
        capture_select(capture, counts->wires[i].net, 0, 1);

    const capture_change *changes = NULL;
    int count = 0;
    while (counts->count > 0 && (count = capture_read(capture, &changes)) > 0) {
        for (const capture_change *change = changes; change < changes + count; change++) {
            wire *changed = &counts->wires[change->channel];
            if (change->unknown)
                continue;
            changed->edges += changed->level == !change->bits;
            changed->level = change->bits;
        }
        if (progress_due())
            progress_show(capture_fraction(capture), "counting edges");
    }
    progress_clear();
    return count == 0;
}

static void print_signal(const capture_signal *signal, int columns, const wire *counted) {
    int length = (int)strlen(signal->path);
    write_terminal_text(stdout, signal->path);
    printf("%*s  ", length < columns ? columns - length : 0, "");
    if (signal->kind != SIGNAL_LOGIC)
        puts(signal->kind == SIGNAL_REAL ? "real" : "text");
    else if (signal->width > 1)
        printf("%d bits [%d:%d]\n", signal->width, signal->left, signal->right);
    else if (counted)
        printf("1 bit, %" PRIu64 " edge%s\n", counted->edges, plural(counted->edges));
    else
        puts("1 bit");
}

static void print_signals(const struct capture *capture, const edge_counts *counts) {
    const capture_signal *signal = NULL;
    size_t columns = 0;
    for (int i = 0; (signal = capture_signal_at(capture, i)); i++)
        if (strlen(signal->path) > columns && strlen(signal->path) <= MAX_NAME_COLUMNS)
            columns = strlen(signal->path);
    for (int i = 0; (signal = capture_signal_at(capture, i)); i++)
        print_signal(signal, (int)columns, find_wire(counts, signal->net));
}

int command_signals(int argc, char **argv) {
    const cli_syntax syntax = {
        .command = "ccbsim signals",
        .operands = "CAPTURE",
        .min_operands = 1,
        .max_operands = 1,
        .description = "Lists the signals of a VCD, a CSV or a sigrok .sr file, one a line, by the "
                       "names that `ccbsim replay --map` takes. CAPTURE may be gzipped, or - for "
                       "standard input.",
        .examples = "ccbsim signals capture.csv",
    };
    parse_options(&syntax, argc, argv);
    struct capture *capture = capture_open(argv[1]);
    if (!capture)
        return STATUS_UNUSABLE;
    if (capture_about(capture)->sample_rate == 0)
        capture_set_sample_rate(capture, CAPTURE_ANY_RATE);

    edge_counts *counts = allocate(1, sizeof *counts);
    bool readable = count_edges(capture, counts);
    if (readable)
        print_signals(capture, counts);
    free(counts);
    capture_close(capture);
    return readable ? STATUS_OK : STATUS_UNUSABLE;
}
