/* COMMON DRIVER, SEGMENT DRIVER and GENERAL PURPOSE PORT: the level on each output pin. */
#ifndef MODELS_DRIVERS_H
#define MODELS_DRIVERS_H

#include "models/part.h"
#include "models/settings.h"

struct chip_model;

typedef struct {
    /* Indices into the part's pins. The S pins are neighbours. */
    int first_segment;
    uint8_t commons[CCB_MAX_COMMONS], key_rows[MAX_KEY_ROWS], ports[MAX_PORTS];
    int clock_input;             /* an S pin that OC=1 takes, or -1 */
    bits128 in_duty[MAX_DUTIES]; /* part_segments_in(), by DT */
    uint8_t key_row_segments[MAX_KEY_ROWS], port_segments[MAX_PORTS]; /* S numbers, or 0 */

    /* These follow the settings. */
    bits128 segments; /* the pins that serve as S: bit 0 is S1 */
    unsigned ports_in_use;
    bool shows_pwm, shows_clock;
} output_pins;

void output_pins_find(output_pins *pins, const part_model *part);
void output_pins_assign(output_pins *pins, const part_model *part, const chip_settings *settings);

/* Writes the level of every output, at the index of its pin. */
void drivers_levels(const struct chip_model *chip, uint8_t levels[CCB_MAX_PINS]);
/* The edges until the frame or a port next moves a pin. */
int64_t drivers_edges_left(const struct chip_model *chip);

#endif
