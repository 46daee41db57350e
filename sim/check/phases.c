/* How the waveforms begin when RES or INH lets go. No datasheet says, so all of this is assumed:
 * see docs/cycles.md. */
#include "sim/check/suites.h"

enum { FRAMES_UNWATCHED = 1000, FAST_BLINK_CYCLES = 100000 };

/* The chip has run for an odd time, so a divider that the reset failed to clear would show. */
static ccb_time restart(struct bench *bench, const char *settings) {
    bench_start(bench, 0, 0);
    bench_light_all(bench);
    bench_apply(bench, settings);
    bench_wait(bench, 61001.3);
    bench_require(bench, ccb_drive_input(bench->chip, CCB_RES, CCB_0));
    bench_wait(bench, 100.3);
    bench_wait_for_edge(bench);
    ccb_drive_input(bench->chip, CCB_RES, CCB_1);
    return ccb_now(bench->sim);
}

static void record(struct bench *bench, phrase name, phrase expected, phrase measured) {
    bench_record(bench, "After RES or INH", CCB_GRADE_ASSUMED, name, expected, measured);
}

/* Nobody watches the frames before, so the simulator jumps over them. */
static void check_frame(struct bench *bench, int frames) {
    int half_slot = bench->sheet->half_slot;
    ccb_time start = restart(bench, NULL);
    int before = frames * 2 * bench->drive->waveform->commons * half_slot;
    bench_wait(bench, before + half_slot / 2.0);
    if (bench_is_high(bench, "COM1"))
        ccb_run_until(bench->sim, ccb_next_event(bench->sim, CCB_WATCH_OUTPUTS));
    record(bench, phrase_of("COM1 falls in frame %d", frames + 1),
           phrase_of("%dT", before + half_slot),
           in_cycles(bench, (double)(ccb_now(bench->sim) - start)));
}

static void check_blink(struct bench *bench) {
    ccb_time start = restart(bench, phrase_of("BD21=1 %s", bench->sheet->blink_fast).text);
    phrase states = {""};
    for (int half = 0; half < 2; half++) {
        ccb_run_until(bench->sim, start + bench_cycles(bench, half * FAST_BLINK_CYCLES / 2.0));
        listen_to_display(bench);
        phrase_add(&states, "%s", heard_states(bench, "S21").text);
    }
    record(bench, phrase_of("S21 in the two halves of a blink"), phrase_of("on off"), states);
}

static void check_pwm_start(struct bench *bench, const struct pwm_channel *channel) {
    restart(bench, channel->given);
    record(bench, phrase_of("%s as a PWM period of 1/64 starts", channel->pin), phrase_of("H"),
           phrase_of(bench_is_high(bench, channel->pin) ? "H" : "L"));
}

void check_phases(struct bench *bench) {
    check_frame(bench, 0);
    check_frame(bench, FRAMES_UNWATCHED);
    if (bench->sheet->blink_fast)
        check_blink(bench);
    if (bench->sheet->pwm_heading)
        check_pwm_start(bench, &bench->sheet->pwm[0]);
}
