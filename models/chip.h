/* A chip: the blocks of the datasheets' block diagrams, put together.
 *
 * The clock, the bus interface, the dividers, the key scan and the output drivers are the same in
 * every chip. What a write means is the business of its family: the segment drivers (segment/), or
 * the LC75812 (lc75812/). A family boils its state down to chip_settings for the shared blocks.
 *
 * A chip does nothing by itself. Its owner calls chip_advance() before it changes an input, and no
 * later than chip_next_action(). The dividers jump, so a steady display costs nothing. */
#ifndef MODELS_CHIP_H
#define MODELS_CHIP_H

#include <string.h>

#include "models/divider.h"
#include "models/drivers.h"
#include "models/interface.h"
#include "models/lc75812/dot_matrix.h"
#include "models/part.h"
#include "models/segment/segment_driver.h"
#include "models/settings.h"

typedef enum { DID_NOTHING, WROTE_MEMORY, WROTE_SETTINGS } work_done;

/* A plain struct: a copy of it is a snapshot. */
typedef struct chip_model {
    const part_model *part;
    output_pins outputs;

    bool powered;
    bool ce_high, reset_pin_high;
    unsigned key_inputs;
    ccb_time counted; /* the edges up to this time have had their effect */
    unsigned changed; /* CCB_WATCH_*, gathered until the owner clears it */

    clock_generator clock;
    serial_interface bus;
    chip_settings settings;
    divider frame, blink, pwm, clock_output;
    key_scan scan;
    union {
        segment_driver segments;
        dot_matrix dots;
    };
} chip_model;

/* A write, as CE falls. */
typedef struct {
    bits128 data;
    int count;
    double clock_hz;
    const reporter *to;
} write_transfer;

/* An entry that a family has no use for is NULL. */
struct chip_family {
    void (*init)(chip_model *chip);
    /* The supply has gone. */
    void (*forget)(chip_model *chip);
    void (*assume_running)(chip_model *chip);
    void (*derive_settings)(const chip_model *chip, chip_settings *settings);

    /* Calls chip_apply() if anything has changed. Returns the `format` for `describe`. */
    int (*write)(chip_model *chip, const write_transfer *write);
    void (*describe)(const chip_model *chip, bits128 data, int count, int format, sentence *out);

    /* Work that takes clock cycles. `run` gets no more edges than `edges_left` gave, and says
     * what it has done. */
    int64_t (*edges_left)(const chip_model *chip);
    work_done (*run)(chip_model *chip, int64_t edges);

    /* Advances the frame divider, and says whether a step has ended. */
    bool (*run_frame)(chip_model *chip, int64_t edges);
    /* The frame divider is held. */
    void (*hold_frame)(chip_model *chip);
    /* The S pins that are on in the present slot: bit 0 is S1. */
    bits128 (*slot_segments)(const chip_model *chip);

    /* The rules undefined-memory and unknown-glyph. `to` may be NULL, as for complain(). */
    bool (*shows_undefined)(const chip_model *chip, const reporter *to);
    bool (*shows_unknown_glyph)(const chip_model *chip, const reporter *to);
    void (*explain_dark)(const chip_model *chip, sentence *out);
    bool (*probe)(const chip_model *chip, int index, ccb_probe *probe);
};

void chip_init(chip_model *chip, const part_model *part, ccb_time now);
/* Makes the shared blocks follow the family's state. */
void chip_apply(chip_model *chip);

/* ---- Inputs. After any of them, and after an action, the owner calls chip_gate_clock(). ----- */

void chip_set_power(chip_model *chip, bool powered);
void chip_set_reset_pin(chip_model *chip, bool high);
void chip_ce_rises(chip_model *chip);
/* Returns the format of a write, or -1. */
int chip_ce_falls(chip_model *chip, double clock_hz, const reporter *to);
void chip_gate_clock(chip_model *chip, ccb_time now);

/* ---- Time. True if the key scan or an instruction has acted. -------------------------------- */

bool chip_run(chip_model *chip, int64_t edges);

static inline bool chip_advance(chip_model *chip, ccb_time time) {
    if (time <= chip->counted)
        return false;
    chip->counted = time;
    int64_t edges = clock_take_edges(&chip->clock, time);
    return edges > 0 && chip_run(chip, edges);
}

int64_t chip_edges_to_action(const chip_model *chip);

static inline ccb_time chip_next_action(const chip_model *chip) {
    return clock_edge_time(&chip->clock, chip_edges_to_action(chip));
}

/* When a divider or the clock next changes something in `watch`. */
ccb_time chip_next_change(const chip_model *chip, unsigned watch);

/* ---- Outputs -------------------------------------------------------------------------------- */

transfer_role chip_role_for(const chip_model *chip, int address);
bool chip_pulls_do(const chip_model *chip);

/* The KS pins that are high: bit 0 is KS1. */
static inline unsigned chip_key_rows(const chip_model *chip) {
    return key_scan_rows(&chip->scan, &chip->part->scan, chip->settings.standby_rows);
}

bool chip_probe(const chip_model *chip, int index, ccb_probe *probe);

/* Returns true. Inline, because a trace reads every probe at every edge of the bus. */
static inline bool probe_set(ccb_probe *probe, const char *name, int width, uint64_t value) {
    *probe = (ccb_probe){.width = width, .value = {value}};
    memcpy(probe->name, name, strlen(name) + 1);
    return true;
}

#endif
