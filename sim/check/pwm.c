/* All 64 widths of each PWM channel, and which port shows which channel. */
#include <string.h>

#include "sim/check/suites.h"
#include "sim/support/alloc.h"

enum { WIDTHS = 64 };

/* The widest pulse has no edges to measure. */
static phrase heard_width(struct bench *bench, const char *pin) {
    if (strcmp(heard_states(bench, pin).text, "H") == 0)
        return phrase_of("64/64");
    return heard_figure(bench, FIGURE_PWM_WIDTH, pin);
}

/* The tables count in binary, from Wn0 up, and give (W + 1)/64 of the period. */
static void check_widths(struct bench *bench, const struct pwm_channel *channel) {
    for (unsigned width = 0; width < WIDTHS; width++) {
        bench_start(bench, 0, 0);
        bench_set_number(bench, channel->width_bits, width);
        bench_apply(bench, channel->given);
        listen_for(bench, FIGURE_PWM_WIDTH);
        bench_record(bench, bench->sheet->pwm_heading, CCB_GRADE_DATASHEET,
                     phrase_of("%s = %u: %s", channel->width_bits, width, channel->pin),
                     phrase_of("%u/64", width + 1), heard_width(bench, channel->pin));
    }
}

/* The LC75890's ports choose their channel. The widths are those of its waveform (1). */
static void check_channel_choice(struct bench *bench, int port) {
    static const struct {
        int a, b;
        const char *width;
    } choices[] = {{0, 0, "none"}, {1, 0, "56/64"}, {0, 1, "48/64"}, {1, 1, "40/64"}};

    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        phrase pin = phrase_of("P%d", port);
        phrase choice = phrase_of("P%dA=%d P%dB=%d", port, choices[i].a, port, choices[i].b);
        bench_start(bench, 0, 0);
        bench_set(bench, "W10-15=1 W13=0 W20-25=1 W24=0 W30-35=1 W33-34=0");
        bench_set(bench, bench->sheet->all_ports);
        bench_apply(bench, choice.text);
        listen_for(bench, FIGURE_PWM_WIDTH);
        bench_record(bench, "Control Data Functions (11): PnA, PnB", CCB_GRADE_DATASHEET, choice,
                     phrase_of("%s", choices[i].width), heard_width(bench, pin.text));
    }
}

void check_pwm(struct bench *bench) {
    const struct datasheet *sheet = bench->sheet;
    for (size_t i = 0; i < COUNT_OF(sheet->pwm); i++)
        check_widths(bench, &sheet->pwm[i]);

    struct words ports = {0};
    words_add(&ports, sheet->drives[0].port_data);
    for (int port = 1; port <= ports.count; port++)
        check_channel_choice(bench, port);
}
