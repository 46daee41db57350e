/* What a key read gives, and what raises, hides and clears the request. */
#include "sim/check/keypad.h"
#include "sim/check/suites.h"
#include "sim/support/alloc.h"

/* The commands of three-line communication, in wire order 00110111 and 11000111. */
enum { COMMAND_ADDRESS = 0x00, START_COMMAND = 0xEC, STOP_COMMAND = 0xE3 };

static void add_high_pins(struct bench *bench, phrase *to, const char *prefix, int count) {
    for (int n = 1; n <= count; n++) {
        phrase pin = phrase_of("%s%d", prefix, n);
        if (bench_is_high(bench, pin.text))
            phrase_add(to, "%s", pin.text);
    }
}

/* The table has a row of five keys for each KS pin. */
static void check_key(struct bench *bench, int row, int column) {
    const struct key_scan *keys = &bench->sheet->keys;
    int kd = (row - 1) * KEY_INPUTS + column;
    phrase measured = {""};
    keypad_press(bench, kd, true);
    bench_wait(bench, keys->pulse / 2.0);
    for (int slot = 0; slot < keys->rows; slot++) {
        phrase inputs = {""};
        add_high_pins(bench, &inputs, "KI", KEY_INPUTS);
        if (inputs.text[0])
            add_high_pins(bench, &measured, "KS", keys->rows);
        phrase_add(&measured, "%s", inputs.text);
        bench_wait(bench, keys->pulse);
    }
    keypad_wait(bench);
    phrase idle_low = keypad_read(bench, false);
    keypad_wait(bench);
    keypad_press(bench, kd, false);
    phrase_add(&measured, "%s %s", idle_low.text, keypad_read(bench, true).text);

    bench_record(bench, "Output Data", keys->shape_grade,
                 phrase_of("KD%d: pins, read with CL resting low, and high", kd),
                 phrase_of("KS%d KI%d KD%d KD%d", row, column, kd, kd), measured);
}

static void raise_request(struct bench *bench) {
    keypad_press(bench, 13, true);
    keypad_wait(bench);
}

static phrase data_out(struct bench *bench) {
    return phrase_of(ccb_line_level(bench->sim, CCB_DO) == CCB_1 ? "H" : "L");
}

static phrase after_a_while(struct bench *bench) {
    keypad_wait(bench);
    return data_out(bench);
}

static phrase pressed_asleep(struct bench *bench) {
    bench_apply(bench, bench->sheet->sleep);
    raise_request(bench);
    return keypad_read(bench, false);
}

static phrase sleep_set_while_asking(struct bench *bench) {
    raise_request(bench);
    bench_apply(bench, bench->sheet->sleep);
    return keypad_read(bench, true);
}

static phrase sleep_cleared_while_asking(struct bench *bench) {
    bench_apply(bench, bench->sheet->sleep);
    raise_request(bench);
    bench_apply(bench, bench->sheet->wake);
    return keypad_read(bench, true);
}

static phrase clock_through_sleep(struct bench *bench) {
    bench_apply(bench, bench->sheet->sleep);
    phrase clock = {""};
    for (int step = 0; step < 3; step++) {
        bench_wait(bench, step == 2 ? bench->sheet->keys.retry : 10);
        phrase_add(&clock, ccb_clock_level(bench->chip) == CCB_Z ? "Z" : "runs");
        keypad_press(bench, 13, step == 0);
    }
    return clock;
}

static phrase sleep_after_a_read(struct bench *bench) {
    pressed_asleep(bench);
    listen_for(bench, FIGURE_FRAME);
    return heard_states(bench, "COM1");
}

static phrase while_ce_is_high(struct bench *bench) {
    raise_request(bench);
    bench_update(bench);
    phrase levels = {""};
    for (int step = 0; step < 3; step++) {
        ccb_drive(bench->sim, CCB_CE, step == 1 ? CCB_1 : CCB_0);
        ccb_wait(bench->sim, CCB_US);
        phrase_add(&levels, "%s", data_out(bench).text);
    }
    return levels;
}

static phrase released_before_the_read(struct bench *bench) {
    raise_request(bench);
    keypad_press(bench, 13, false);
    bench_wait(bench, 2.0 * bench->sheet->keys.retry);
    return keypad_read(bench, false);
}

static phrase released_and_read(struct bench *bench) {
    released_before_the_read(bench);
    return after_a_while(bench);
}

static phrase around_the_data(struct bench *bench) {
    const struct key_scan *keys = &bench->sheet->keys;
    pressed_asleep(bench);
    keypad_wait(bench);
    keypad_begin_read(bench, false);
    uint64_t bits = keypad_end_read(bench, false, keys->read_clocks + 1);
    return phrase_of("%d %d", (int)(bits & 1), bits >> (keys->rows * KEY_INPUTS + 2) != 0);
}

static phrase asked_during_a_read(struct bench *bench) {
    keypad_begin_read(bench, false);
    keypad_press(bench, 13, true);
    bench_wait(bench, bench->sheet->keys.retry);
    keypad_end_read(bench, false, bench->sheet->keys.read_clocks);
    return data_out(bench);
}

static phrase read_without_a_clock(struct bench *bench) {
    raise_request(bench);
    keypad_begin_read(bench, false);
    keypad_end_read(bench, false, 0);
    return data_out(bench);
}

static phrase pressed_after_both_passes(struct bench *bench) {
    keypad_press(bench, 30, true);
    bench_wait(bench, 10);
    keypad_press(bench, 30, false);
    bench_wait(bench, bench->sheet->keys.two_passes);
    raise_request(bench);
    return keypad_read(bench, false);
}

static phrase three_keys(struct bench *bench) {
    keypad_press(bench, 11, true);
    keypad_press(bench, 12, true);
    keypad_press(bench, 16, true);
    keypad_wait(bench);
    return keypad_read(bench, false);
}

static phrase three_keys_without_diodes(struct bench *bench) {
    ccb_set_diodes(bench->chip, false);
    return three_keys(bench);
}

static phrase two_keys_without_diodes(struct bench *bench) {
    ccb_set_diodes(bench->chip, false);
    keypad_press(bench, 28, true);
    raise_request(bench);
    return keypad_read(bench, false);
}

static phrase one_row_without_diodes(struct bench *bench) {
    ccb_set_diodes(bench->chip, false);
    for (int kd = 11; kd <= 15; kd++)
        keypad_press(bench, kd, true);
    keypad_wait(bench);
    return keypad_read(bench, false);
}

static phrase one_column_without_diodes(struct bench *bench) {
    keypad_press(bench, 3, true);
    return two_keys_without_diodes(bench);
}

/* The current of KS6 sneaks through the row of KS1, although that stands by low. */
static phrase sneak_in_sleep(struct bench *bench) {
    bench_apply(bench, bench->sheet->keys.sleep_on_two_rows);
    ccb_set_diodes(bench->chip, false);
    keypad_press(bench, 1, true);
    keypad_press(bench, 5, true);
    keypad_press(bench, 30, true);
    keypad_wait(bench);
    return keypad_read(bench, false);
}

static phrase pressed_while_disabled(struct bench *bench) {
    bench_apply(bench, bench->sheet->keys.disable);
    raise_request(bench);
    return data_out(bench);
}

static phrase disabled_while_scanning(struct bench *bench) {
    keypad_press(bench, 13, true);
    bench_wait(bench, bench->sheet->keys.pulse);
    bench_apply(bench, bench->sheet->keys.disable);
    listen_for(bench, FIGURE_FRAME);
    return heard_states(bench, "KS3-6 DO");
}

static phrase disabled_while_asking(struct bench *bench) {
    raise_request(bench);
    bench_apply(bench, bench->sheet->keys.disable);
    phrase level = data_out(bench);
    return phrase_of("%s %s", level.text, keypad_read(bench, false).text);
}

static phrase enabled_again(struct bench *bench) {
    pressed_while_disabled(bench);
    bench_apply(bench, "KSC=0");
    keypad_wait(bench);
    return keypad_read(bench, false);
}

static phrase reset_while_asking(struct bench *bench) {
    raise_request(bench);
    ccb_drive_input(bench->chip, CCB_RES, CCB_0);
    phrase level = after_a_while(bench);
    keypad_press(bench, 13, false);
    ccb_drive_input(bench->chip, CCB_RES, CCB_1);
    return phrase_of("%s %s", level.text, after_a_while(bench).text);
}

static phrase command(struct bench *bench, uint8_t code) {
    bench_require(bench, ccb_send(bench->sim, COMMAND_ADDRESS, &code, 8));
    return data_out(bench);
}

static phrase start_and_stop(struct bench *bench) {
    raise_request(bench);
    phrase started = command(bench, START_COMMAND);
    return phrase_of("%s %s", started.text, command(bench, STOP_COMMAND).text);
}

static phrase start_and_read(struct bench *bench) {
    raise_request(bench);
    command(bench, START_COMMAND);
    phrase keys = keypad_read(bench, false);
    return phrase_of("%s %s", keys.text, after_a_while(bench).text);
}

static phrase start_twice_over(struct bench *bench) {
    raise_request(bench);
    const uint8_t codes[] = {START_COMMAND, START_COMMAND};
    bench_require(bench, ccb_send(bench->sim, COMMAND_ADDRESS, codes, 16));
    return data_out(bench);
}

typedef enum { ANY_PART, WITH_KSC, WITH_RESET_PIN, WITH_THREE_LINE } feature;

/* clang-format off */
static const struct trial {
    feature needs;
    ccb_grade grade;
    const char *heading, *name, *expected;
    phrase (*run)(struct bench *bench);
} trials[] = {
    {ANY_PART, CCB_GRADE_DATASHEET, "Output Data",
     "a key pressed in sleep", "KD13 SA", pressed_asleep},
    {ANY_PART, CCB_GRADE_DATASHEET, "Output Data",
     "sleep set while DO is low", "KD13 SA", sleep_set_while_asking},
    {ANY_PART, CCB_GRADE_DATASHEET, "Output Data",
     "sleep cleared while DO is low", "KD13", sleep_cleared_while_asking},
    {ANY_PART, CCB_GRADE_DATASHEET, "Key Scan Operation Functions",
     "OSC in sleep: before, in and after a scan", "Z runs Z", clock_through_sleep},
    {ANY_PART, CCB_GRADE_DATASHEET, "Key Scan Operation Functions",
     "COM1 after a read in sleep", "L", sleep_after_a_read},
    {ANY_PART, CCB_GRADE_DATASHEET, "Key Scan Operation Functions",
     "a request with CE low, high and low", "L H L", while_ce_is_high},
    {ANY_PART, CCB_GRADE_CAPTURED, "Key Scan Operation Functions",
     "a key let go before the read", "KD13", released_before_the_read},
    {ANY_PART, CCB_GRADE_CAPTURED, "Key Scan Operation Functions",
     "DO after that read", "H", released_and_read},
    {ANY_PART, CCB_GRADE_ASSUMED, "Key Scan Operation Functions",
     "a key pressed after two passes that found none", "KD13", pressed_after_both_passes},
    {ANY_PART, CCB_GRADE_CAPTURED, "Serial Data Output",
     "the bit before KD1, and those after SA", "1 0", around_the_data},
    {ANY_PART, CCB_GRADE_ASSUMED, "Serial Data Output",
     "DO after a read that began before the request", "L", asked_during_a_read},
    {ANY_PART, CCB_GRADE_ASSUMED, "Serial Data Output",
     "DO after a read with no clock in it", "L", read_without_a_clock},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD11, KD12 and KD16 with diodes", "KD11 KD12 KD16", three_keys},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD11, KD12 and KD16 without diodes", "KD11 KD12 KD16 KD17", three_keys_without_diodes},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD13 and KD28 without diodes", "KD13 KD28", two_keys_without_diodes},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD3, KD13 and KD28 without diodes", "KD3 KD13 KD28", one_column_without_diodes},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD11 to KD15 without diodes", "KD11 KD12 KD13 KD14 KD15", one_row_without_diodes},
    {ANY_PART, CCB_GRADE_DATASHEET, "Multiple Key Presses",
     "KD1, KD5 and KD30 without diodes, KS1 low", "KD26 KD30 SA", sneak_in_sleep},
    {WITH_KSC, CCB_GRADE_DATASHEET, "Control Data Functions 3: KSC",
     "DO after a press", "H", pressed_while_disabled},
    {WITH_KSC, CCB_GRADE_DATASHEET, "Control Data Functions 3: KSC",
     "set during a scan: KS3-6 DO", "H", disabled_while_scanning},
    {WITH_KSC, CCB_GRADE_DATASHEET, "Control Data Functions 3: KSC",
     "set during a request: DO, and the keys", "H none", disabled_while_asking},
    {WITH_KSC, CCB_GRADE_DATASHEET, "Control Data Functions 3: KSC",
     "cleared while a key is held", "KD13", enabled_again},
    {WITH_RESET_PIN, CCB_GRADE_DATASHEET, "Pin Functions: RES or INH",
     "a request with the pin low, and high again", "H H", reset_while_asking},
    {WITH_THREE_LINE, CCB_GRADE_DATASHEET, "3 line type CCB format",
     "a request after start, and after stop", "H L", start_and_stop},
    {WITH_THREE_LINE, CCB_GRADE_DATASHEET, "3 line type CCB format",
     "a read after start, and the next request", "KD13 L", start_and_read},
    {WITH_THREE_LINE, CCB_GRADE_ASSUMED, "3 line type CCB format",
     "a request after a start of 16 bits", "L", start_twice_over},
};
/* clang-format on */

static bool has_feature(const struct datasheet *sheet, feature needs) {
    return needs == ANY_PART || (needs == WITH_KSC && sheet->keys.disable) ||
           (needs == WITH_RESET_PIN && sheet->has_reset_pin) ||
           (needs == WITH_THREE_LINE && sheet->keys.three_line);
}

void check_key_data(struct bench *bench) {
    const struct key_scan *keys = &bench->sheet->keys;
    bench_start(bench, 0, 0);
    bench_update(bench);
    for (int row = 1; row <= keys->rows; row++) {
        for (int column = 1; column <= KEY_INPUTS; column++)
            check_key(bench, row, column);
    }

    for (const struct trial *trial = trials; trial < trials + COUNT_OF(trials); trial++) {
        if (!has_feature(bench->sheet, trial->needs))
            continue;
        bench_start(bench, 0, 0);
        bench_update(bench);
        ccb_grade grade = trial->grade;
        if (trial->needs == WITH_THREE_LINE && grade == CCB_GRADE_DATASHEET)
            grade = keys->three_line_grade;
        bench_record(bench, trial->heading, grade, phrase_of("%s", trial->name),
                     phrase_of("%s", trial->expected), trial->run(bench));
    }
}
