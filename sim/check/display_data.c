/* Which display bit of a segment driver shows on which pin and common.
 *
 * In pattern k, each bit Dn is bit k of its own number n. So over eight patterns each segment
 * spells out the number of the bit behind it. Eight more, inverted, must spell the same.
 */
#include <string.h>

#include "sim/check/suites.h"

enum { NUMBER_BITS = 8, NUMBER_MASK = (1 << NUMBER_BITS) - 1 };

static const char HEADING[] = "Display Data and Output Pin Correspondence";

static void show_pattern(struct bench *bench, int bit_count, int pattern) {
    for (int n = 1; n <= bit_count; n++) {
        int code = n | (NUMBER_MASK - n) << NUMBER_BITS;
        bench_require(bench,
                      ccb_set_bit(bench->chip, phrase_of("D%d", n).text, code >> pattern & 1));
    }
    bench_update(bench);
}

static void add_spelt(phrase *to, unsigned code) {
    if ((code & NUMBER_MASK) == (~code >> NUMBER_BITS & NUMBER_MASK))
        phrase_add(to, "D%u", code & NUMBER_MASK);
    else
        phrase_add(to, "?");
}

static void check_segments(struct bench *bench, const struct words *pins, int commons) {
    unsigned codes[CCB_MAX_SEGMENTS][CCB_MAX_COMMONS] = {{0}};
    bench_set(bench, bench->sheet->all_segments);
    for (int pattern = 0; pattern < 2 * NUMBER_BITS; pattern++) {
        show_pattern(bench, pins->count * commons, pattern);
        listen_for(bench, FIGURE_FRAME);
        for (int i = 0; i < pins->count; i++) {
            unsigned lit = heard_lit(bench, pins->at[i]);
            for (int common = 0; common < commons; common++)
                codes[i][common] |= (lit >> (common + 1) & 1) << pattern;
        }
    }
    /* The tables count up along each pin's row, and then down the pins. */
    for (int i = 0; i < pins->count; i++) {
        phrase expected = {""};
        phrase measured = {""};
        for (int common = 0; common < commons; common++) {
            phrase_add(&expected, "D%d", i * commons + common + 1);
            add_spelt(&measured, codes[i][common]);
        }
        bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("%s", pins->at[i]), expected,
                     measured);
    }
}

static void check_ports(struct bench *bench, int bit_count) {
    struct words expected = {0};
    words_add(&expected, bench->drive->port_data);
    unsigned codes[CCB_MAX_SEGMENTS] = {0};
    bench_set(bench, bench->sheet->all_ports);
    for (int pattern = 0; pattern < 2 * NUMBER_BITS; pattern++) {
        show_pattern(bench, bit_count, pattern);
        for (int i = 0; i < expected.count; i++)
            codes[i] |= (unsigned)bench_is_high(bench, phrase_of("P%d", i + 1).text) << pattern;
    }
    for (int i = 0; i < expected.count; i++) {
        phrase measured = {""};
        add_spelt(&measured, codes[i]);
        bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("P%d", i + 1),
                     phrase_of("%s", expected.at[i]), measured);
    }
}

static void check_blink_bit(struct bench *bench, const struct words *pins, int n) {
    bench_light_all(bench);
    bench_set(bench, bench->sheet->blink_fast);
    bench_apply(bench, phrase_of("BD1-%d=0 BD%d=1", pins->count, n).text);
    listen_for(bench, FIGURE_BLINK);
    phrase blinking = {""};
    for (int i = 0; i < pins->count; i++) {
        if (strcmp(heard_states(bench, pins->at[i]).text, "on") != 0)
            phrase_add(&blinking, "%s %s", pins->at[i], heard_states(bench, pins->at[i]).text);
    }
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("BD%d=1", n),
                 phrase_of("S%d blinks:on", n), blinking);
}

void check_display_data(struct bench *bench) {
    for (int drive = 0; drive < MAX_DRIVES && bench->sheet->drives[drive].name; drive++) {
        bench_start(bench, 0, drive);
        phrase_add(&bench->modes, "%s", bench->drive->name);
        struct words pins = {0};
        words_add(&pins, bench->drive->segments);
        int commons = bench->drive->waveform->commons;

        check_segments(bench, &pins, commons);
        for (int n = 1; bench->sheet->blink_fast && n <= pins.count; n++)
            check_blink_bit(bench, &pins, n);
        check_ports(bench, pins.count * commons);
    }
}
