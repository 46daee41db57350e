/* A simulation and its chips: making, copying and naming them. */
#include "sim/board.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool refuse_call(ccb_sim *sim, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sim->error.message, sizeof sim->error.message, format, arguments);
    va_end(arguments);
    sim->error.line = 0;
    return false;
}

const ccb_error *ccb_last_error(const ccb_sim *sim) {
    return &sim->error;
}

/* Most of the memory is for chips and log entries that never come, and is never touched. */
ccb_sim *ccb_new(void) {
    ccb_sim *sim = malloc(sizeof *sim);
    if (!sim)
        return NULL;
    memset(sim, 0, offsetof(ccb_sim, chips));
    sim->next_event = sim->next_span_edge = CCB_NEVER;
    bus_init(&sim->bus);
    host_init(&sim->host);
    log_init(&sim->log);
    return sim;
}

ccb_sim *ccb_copy(const ccb_sim *sim) {
    ccb_sim *copy = malloc(sizeof *copy);
    if (!copy)
        return NULL;
    memcpy(copy, sim, offsetof(ccb_sim, chips) + (size_t)sim->chip_count * sizeof(ccb_chip));
    log_copy(&copy->log, &sim->log);
    FOR_EACH_CHIP (chip, copy)
        chip->sim = copy;
    memset(copy->observers, 0, sizeof copy->observers);
    observers_follow_spans(copy);
    return copy;
}

void ccb_free(ccb_sim *sim) {
    free(sim);
}

/* ---- Chips ---------------------------------------------------------------------------------- */

static const ccb_chip *find_chip(ccb_sim *sim, const char *name) {
    FOR_EACH_CHIP (chip, sim) {
        if (strcmp(chip->name, name) == 0)
            return chip;
    }
    return NULL;
}

ccb_chip *ccb_add_chip(ccb_sim *sim, const char *part_name) {
    const ccb_part *part = ccb_find_part(part_name);
    if (!part) {
        refuse_call(sim, "there is no chip '%.60s'", part_name ? part_name : "");
        return NULL;
    }
    if (sim->chip_count == CCB_MAX_CHIPS) {
        refuse_call(sim, "a board can have at most %d chips", CCB_MAX_CHIPS);
        return NULL;
    }
    ccb_chip *chip = &sim->chips[sim->chip_count];
    memset(chip, 0, sizeof *chip);
    chip->sim = sim;
    chip->index = sim->chip_count;
    snprintf(chip->name, sizeof chip->name, "%s", part->name);
    for (int number = 2; find_chip(sim, chip->name); number++)
        snprintf(chip->name, sizeof chip->name, "%s_%d", part->name, number);
    sim->chip_count++;

    chip_init(&chip->model, part_model_of(part), sim->now);
    input_pins_find(&chip->pins, part);
    chip->inputs[CCB_RES] = CCB_1;
    chip->inputs[CCB_OSC] = CCB_Z;
    chip->matrix.has_diodes = true;
    host_image_init(chip);
    bus_add_chip(chip);
    return chip;
}

int ccb_chip_count(const ccb_sim *sim) {
    return sim->chip_count;
}

ccb_chip *ccb_chip_at(ccb_sim *sim, int index) {
    return index >= 0 && index < sim->chip_count ? &sim->chips[index] : NULL;
}

int ccb_chip_index(const ccb_chip *chip) {
    return chip->index;
}

ccb_sim *ccb_chip_sim(const ccb_chip *chip) {
    return chip->sim;
}

const ccb_part *ccb_chip_part(const ccb_chip *chip) {
    return part_of(chip);
}

const char *ccb_chip_name(const ccb_chip *chip) {
    return chip->name;
}

bool ccb_set_chip_name(ccb_chip *chip, const char *name) {
    size_t length = strlen(name);
    if (length == 0 || length >= CHIP_NAME_BYTES)
        return refuse_call(chip->sim, "a chip's name has 1 to %d bytes", CHIP_NAME_BYTES - 1);
    const ccb_chip *namesake = find_chip(chip->sim, name);
    if (namesake && namesake != chip)
        return refuse_call(chip->sim, "another chip is called '%s' already", name);
    memmove(chip->name, name, length + 1);
    return true;
}

/* ---- Layouts and fonts ---------------------------------------------------------------------- */

static bool is_untouched(ccb_chip *chip, const char *what) {
    return !chip->was_addressed ||
           refuse_call(chip->sim, "a %s has to be loaded before the chip's first transfer", what);
}

bool ccb_load_layout(ccb_chip *chip, const char *text, size_t size) {
    chip_model *model = &chip->model;
    if (!part_of(chip)->layout)
        return refuse_call(chip->sim, "the %s takes instructions, and has no layout",
                           part_of(chip)->name);
    return is_untouched(chip, "layout") &&
           layout_read(&model->segments.layout, model->part, text, size, &chip->sim->error);
}

bool ccb_load_font(ccb_chip *chip, const char *text, size_t size) {
    if (!part_of(chip)->digits)
        return refuse_call(chip->sim, "the %s has no character generator, and takes no font",
                           part_of(chip)->name);
    return is_untouched(chip, "font") &&
           font_read_bdf(&chip->model.dots.font, text, size, &chip->sim->error);
}
