/* ccbsim measure: timing and voltages in a trace, from the pins alone. */
#include <math.h>
#include <stdlib.h>

#include "sim/check/measurement.h"
#include "sim/cli/commands.h"
#include "sim/cli/parts.h"
#include "sim/support/alloc.h"
#include "sim/support/escape.h"

/* A test bench may run the chip much faster than a board could. */
static const double MIN_CLOCK_HZ = 1;
static const double MAX_CLOCK_HZ = 1e9;

typedef struct {
    const ccb_part *part;
    const char *scope;
    double hz;
    double tolerance; /* in percent */
    bool json;
} settings;

static bool option_clock(void *field, const char *name, const char *value) {
    const double *hz = field;
    if (!option_frequency(field, name, value))
        return false;
    return (*hz >= MIN_CLOCK_HZ && *hz <= MAX_CLOCK_HZ) ||
           fail_with("%s: '%s' is not between 1 Hz and 1 GHz", name, value);
}

static const cli_option options[] = {
    {"--chip", 0, "NAME", "the chip whose pins the trace holds", option_part,
     offsetof(settings, part)},
    {"--clock", 0, "FREQ",
     "the chip's clock: give times in T, and hold every figure against the datasheet", option_clock,
     offsetof(settings, hz)},
    {"--tolerance", 0, "PERCENT", "how far the true clock may be from --clock; 0 by default",
     option_percent, offsetof(settings, tolerance)},
    {"--scope", 0, "PATH", "the scope that holds the pins, where several do", option_text,
     offsetof(settings, scope)},
    {"--json", 0, NULL, "report as JSON", option_flag, offsetof(settings, json)},
    {0},
};

static void print_notes(const struct capture *capture) {
    const char *note = NULL;
    for (int i = 0; (note = capture_note_at(capture, i)); i++) {
        fputs("note: ", stderr);
        write_terminal_text(stderr, note);
        fputc('\n', stderr);
    }
}

static int measure(struct measurement *measurement, struct capture *capture,
                   const settings *chosen) {
    const struct datasheet *sheet = datasheet_of(chosen->part);
    if (!sheet || !wiring_find(&measurement->wiring, capture, chosen->part, chosen->scope))
        return STATUS_UNUSABLE;
    measurement->yardstick = (struct yardstick){sheet, chosen->hz, chosen->tolerance / 100};
    double hz = chosen->hz > 0 ? chosen->hz : sheet->clocks[0].khz[CLOCK_TYP] * 1e3;
    analyser_init(&measurement->analyser, chosen->part, llround((double)CCB_S / hz));
    if (!dump_feed(capture, &measurement->wiring, &measurement->analyser))
        return STATUS_UNUSABLE;

    print_notes(capture);
    if (chosen->json)
        measurement_write_json(measurement, stdout);
    else
        measurement_print(measurement, stdout);
    return measurement_passes(measurement) ? STATUS_OK : STATUS_FAILED;
}

int command_measure(int argc, char **argv) {
    settings chosen = {0};
    const cli_syntax syntax = {
        .command = "ccbsim measure",
        .operands = "TRACE --chip NAME",
        .min_operands = 1,
        .max_operands = 1,
        .description =
            "Measures frame, duty, bias, RMS, DC, key scan, request, blink, PWM and clock outputs "
            "from the pins in a VCD: a trace of ccbsim, or a dump of your own design.\n"
            "With --clock, the exit status is 1 if a figure fits none of the datasheet's.",
        .examples = "ccbsim measure panel.vcd --chip lc75886 --clock 38kHz\n"
                    "ccbsim measure dump.vcd --chip lc75812 --scope bench.lcd --json",
        .groups = {{options, &chosen}},
    };
    parse_options(&syntax, argc, argv);
    if (!chosen.part)
        return usage_error(&syntax, "missing --chip NAME");
    if (chosen.tolerance > 0 && chosen.hz == 0)
        return usage_error(&syntax, "--tolerance needs --clock");
    struct capture *capture = capture_open(argv[1]);
    if (!capture)
        return STATUS_UNUSABLE;

    struct measurement *measurement = allocate(1, sizeof *measurement);
    int status = measure(measurement, capture, &chosen);
    free(measurement->wiring.scope);
    free(measurement);
    capture_close(capture);
    return status;
}
