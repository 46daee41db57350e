#include "sim/check/measurement.h"

#include <math.h>

#include "sim/check/phrase.h"
#include "sim/support/escape.h"

enum { PINS_NAMED = 4 };

static bool any_fits(const struct measurement *measurement, figure_kind kind) {
    const struct findings *findings = &measurement->analyser.findings;
    for (int i = 0; i < findings->count; i++) {
        const struct finding *finding = &findings->list[i];
        if (finding->kind == kind && fit_finding(&measurement->yardstick, finding).fits)
            return true;
    }
    return false;
}

struct fit measurement_fit(const struct measurement *measurement, const struct finding *finding) {
    if (measurement->yardstick.hz == 0)
        return (struct fit){0};
    struct fit fit = fit_finding(&measurement->yardstick, finding);
    fit.excused = !fit.fits && finding->disturbed && any_fits(measurement, finding->kind);
    return fit;
}

const char *measurement_doubt(const struct measurement *measurement) {
    const char *doubt = analyser_doubt(&measurement->analyser);
    if (!doubt && measurement->analyser.findings.count == 0)
        return "nothing could be measured: that takes three frames, a key scan or a port that "
               "pulses";
    return doubt;
}

static int count_misfits(const struct measurement *measurement) {
    const struct findings *findings = &measurement->analyser.findings;
    int misfits = 0;
    for (int i = 0; i < findings->count; i++) {
        struct fit fit = measurement_fit(measurement, &findings->list[i]);
        misfits += fit.judged && !fit.fits && !fit.excused;
    }
    return misfits;
}

bool measurement_passes(const struct measurement *measurement) {
    return measurement->yardstick.hz == 0 ||
           (count_misfits(measurement) == 0 && !measurement_doubt(measurement));
}

static phrase name_pins(const ccb_part *part, const bool pins[CCB_MAX_PINS]) {
    phrase names = {""};
    int count = 0;
    for (int pin = 0; pin < part->pin_count; pin++) {
        if (pins[pin] && count++ < PINS_NAMED)
            phrase_add(&names, "%s", part->pins[pin].name);
    }
    if (count > PINS_NAMED)
        phrase_add(&names, "and %d more", count - PINS_NAMED);
    return names;
}

/* A time comes in T here. */
static phrase describe(figure_kind kind, double value) {
    switch (figure_unit_of(kind)) {
    case UNIT_TIME:
        return phrase_of("%.10gT", round(value * 10) / 10);
    case UNIT_ONE_IN:
        return fabs(value - 1) < 0.005 ? phrase_of("static") : phrase_of("1/%.3g", value);
    case UNIT_PERIOD:
        return kind == FIGURE_PWM_WIDTH ? phrase_of("%.4g/64", round(value * 6400) / 100)
                                        : phrase_of("%.3g%%", value * 100);
    default:
        return phrase_of("%.3f", value);
    }
}

static phrase describe_measured(const struct measurement *measurement,
                                const struct finding *finding) {
    char time[32];
    if (figure_unit_of(finding->kind) == UNIT_TIME) {
        double hz = (double)CCB_S / finding->value;
        bool is_rate = finding->kind < FIGURE_KEY_PULSE || finding->kind > FIGURE_RETRY;
        phrase text = phrase_of("%s", ccb_format_time((ccb_time)finding->value, time));
        if (is_rate)
            phrase_add(&text, "(%.4g %s)", hz < 1e3 ? hz : hz / 1e3, hz < 1e3 ? "Hz" : "kHz");
        return text;
    }
    phrase text = describe(finding->kind, finding->value);
    if (figure_unit_of(finding->kind) == UNIT_SWING && measurement->wiring.in_volts)
        phrase_add(&text, "(%.3f V)", finding->value * finding->swing);
    return text;
}

static void print_verdict(const struct measurement *measurement, const struct finding *finding,
                          FILE *stream) {
    struct fit fit = measurement_fit(measurement, finding);
    phrase cycles = {""};
    if (figure_unit_of(finding->kind) == UNIT_TIME)
        cycles = describe(finding->kind, fit.measured);
    if (finding->margin > 0)
        phrase_add(&cycles, "+-%.0f", finding->margin * measurement->yardstick.hz / (double)CCB_S);

    phrase nearest = fit.judged ? describe(finding->kind, fit.nearest) : phrase_of("none");
    if (fit.grade != CCB_GRADE_DATASHEET)
        phrase_add(&nearest, "(%s)", ccb_grade_name(fit.grade));
    const char *verdict = fit.fits ? "fits" : fit.excused ? "excused" : "MISFIT";
    fprintf(stream, "%-15s %-15s %-8s ", cycles.text, nearest.text, fit.judged ? verdict : "-");
}

static void print_finding(const struct measurement *measurement, const struct finding *finding,
                          FILE *stream) {
    char time[32];
    fprintf(stream, "%-14s %-23s ", figure_name(finding->kind),
            describe_measured(measurement, finding).text);
    if (measurement->yardstick.hz > 0)
        print_verdict(measurement, finding, stream);
    fprintf(stream, "%-11s %s\n", ccb_format_time(finding->first, time),
            name_pins(measurement->analyser.at.part, finding->pins).text);
}

static void print_head(const struct measurement *measurement, FILE *stream) {
    const ccb_part *part = measurement->analyser.at.part;
    fprintf(stream, "%s in scope '", part->name);
    write_terminal_text(stream, measurement->wiring.scope);
    fprintf(stream, "': %lld steady frames\n",
            (long long)measurement->analyser.frames.steady_count);

    bool missing[CCB_MAX_PINS] = {false};
    for (int pin = 0; pin < part->pin_count; pin++)
        missing[pin] = is_measured_pin(&part->pins[pin]) && !wiring_has(&measurement->wiring, pin);
    phrase names = name_pins(part, missing);
    if (names.text[0])
        fprintf(stream, "not in the trace: %s\n", names.text);
}

void measurement_print(const struct measurement *measurement, FILE *stream) {
    const struct findings *findings = &measurement->analyser.findings;
    bool judged = measurement->yardstick.hz > 0;
    print_head(measurement, stream);
    if (findings->count > 0) {
        fprintf(stream, "\n%-14s %-23s ", "figure", "measured");
        if (judged)
            fprintf(stream, "%-15s %-15s %-8s ", "in T", "datasheet", "verdict");
        fprintf(stream, "%-11s %s\n", "from", "pins");
    }
    for (figure_kind kind = 0; kind < FIGURE_KINDS; kind++) {
        for (int i = 0; i < findings->count; i++) {
            if (findings->list[i].kind == kind)
                print_finding(measurement, &findings->list[i], stream);
        }
    }

    if (measurement_doubt(measurement))
        fprintf(stream, "\n%s: %s\n", judged ? "FAILED" : "note", measurement_doubt(measurement));
    else if (judged)
        fprintf(stream, "\n%d figures at %.10g kHz, %d misfits\n", findings->count,
                measurement->yardstick.hz / 1e3, count_misfits(measurement));
    else
        fputs("\nWith --clock these are given in T, and held against the datasheet.\n", stream);
}
