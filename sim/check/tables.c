/* Runs each row of a datasheet's tables, in each clock and drive mode in which it holds. */
#include "sim/check/keypad.h"
#include "sim/check/suites.h"

/* Sets the row's bits, and returns them as its name: "FC0=1 FC1=1 FC2=0". */
static phrase set_row(struct bench *bench, const char *bits, const char *key) {
    struct words names = {0};
    struct words values = {0};
    words_add(&names, bits);
    words_add(&values, key);
    phrase settings = {""};
    for (int i = 0; i < names.count; i++)
        phrase_add(&settings, "%s=%s", names.at[i], values.at[i]);
    bench_set(bench, settings.text);
    return names.count > 4 ? phrase_of("%s = %s", bits, key) : settings;
}

static phrase measure_period(struct bench *bench, figure_kind kind, const char *pin) {
    listen_for(bench, kind);
    return heard_figure(bench, kind, pin);
}

static phrase measure(struct bench *bench, table_result shows, const char *pins) {
    switch (shows) {
    case SHOWS_FRAME:
        return measure_period(bench, FIGURE_FRAME, pins);
    case SHOWS_BLINK:
        return measure_period(bench, FIGURE_BLINK, pins);
    case SHOWS_PWM_PERIOD:
        return measure_period(bench, FIGURE_PWM_PERIOD, pins);
    case SHOWS_CLOCK_PERIOD:
        return measure_period(bench, FIGURE_CLOCK_PERIOD, pins);
    case SHOWS_KEY_COUNT:
        return phrase_of("%d keys", keypad_count_readable(bench));
    case SHOWS_HIGHEST_VOLTS:
        listen_for(bench, FIGURE_FRAME);
        return heard_highest_volts(bench, pins);
    case SHOWS_BLINKING_PINS:
        listen_for(bench, FIGURE_BLINK);
        return heard_states(bench, pins);
    default:
        listen_to_display(bench);
        return heard_states(bench, pins);
    }
}

static void check_row(struct bench *bench, const struct table *table, int row) {
    const char *key = table->rows[row].key;
    if (table->moment != AFTER_POWER_ON)
        bench_light_all(bench);
    bench_set(bench, table->given);
    phrase name = table->bits ? set_row(bench, table->bits, key) : phrase_of("%s", key);
    if (table->moment != AFTER_POWER_ON)
        bench_update(bench);
    if (table->moment == WHILE_RESET_PIN_LOW)
        bench_require(bench, ccb_drive_input(bench->chip, CCB_RES, CCB_0));

    if (table->pins)
        name = phrase_of("%s: %s", name.text, table->pins);
    else if (table->shows == SHOWS_KEY_COUNT)
        name = phrase_of("%s: keys", name.text);
    phrase measured = measure(bench, table->shows, table->bits ? table->pins : key);
    bench_record(bench, table->heading, table->grade, name,
                 phrase_folded(table->rows[row].expected), measured);

    if (table->shows == SHOWS_CLOCK_PERIOD)
        bench_record(bench, table->heading, table->grade, phrase_of("%s, high", name.text),
                     phrase_of("32/64"), heard_figure(bench, FIGURE_CLOCK_WIDTH, table->pins));
}

static void check_table(struct bench *bench, const struct table *table, int clock, int drive) {
    for (int row = 0; row < MAX_TABLE_ROWS && table->rows[row].key; row++) {
        bench_start(bench, clock, drive);
        if (table->drives)
            phrase_add(&bench->modes, "%s", bench->drive->name);
        check_row(bench, table, row);
    }
}

void check_tables(struct bench *bench) {
    const struct datasheet *sheet = bench->sheet;
    for (const struct table *table = sheet->tables; table->heading; table++) {
        for (int clock = 0; clock < MAX_CLOCK_MODES; clock++) {
            for (int drive = 0; drive < MAX_DRIVES && sheet->drives[drive].name; drive++) {
                if (table_covers(table->clocks, clock) && table_covers(table->drives, drive))
                    check_table(bench, table, clock, drive);
            }
        }
    }
}
