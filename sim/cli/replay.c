/* ccbsim replay: from a capture to a timeline, a report and a trace. */
#include "sim/replay/replay.h"

#include <strings.h>

#include "sim/cli/commands.h"
#include "sim/cli/parts.h"
#include "sim/support/alloc.h"

static bool option_start(void *field, const char *name, const char *value) {
    static const char *const words[] = {
        [START_AUTO] = "auto", [START_RESET] = "reset", [START_RUNNING] = "running"};
    for (start_state state = 0; state < COUNT_OF(words); state++) {
        if (strcasecmp(value, words[state]) == 0) {
            *(start_state *)field = state;
            return true;
        }
    }
    return fail_with("%s: '%s' is not auto, reset or running", name, value);
}

/* In the settings, 0 stands for an option that was not given. */
static bool above_zero(bool positive, const char *name) {
    return positive || fail_with("%s: the value must be more than 0", name);
}

static bool option_rate(void *field, const char *name, const char *value) {
    return option_frequency(field, name, value) && above_zero(*(double *)field > 0, name);
}

static bool option_threshold(void *field, const char *name, const char *value) {
    return option_voltage(field, name, value) && above_zero(*(double *)field > 0, name);
}

static bool option_until(void *field, const char *name, const char *value) {
    return option_time(field, name, value) && above_zero(*(ccb_time *)field > 0, name);
}

#define FIELD(name) offsetof(replay_settings, name)

static const cli_option options[] = {
    {"--chip", 0, "NAME", "the part on the bus; 'ccbsim chips' lists them", option_part,
     FIELD(part)},
    {"--map", 0, "PIN=CHANNEL,...",
     "the channels of CE, CL, DI, DO, RES, INH and OSC, where their names do not tell; PORTB[2] is "
     "a bit of a vector, ~NAME is inverted, and DO=none leaves a pin out",
     option_channel_map, FIELD(map)},
    {"--clock", 0, "FREQUENCY", "the chip's clock; the datasheet's typical by default", option_rate,
     FIELD(clock_hz)},
    {"--until", 0, "TIME", "end at this time, before or after the end of the capture", option_until,
     FIELD(until)},
    {"--start", 0, "STATE",
     "the chip as the capture begins: reset (just powered on), running (set up before), or auto",
     option_start, FIELD(start)},
    {"--sample-rate", 0, "FREQUENCY", "the analyser's rate, where the file does not give it",
     option_rate, FIELD(sample_rate)},
    {"--threshold", 0, "VOLTS", "analog channels are high above this; 1.5 V by default",
     option_threshold, FIELD(threshold)},
    {0},
};

int command_replay(int argc, char **argv) {
    replay_settings settings = {0};
    const cli_syntax syntax = {
        .command = "ccbsim replay",
        .operands = "CAPTURE --chip NAME",
        .min_operands = 1,
        .max_operands = 1,
        .description = "Drives a chip from a logic-analyser capture or a simulator's dump, and "
                       "tells each transfer, key read, change of the glass and broken rule.\n"
                       "CAPTURE is a VCD, a CSV or a sigrok .sr file. It may be gzipped, or - for "
                       "standard input.",
        .examples = "ccbsim replay traces/lc75812-capture.csv --chip lc75812\n"
                    "ccbsim replay bus.sr --chip lc75886 --map CE=D0,CL=D1,DI=D2 -o glass.vcd",
        .groups = {{options, &settings}, {session_options, &settings.session}},
    };
    parse_options(&syntax, argc, argv);
    if (!settings.part)
        return usage_error(&syntax, "missing --chip NAME");
    struct capture *capture = capture_open(argv[1]);
    int status = capture ? replay_capture(capture, &settings) : STATUS_UNUSABLE;
    capture_close(capture);
    return status;
}
