/* The VDET threshold, and what ends a reset. */
#include <string.h>

#include "sim/check/keypad.h"
#include "sim/check/suites.h"

static const char HEADING[] = "System Reset";

static bool is_driving(struct bench *bench) {
    listen_for(bench, FIGURE_FRAME);
    return strcmp(heard_states(bench, "COM1").text, "COM") == 0;
}

static void ramp_vdd(struct bench *bench, double volts) {
    bench_require(bench, ccb_set_supply(bench->chip, CCB_VDD, volts, CCB_MS));
    ccb_wait(bench->sim, 2 * CCB_MS);
}

static bool survives_a_dip(struct bench *bench, double volts) {
    bench_start(bench, 0, 0);
    bench_update(bench);
    ramp_vdd(bench, volts);
    ramp_vdd(bench, bench->sheet->vdd);
    return is_driving(bench);
}

static bool takes_data_at(struct bench *bench, double volts) {
    bench_start(bench, 0, 0);
    ramp_vdd(bench, 0);
    ramp_vdd(bench, volts);
    bench_update(bench);
    ramp_vdd(bench, bench->sheet->vdd);
    return is_driving(bench);
}

static void check_threshold(struct bench *bench, const char *name,
                            bool (*works_at)(struct bench *, double)) {
    int resets_mv = 0;
    int works_mv = (int)(bench->sheet->vdd * 1000);
    while (works_mv - resets_mv > 1) {
        int mv = (resets_mv + works_mv) / 2;
        if (works_at(bench, mv / 1000.0))
            works_mv = mv;
        else
            resets_mv = mv;
    }
    bench_record(bench, "Voltage Detection Type Reset Circuit (VDET)", CCB_GRADE_DATASHEET,
                 phrase_of("%s", name), phrase_of("%.3fV", bench->sheet->vdet),
                 phrase_of("%.3fV", resets_mv / 1000.0));
}

static void resend(struct bench *bench, const ccb_transfer *transfer) {
    bench_require(bench,
                  ccb_send(bench->sim, transfer->address, transfer->data_in, transfer->bits));
}

/* Whether the display waits for this transfer, and starts as soon as it has come. */
static bool is_awaited(struct bench *bench, int drive, const struct refresh *refresh, int last) {
    bench_start(bench, 0, drive);
    for (int i = 0; i < refresh->count; i++) {
        if (i != last)
            resend(bench, &refresh->transfers[i]);
    }
    if (is_driving(bench))
        return false;
    resend(bench, &refresh->transfers[last]);
    return ccb_pin_volts(bench->chip, bench_pin(bench, "COM2")) > 0 && is_driving(bench);
}

static void check_release(struct bench *bench, int drive) {
    struct refresh refresh;
    bench_start(bench, 0, drive);
    bench_keep_update(bench, &refresh);

    int awaited = 0;
    for (int last = 0; last < refresh.count; last++)
        awaited += is_awaited(bench, drive, &refresh, last);
    phrase_add(&bench->modes, "%s", bench->drive->name);
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET,
                 phrase_of("transfers that the reset waits for"),
                 phrase_of("%d", bench->drive->transfers), phrase_of("%d", awaited));
}

/* The LC75812's technique starts its clock, but does not end the reset of its key scan. */
static void check_read_in_reset(struct bench *bench) {
    bench_start(bench, 0, 0);
    if (bench->sheet->instructions)
        bench_execute(bench, "80");
    keypad_press(bench, 28, true);
    listen_begin(bench);
    keypad_wait(bench);
    keypad_read(bench, false);
    listen_end(bench);
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("DO through a press and a read"),
                 phrase_of("H"), heard_states(bench, "DO"));
}

static void check_data_with_pin_low(struct bench *bench) {
    bench_start(bench, 0, 0);
    bench_require(bench, ccb_drive_input(bench->chip, CCB_RES, CCB_0));
    bench_light_all(bench);
    bench_update(bench);
    ccb_drive_input(bench->chip, CCB_RES, CCB_1);
    listen_to_display(bench);
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET,
                 phrase_of("data sent while RES or INH is low: S1-37"), phrase_of("on"),
                 heard_states(bench, "S1-37"));
}

void check_reset(struct bench *bench) {
    const struct datasheet *sheet = bench->sheet;
    if (sheet->vdet > 0) {
        check_threshold(bench, "highest VDD that resets, falling", survives_a_dip);
        check_threshold(bench, "highest VDD that resets, rising", takes_data_at);
    }
    for (int drive = 0; drive < MAX_DRIVES && sheet->drives[drive].name; drive++) {
        if (!sheet->instructions)
            check_release(bench, drive);
    }
    if (sheet->keys.rows)
        check_read_in_reset(bench);
    if (sheet->has_reset_pin)
        check_data_with_pin_low(bench);
}
