/* Which writes a chip takes. They are clocked here, bit by bit, as the datasheets draw them. */
#include <string.h>

#include "sim/check/suites.h"

static const char HEADING[] = "Serial Data Input";

/* DI is right only around the rise of CL, so a chip that took it on the fall would get it wrong. */
static void clock_in(struct bench *bench, bool bit, bool idle_high) {
    bench_drive(bench, CCB_CL, false);
    bench_drive(bench, CCB_DI, bit);
    bench_drive(bench, CCB_CL, true);
    bench_drive(bench, CCB_DI, !bit);
    bench_drive(bench, CCB_CL, idle_high);
}

/* Leaves CE high. */
static void shift_in(struct bench *bench, int address, const ccb_transfer *data, bool idle_high) {
    bench_drive(bench, CCB_CL, idle_high);
    for (int bit = 0; bit < 8; bit++)
        clock_in(bench, address >> bit & 1, idle_high);
    bench_drive(bench, CCB_CE, true);
    for (int bit = 0; bit < data->bits; bit++)
        clock_in(bench, data->data_in[bit / 8] >> bit % 8 & 1, idle_high);
}

static phrase display_state(struct bench *bench) {
    listen_to_display(bench);
    return heard_states(bench, "S5-37");
}

/* Gives the transfers that would light the display, and leaves it blank. */
static void start_blank(struct bench *bench, struct refresh *lighting) {
    bench_start(bench, 0, 0);
    bench_light_all(bench);
    bench_keep_update(bench, lighting);
    bench_apply(bench, bench->sheet->instructions ? "DG1-13=0" : "SC=1");
}

static phrase after_writing(struct bench *bench, int address, bool idle_high) {
    struct refresh lighting;
    start_blank(bench, &lighting);
    for (int i = 0; i < lighting.count; i++) {
        shift_in(bench, address, &lighting.transfers[i], idle_high);
        bench_drive(bench, CCB_CE, false);
    }
    return display_state(bench);
}

/* Only one of the transfers lights the display, and only once CE has fallen. */
static void check_latching(struct bench *bench) {
    struct refresh lighting;
    start_blank(bench, &lighting);
    phrase states = {""};
    for (int i = 0; i < lighting.count && !strstr(states.text, "on"); i++) {
        shift_in(bench, bench->sheet->address, &lighting.transfers[i], false);
        states = display_state(bench);
        bench_drive(bench, CCB_CE, false);
        phrase_add(&states, "%s", display_state(bench).text);
    }
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("S5-37 before and after CE falls"),
                 phrase_of("off on"), states);
}

void check_bus(struct bench *bench) {
    int address = bench->sheet->address;
    for (int idle_high = 0; idle_high <= 1; idle_high++)
        bench_record(bench, HEADING, CCB_GRADE_DATASHEET,
                     phrase_of("a write to %02XH, CL resting %s: S5-37", address,
                               idle_high ? "high" : "low"),
                     phrase_of("on"), after_writing(bench, address, idle_high));

    phrase others = {""};
    for (int bit = 0; bit < 8; bit++)
        phrase_add(&others, "%s", after_writing(bench, address ^ 1 << bit, false).text);
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET,
                 phrase_of("a write with one address bit wrong: S5-37"), phrase_of("off"),
                 phrase_folded(others.text));
    check_latching(bench);
}
