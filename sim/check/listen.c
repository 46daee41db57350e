#include "sim/check/listen.h"

#include <math.h>
#include <string.h>

/* Four of the slowest periods. */
enum { LONGEST_BLINK_SEARCH = 4 * 600000, LONGEST_SEARCH = 4 * 4608, FIRST_SEARCH = 256 };

enum { LONGEST_SLOT = 1152, LONG_LIST = 16 };

static void feed_pins(void *user, ccb_chip *chip, unsigned what) {
    (void)what;
    struct bench *bench = user;
    const uint8_t *levels = ccb_pin_levels(chip);
    for (int pin = 0; pin < bench->part->pin_count; pin++) {
        if (levels[pin] == bench->levels[pin])
            continue;
        bench->levels[pin] = levels[pin];
        bench->levels_seen[pin] |= 1U << levels[pin];
        double volts = ccb_pin_volts(chip, pin);
        bench->highest_volts[pin] = fmax(bench->highest_volts[pin], volts);
        analyser_feed(&bench->analyser, ccb_now(bench->sim), pin, volts);
    }
}

void listen_begin(struct bench *bench) {
    analyser_init(&bench->analyser, bench->part, bench_cycles(bench, 1));
    memset(bench->levels, UINT8_MAX, sizeof bench->levels);
    memset(bench->levels_seen, 0, sizeof bench->levels_seen);
    memset(bench->highest_volts, 0, sizeof bench->highest_volts);
    feed_pins(bench, bench->chip, 0);
    const ccb_observer observer = {.user = bench,
                                   .watch = CCB_WATCH_BUS | CCB_WATCH_KEYS | CCB_WATCH_OUTPUTS,
                                   .changed = feed_pins};
    bench->observer = ccb_observe(bench->sim, &observer);
}

void listen_end(struct bench *bench) {
    ccb_unobserve(bench->sim, bench->observer);
    analyser_finish(&bench->analyser, ccb_now(bench->sim));
}

static bool is_found(const struct bench *bench, figure_kind kind, int pin) {
    const struct findings *findings = &bench->analyser.findings;
    for (int i = 0; i < findings->count; i++) {
        if (findings->list[i].kind == kind && (pin < 0 || findings->list[i].pins[pin]))
            return true;
    }
    return false;
}

void listen_for(struct bench *bench, figure_kind kind) {
    int limit = kind == FIGURE_BLINK ? LONGEST_BLINK_SEARCH : LONGEST_SEARCH;
    listen_begin(bench);
    for (int waited = 0; waited < limit && !is_found(bench, kind, -1);) {
        int cycles = FIRST_SEARCH + waited / 4;
        bench_wait(bench, cycles);
        waited += cycles;
    }
    listen_end(bench);
}

void listen_to_display(struct bench *bench) {
    bench_wait(bench, LONGEST_SLOT);
    listen_for(bench, FIGURE_FRAME);
}

phrase in_cycles(const struct bench *bench, double picoseconds) {
    return phrase_of("%.10gT", round(picoseconds * bench->hz / (double)CCB_S * 100) / 100);
}

static phrase describe(const struct bench *bench, const struct finding *finding) {
    switch (figure_unit_of(finding->kind)) {
    case UNIT_TIME:
        return in_cycles(bench, finding->value);
    case UNIT_ONE_IN:
        return phrase_of("1/%.3g", finding->value);
    case UNIT_PERIOD:
        return phrase_of("%.4g/64", finding->value * 64);
    default:
        return phrase_of("%.4f", finding->value);
    }
}

phrase heard_figure(struct bench *bench, figure_kind kind, const char *pin) {
    const struct findings *findings = &bench->analyser.findings;
    phrase all = {""};
    for (int i = 0; i < findings->count; i++) {
        const struct finding *finding = &findings->list[i];
        if (finding->kind == kind && (!pin || finding->pins[bench_pin(bench, pin)]))
            phrase_add(&all, "%s", describe(bench, finding).text);
    }
    return all.text[0] ? all : phrase_of("none");
}

static phrase describe_lit(unsigned lit, int commons) {
    phrase bits = {""};
    for (int common = 1; common <= commons; common++)
        bits.text[common - 1] = (lit >> common & 1) ? '1' : '0';
    if (!strchr(bits.text, '0'))
        return phrase_of("on");
    return lit ? bits : phrase_of("off");
}

static phrase state_of(const struct bench *bench, int pin) {
    const struct frames *frames = &bench->analyser.frames;
    const struct lcd_pin *lcd = &frames->pins[pin];
    const ccb_pin *about = &bench->part->pins[pin];
    unsigned seen = bench->levels_seen[pin];
    if (seen == 1U << CCB_LEVEL_Z)
        return phrase_of("Z");
    if (about->kind == CCB_PIN_CLOCK)
        return phrase_of("runs");
    if (seen == 1U << CCB_LEVEL_LOW || seen == 1U << CCB_LEVEL_HIGH)
        return phrase_of(seen == 1U << CCB_LEVEL_LOW ? "L" : "H");
    if (lcd->blink.blinking)
        return phrase_of("blinks:%s", describe_lit(lcd->blink.blinking, frames->commons).text);
    if (lcd->measured && lcd->is_segment)
        return describe_lit(lcd->lit, frames->commons);
    if (lcd->measured && about->common && about->common <= frames->commons)
        return phrase_of("COM");
    if (is_found(bench, FIGURE_PWM_PERIOD, pin))
        return phrase_of("PWM");
    return phrase_of(is_found(bench, FIGURE_CLOCK_PERIOD, pin) ? "clock" : "?");
}

static phrase volts_of(const struct bench *bench, int pin) {
    return phrase_of("%.2fV", bench->highest_volts[pin]);
}

/* A long list that does not agree would not fit, so it names its first odd pin instead. */
static phrase describe_pins(struct bench *bench, const char *pins,
                            phrase (*describe_pin)(const struct bench *, int)) {
    struct words names = {0};
    words_add(&names, pins);
    phrase first = describe_pin(bench, bench_pin(bench, names.at[0]));
    phrase all = first;
    bool alike = true;
    for (int i = 1; i < names.count; i++) {
        phrase word = describe_pin(bench, bench_pin(bench, names.at[i]));
        alike = alike && strcmp(word.text, first.text) == 0;
        if (!alike && names.count > LONG_LIST)
            return phrase_of("%s, but %s %s", first.text, names.at[i], word.text);
        phrase_add(&all, "%s", word.text);
    }
    return alike ? first : all;
}

phrase heard_states(struct bench *bench, const char *pins) {
    return describe_pins(bench, pins, state_of);
}

phrase heard_highest_volts(struct bench *bench, const char *pins) {
    return describe_pins(bench, pins, volts_of);
}

unsigned heard_lit(struct bench *bench, const char *pin) {
    const struct lcd_pin *lcd = &bench->analyser.frames.pins[bench_pin(bench, pin)];
    return lcd->measured ? lcd->lit : 0;
}
