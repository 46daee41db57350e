#include "sim/check/keypad.h"

#include <string.h>

enum { READ_ADDRESS = 0x43 };

void keypad_press(struct bench *bench, int kd, bool pressed) {
    bench_require(bench, ccb_set_key(bench->chip, kd, pressed));
}

bool keypad_wait(struct bench *bench) {
    return ccb_wait_for_request(bench->sim, bench_cycles(bench, 2.0 * bench->sheet->keys.retry));
}

/* Returns DO as CL rises. */
static bool clock_bit(struct bench *bench, bool idle_high) {
    bench_drive(bench, CCB_CL, false);
    bench_drive(bench, CCB_CL, true);
    bool level = ccb_line_level(bench->sim, CCB_DO) == CCB_1;
    bench_drive(bench, CCB_CL, idle_high);
    return level;
}

void keypad_begin_read(struct bench *bench, bool idle_high) {
    bench_drive(bench, CCB_CL, idle_high);
    for (int bit = 0; bit < 8; bit++) {
        bench_drive(bench, CCB_DI, READ_ADDRESS >> bit & 1);
        clock_bit(bench, idle_high);
    }
    bench_drive(bench, CCB_CE, true);
}

uint64_t keypad_end_read(struct bench *bench, bool idle_high, int clocks) {
    uint64_t bits = 0;
    for (int bit = 0; bit < clocks; bit++)
        bits |= (uint64_t)clock_bit(bench, idle_high) << bit;
    bench_drive(bench, CCB_CE, false);
    return bits;
}

phrase keypad_read(struct bench *bench, bool idle_high) {
    keypad_begin_read(bench, idle_high);
    uint64_t bits = keypad_end_read(bench, idle_high, bench->sheet->keys.read_clocks);
    /* With CL resting low, a don't-care bit comes before KD1. */
    bits >>= !idle_high;

    int keys = bench->sheet->keys.rows * KEY_INPUTS;
    phrase ones = {""};
    for (int kd = 1; kd <= keys; kd++) {
        if (bits >> (kd - 1) & 1)
            phrase_add(&ones, "KD%d", kd);
    }
    if (bits >> keys & 1)
        phrase_add(&ones, "SA");
    return ones.text[0] ? ones : phrase_of("none");
}

int keypad_count_readable(struct bench *bench) {
    int count = 0;
    for (int kd = 1; kd <= bench->sheet->keys.rows * KEY_INPUTS; kd++) {
        keypad_press(bench, kd, true);
        bool asked = keypad_wait(bench);
        keypad_press(bench, kd, false);
        if (asked) {
            phrase ones = keypad_read(bench, true);
            ones.text[strcspn(ones.text, " ")] = '\0';
            count += strcmp(ones.text, phrase_of("KD%d", kd).text) == 0;
        }
    }
    return count;
}
