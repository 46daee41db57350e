/* The glass. It lets a copy of the chip run for a frame, and judges each crossing of a COM and an S
 * pin by the RMS of their difference. It is told which pins it is wired to, and reads no latch. */
#include <math.h>
#include <string.h>

#include "models/utf8.h"
#include "sim/board.h"

/* A liquid crystal needs about this much to turn at all. */
#define LEAST_VOLTS 1.0

enum { MAX_STEPS = 2 * CCB_MAX_COMMONS };

/* The steps of a frame are equally long, so one sample of each is exact. */
typedef struct {
    int steps;
    uint8_t levels[MAX_STEPS][CCB_MAX_PINS];
} frame_samples;

/* An instruction is finished first. The frame before the sampled one fills the segment latch. The
 * blink stands still, so that a segment is either lit or not. */
static void sample_frame(chip_model *model, frame_samples *frame) {
    const chip_family *family = model->part->family;
    while (family->run && family->edges_left(model) != NO_EDGE) {
        family->run(model, family->edges_left(model));
        chip_apply(model);
    }
    frame->steps = model->settings.drivers_low ? 0 : model->frame.steps;
    if (frame->steps > 0)
        family->run_frame(model, divider_edges_to(&model->frame, 0) + model->settings.frame_cycles);
    for (int step = 0; step < frame->steps; step++) {
        memset(frame->levels[step], 0, CCB_MAX_PINS);
        drivers_levels(model, frame->levels[step]);
        family->run_frame(model, model->frame.length);
    }
}

/* The RMS across a segment that is on, or off, as a fraction of the supply. `step` is the level of
 * an unselected common: one over the bias. */
static double rms_of(bool on, int commons, double step) {
    double selected = on ? 1 : 1 - 2 * step;
    return commons > 1 ? sqrt((selected * selected + (commons - 1) * step * step) / commons) : on;
}

/* Duty and bias are those that COM1 shows. */
static void set_threshold(ccb_glass *glass, const ccb_chip *chip, const frame_samples *frame,
                          double span) {
    const ccb_limits *limits = &part_of(chip)->limits;
    glass->commons = frame->steps / 2;
    double step = glass->commons > 1 ? frame->levels[2][chip->model.outputs.commons[0]] : 0;
    double on = rms_of(true, glass->commons, step / CCB_LEVEL_HIGH);
    double off = rms_of(false, glass->commons, step / CCB_LEVEL_HIGH);
    glass->threshold = (float)((on + off) / 2 * span);
    glass->full_scale =
        (float)(on * (limits->vlcd_typ_mv ? limits->vlcd_typ_mv : limits->vdd_typ_mv) / 1e3);
}

static void judge_common(ccb_glass *glass, const ccb_chip *chip, const frame_samples *frame,
                         int common, double span) {
    const output_pins *pins = &chip->model.outputs;
    uint16_t squares[CCB_MAX_SEGMENTS] = {0};
    for (int step = 0; step < frame->steps; step++) {
        const uint8_t *segments = frame->levels[step] + pins->first_segment;
        int level = frame->levels[step][pins->commons[common - 1]];
        for (int i = 0; i < CCB_MAX_SEGMENTS; i++)
            squares[i] = (uint16_t)(squares[i] + (level - segments[i]) * (level - segments[i]));
    }
    float scale = (float)(span / CCB_LEVEL_HIGH / sqrt(frame->steps));
    float threshold = span < LEAST_VOLTS ? INFINITY : glass->threshold;
    for (int segment = 1; segment <= part_of(chip)->segments; segment++) {
        float rms = glass->wired[segment] ? scale * sqrtf(squares[segment - 1]) : 0;
        glass->rms[segment][common] = rms;
        glass->lit[segment][common] = rms > threshold;
        glass->lit_count += rms > threshold;
    }
}

/* COM2 and the commons after it are the rows of the characters. */
static void read_text(ccb_glass *glass, const character_rom *font) {
    char *end = glass->text;
    for (int digit = 0; digit < DIGITS; digit++) {
        dot_pattern dots = 0;
        dot_pattern visible = 0;
        for (int dot = 0; dot < (glass->commons - 1) * DOT_COLUMNS; dot++) {
            int segment = digit * DOT_COLUMNS + dot % DOT_COLUMNS + 1;
            dots |= (dot_pattern)glass->lit[segment][dot / DOT_COLUMNS + 2] << dot;
            visible |= (dot_pattern)glass->wired[segment] << dot;
        }
        end += encode_utf8(font_recognise(font, dots, visible), end);
    }
}

static void explain_dark(const ccb_chip *chip, const chip_model *model, double span,
                         sentence *out) {
    static const char *const states[] = {"low", "", "floating", "unknown (X)"};
    bool is_driven = !model->settings.drivers_low;
    if (!model->powered)
        sentence_add(out, "no power: VDD is %g V", supply_microvolts(chip, CCB_VDD) / 1e6);
    else if (!model->reset_pin_high)
        sentence_add(out, "%s is %s", part_of(chip)->pins[chip->pins.inputs[CCB_RES]].name,
                     states[chip->inputs[CCB_RES]]);
    else if (is_driven && clocks_stand_still(chip))
        sentence_put(out, model->clock.use_external ? "OC=1, and the external clock is stopped"
                                                    : "the oscillator is stopped");
    else if (is_driven && span < LEAST_VOLTS)
        sentence_add(out, "VLCD is %g V, which leaves %.3g V across the glass",
                     supply_microvolts(chip, CCB_VLCD) / 1e6, span);
    else
        model->part->family->explain_dark(model, out);
}

void ccb_look(ccb_chip *chip, ccb_glass *glass) {
    const ccb_part *part = part_of(chip);
    board_catch_up(chip);
    chip_model model = chip->model;
    frame_samples frame;
    frame.steps = 0;
    if (!clocks_stand_still(chip))
        sample_frame(&model, &frame);

    memset(glass, 0, sizeof *glass);
    for (int segment = 1; segment <= part->segments; segment++)
        glass->wired[segment] = bits_get(model.outputs.segments, segment - 1, 1);
    double span = fmax(supply_lcd_high_uv(chip) - supply_microvolts(chip, CCB_VLCD4), 0) / 1e6;
    set_threshold(glass, chip, &frame, span);
    for (int common = 1; common <= glass->commons; common++)
        judge_common(glass, chip, &frame, common, span);

    if (part->digits)
        read_text(glass, &model.dots.font);
    if (glass->lit_count == 0) {
        sentence out = sentence_in(glass->dark, sizeof glass->dark);
        explain_dark(chip, &model, span, &out);
    }
}

bool ccb_is_lit(ccb_chip *chip, int segment, int common) {
    ccb_glass glass;
    ccb_look(chip, &glass);
    return segment >= 1 && segment <= CCB_MAX_SEGMENTS && common >= 1 &&
           common <= CCB_MAX_COMMONS && glass.lit[segment][common];
}
