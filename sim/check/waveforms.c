/* The COM and S waveforms of each drive mode: duty, bias, levels, RMS and DC. */
#include <math.h>

#include "sim/check/suites.h"

static const char HEADING[] = "Drive Technique";

static phrase fraction(double level) {
    for (int denominator = 1; denominator <= 4; denominator++) {
        double numerator = round(level * denominator);
        if (fabs(level * denominator - numerator) > 1e-3)
            continue;
        return denominator == 1 ? phrase_of("%g", numerator)
                                : phrase_of("%g/%d", numerator, denominator);
    }
    return phrase_of("%.3f", level);
}

static phrase slot_levels(struct bench *bench, const char *pin, int slot) {
    const struct frames *frames = &bench->analyser.frames;
    int index = bench_pin(bench, pin);
    if (!frames->pins[index].measured)
        return phrase_of("none");
    return phrase_of("%s %s", fraction(frames_level(frames, index, 2 * slot - 2)).text,
                     fraction(frames_level(frames, index, 2 * slot - 1)).text);
}

static void record_levels(struct bench *bench, const char *name, const char *expected,
                          const char *pin, int slot) {
    bench_record(bench, HEADING, bench->drive->order_grade, phrase_of("%s %s", pin, name),
                 phrase_of("%s", expected), slot_levels(bench, pin, slot));
}

static void record_figure(struct bench *bench, const char *name, phrase expected,
                          figure_kind kind) {
    bench_record(bench, HEADING, CCB_GRADE_DATASHEET, phrase_of("%s", name), expected,
                 heard_figure(bench, kind, NULL));
}

/* S1 is lit on COM1 and S6 is dark on it. The other pins have a mixture. */
static void show_pattern(struct bench *bench) {
    bench_light_all(bench);
    if (bench->sheet->instructions) {
        bench_apply(bench, "DG2=0");
        bench_execute(bench, "A5 3C 96 0F 5A 00 01 E0, 01 03 A0");
        return;
    }
    int commons = bench->drive->waveform->commons;
    bench_set(bench, phrase_of("D%d=0", 5 * commons + 1).text);
    bench_set_number(bench, "D25-36", 0x5A3);
    bench_apply(bench, bench->sheet->all_segments);
}

static void check_waveform(struct bench *bench, const struct waveform *waveform) {
    show_pattern(bench);
    listen_for(bench, FIGURE_FRAME);
    record_figure(bench, "duty", phrase_of("1/%d", waveform->commons), FIGURE_DUTY);
    record_figure(bench, "bias", phrase_of("1/%d", waveform->bias), FIGURE_BIAS);
    record_figure(bench, "RMS of every lit segment", phrase_of("%.4f", waveform->rms_on),
                  FIGURE_RMS_ON);
    record_figure(bench, "RMS of every dark segment", phrase_of("%.4f", waveform->rms_off),
                  FIGURE_RMS_OFF);
    record_figure(bench, "DC across every segment", phrase_of("%.4f", 0.0), FIGURE_DC);

    for (int common = 1; common <= waveform->commons; common++) {
        phrase pin = phrase_of("COM%d", common);
        record_levels(bench, "in its slot", "1 0", pin.text, common);
        if (waveform->com_not_selected)
            record_levels(bench, "in the next slot", waveform->com_not_selected, pin.text,
                          common % waveform->commons + 1);
    }
    record_levels(bench, "on", "0 1", "S1", 1);
    record_levels(bench, "off", waveform->segment_off, "S6", 1);
}

void check_waveforms(struct bench *bench) {
    for (int drive = 0; drive < MAX_DRIVES && bench->sheet->drives[drive].name; drive++) {
        bench_start(bench, 0, drive);
        phrase_add(&bench->modes, "%s", bench->drive->name);
        check_waveform(bench, bench->drive->waveform);
    }
}
