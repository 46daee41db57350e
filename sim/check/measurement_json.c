#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "sim/check/measurement.h"
#include "sim/support/escape.h"

static void add_fit(json_t *figure, const struct measurement *measurement,
                    const struct finding *finding) {
    struct fit fit = measurement_fit(measurement, finding);
    if (measurement->yardstick.hz > 0 && figure_unit_of(finding->kind) == UNIT_TIME)
        json_object_set_new(figure, "cycles", json_real(fit.measured));
    if (!fit.judged)
        return;
    json_object_set_new(figure, "datasheet", json_real(fit.nearest));
    json_object_set_new(figure, "grade", json_string(ccb_grade_name(fit.grade)));
    json_object_set_new(figure, "fits", json_boolean(fit.fits));
    if (fit.excused)
        json_object_set_new(figure, "excused", json_true());
}

static json_t *figure_json(const struct measurement *measurement, const struct finding *finding) {
    const ccb_part *part = measurement->analyser.at.part;
    json_t *pins = json_array();
    for (int pin = 0; pin < part->pin_count; pin++) {
        if (finding->pins[pin])
            json_array_append_new(pins, json_string(part->pins[pin].signal));
    }

    figure_unit unit = figure_unit_of(finding->kind);
    double scale = unit == UNIT_TIME ? 1 / (double)CCB_S : 1;
    json_t *figure = json_pack("{ss sf sI so}", "name", figure_name(finding->kind), "value",
                               finding->value * scale, "time_ns",
                               (json_int_t)(finding->first / CCB_NS), "pins", pins);
    if (finding->margin > 0)
        json_object_set_new(figure, "margin", json_real(finding->margin * scale));
    if (unit == UNIT_SWING && measurement->wiring.in_volts)
        json_object_set_new(figure, "volts", json_real(finding->value * finding->swing));
    add_fit(figure, measurement, finding);
    return figure;
}

/* As they were when each pin last repeated itself. */
static json_t *segments_json(const struct analyser *analyser) {
    const struct frames *frames = &analyser->frames;
    json_t *segments = json_array();
    for (int pin = 0; pin < analyser->at.part->pin_count; pin++) {
        const struct lcd_pin *lcd = &frames->pins[pin];
        for (int common = 1; lcd->is_segment && common <= lcd->commons; common++) {
            const struct across *across = &lcd->across[common];
            if (!isnan(across->rms))
                json_array_append_new(segments,
                                      json_pack("{si si sb sf sf}", "s",
                                                analyser->at.part->pins[pin].segment, "com", common,
                                                "lit", lcd->lit >> common & 1, "rms", across->rms,
                                                "dc", round(across->mean * 1e6) / 1e6));
        }
    }
    return segments;
}

static json_t *missing_json(const struct measurement *measurement) {
    const ccb_part *part = measurement->analyser.at.part;
    json_t *missing = json_array();
    for (int pin = 0; pin < part->pin_count; pin++) {
        if (is_measured_pin(&part->pins[pin]) && !wiring_has(&measurement->wiring, pin))
            json_array_append_new(missing, json_string(part->pins[pin].signal));
    }
    return missing;
}

void measurement_write_json(const struct measurement *measurement, FILE *stream) {
    const struct analyser *analyser = &measurement->analyser;
    json_t *figures = json_array();
    for (int i = 0; i < analyser->findings.count; i++)
        json_array_append_new(figures, figure_json(measurement, &analyser->findings.list[i]));

    char *scope = printable_copy(measurement->wiring.scope);
    json_t *root = json_pack("{ss ss sI so ss* so so}", "chip", analyser->at.part->name, "scope",
                             scope, "frames", (json_int_t)analyser->frames.steady_count, "missing",
                             missing_json(measurement), "doubt", measurement_doubt(measurement),
                             "figures", figures, "segments", segments_json(analyser));
    if (measurement->yardstick.hz > 0) {
        json_object_set_new(root, "clock_hz", json_real(measurement->yardstick.hz));
        json_object_set_new(root, "passed", json_boolean(measurement_passes(measurement)));
    }
    json_dumpf(root, stream, JSON_INDENT(2) | JSON_REAL_PRECISION(10));
    fputc('\n', stream);
    json_decref(root);
    free(scope);
}
