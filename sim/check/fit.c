#include "sim/check/fit.h"

#include <math.h>
#include <stdlib.h>

/* What the rounding of a dump's times and voltages can explain. */
static const double SLACK_CYCLES = 0.5;
static const double SLACK_ONE_IN = 0.02;
static const double SLACK_SWING = 0.002;
static const double SLACK_PWM_WIDTH = 0.0004; /* under one cycle of the slowest PWM */
static const double SLACK_CLOCK_WIDTH = 0.02;

enum { PWM_WIDTHS = 64 };

static void offer(struct fit *fit, double figure, ccb_grade grade) {
    if (fit->judged && fabs(figure - fit->measured) >= fabs(fit->nearest - fit->measured))
        return;
    fit->judged = true;
    fit->nearest = figure;
    fit->grade = grade;
}

static bool has_duty(const struct datasheet *sheet, unsigned drives, int commons) {
    for (int i = 0; i < MAX_DRIVES && sheet->drives[i].name; i++) {
        if (table_covers(drives, i) && sheet->drives[i].waveform->commons == commons)
            return true;
    }
    return false;
}

/* A frame has to be one of its own duty, if the chip has that duty at all. */
static void offer_periods(struct fit *fit, const struct datasheet *sheet, table_result shows,
                          int commons) {
    bool any_duty = !has_duty(sheet, EVERY_DRIVE, commons);
    for (const struct table *table = sheet->tables; table->heading; table++) {
        if (table->shows != shows || !(any_duty || has_duty(sheet, table->drives, commons)))
            continue;
        for (int row = 0; row < MAX_TABLE_ROWS && table->rows[row].key; row++)
            offer(fit, strtod(table->rows[row].expected, NULL), table->grade);
    }
}

/* Each has to be one of the measured duty and bias, as far as the chip has those. */
static void offer_drives(struct fit *fit, const struct datasheet *sheet,
                         const struct finding *finding) {
    const struct waveform *best = sheet->drives[0].waveform;
    for (int i = 1; i < MAX_DRIVES && sheet->drives[i].name; i++) {
        const struct waveform *other = sheet->drives[i].waveform;
        int gain = abs(best->commons - finding->commons) - abs(other->commons - finding->commons);
        if (gain > 0 || (gain == 0 && other->bias == finding->bias))
            best = other;
    }
    const double figures[FIGURE_KINDS] = {[FIGURE_DUTY] = best->commons,
                                          [FIGURE_BIAS] = best->bias,
                                          [FIGURE_RMS_ON] = best->rms_on,
                                          [FIGURE_RMS_OFF] = best->rms_off,
                                          [FIGURE_DC] = 0};
    offer(fit, figures[finding->kind], CCB_GRADE_DATASHEET);
}

static void offer_figures(struct fit *fit, const struct datasheet *sheet,
                          const struct finding *finding) {
    const struct key_scan *keys = &sheet->keys;
    switch (finding->kind) {
    case FIGURE_FRAME:
        offer_periods(fit, sheet, SHOWS_FRAME, finding->commons);
        break;
    case FIGURE_BLINK:
        offer_periods(fit, sheet, SHOWS_BLINK, 0);
        break;
    case FIGURE_PWM_PERIOD:
        offer_periods(fit, sheet, SHOWS_PWM_PERIOD, 0);
        break;
    case FIGURE_CLOCK_PERIOD:
        offer_periods(fit, sheet, SHOWS_CLOCK_PERIOD, 0);
        break;
    case FIGURE_PWM_WIDTH:
        for (int width = 1; sheet->pwm_heading && width <= PWM_WIDTHS; width++)
            offer(fit, (double)width / PWM_WIDTHS, CCB_GRADE_DATASHEET);
        break;
    case FIGURE_CLOCK_WIDTH:
        offer(fit, 0.5, CCB_GRADE_DATASHEET);
        break;
    case FIGURE_KEY_PULSE:
        offer(fit, keys->pulse, keys->shape_grade);
        break;
    case FIGURE_KEY_PERIOD:
        offer(fit, keys->pass, CCB_GRADE_DATASHEET);
        break;
    case FIGURE_REQUEST:
        offer(fit, keys->request, CCB_GRADE_DATASHEET);
        break;
    case FIGURE_RETRY:
        offer(fit, keys->retry, CCB_GRADE_DATASHEET);
        break;
    default:
        offer_drives(fit, sheet, finding);
    }
}

struct fit fit_finding(const struct yardstick *yardstick, const struct finding *finding) {
    figure_unit unit = figure_unit_of(finding->kind);
    double scale = unit == UNIT_TIME ? yardstick->hz / (double)CCB_S : 1;
    struct fit fit = {.measured = finding->value * scale};
    offer_figures(&fit, yardstick->sheet, finding);

    const double slack[] = {
        [UNIT_TIME] = SLACK_CYCLES + finding->margin * scale + yardstick->tolerance * fit.nearest,
        [UNIT_ONE_IN] = SLACK_ONE_IN,
        [UNIT_SWING] = SLACK_SWING,
        [UNIT_PERIOD] = finding->kind == FIGURE_PWM_WIDTH ? SLACK_PWM_WIDTH : SLACK_CLOCK_WIDTH,
    };
    fit.fits = fit.judged && fabs(fit.measured - fit.nearest) < slack[unit];
    fit.grade = datasheet_grade(yardstick->sheet, fit.grade);
    return fit;
}
