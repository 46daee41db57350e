/* The inside of a simulation, for the files of the library. Users have only ccbsim.h.
 *
 * Whatever changes a chip does so in three steps: board_catch_up(), the change, board_settle().
 * A public function then ends with kernel_publish(), so that observers see only settled states. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "models/chip.h"
#include "sim/bus.h"
#include "sim/conditions.h"
#include "sim/host.h"
#include "sim/log.h"
#include "sim/matrix.h"
#include "sim/supply.h"

enum { CHIP_NAME_BYTES = 64, INPUT_PINS = CCB_KI5 + 1 };

/* Indices into a part's pins, or -1. */
typedef struct {
    int lines[CCB_DO + 1];
    int inputs[INPUT_PINS];
    int supplies[SUPPLIES], vlcd0;
} input_pins;

/* A chip in its socket: the model, and all that is wired to it alone. */
struct ccb_chip {
    ccb_sim *sim;
    int index;
    char name[CHIP_NAME_BYTES];
    input_pins pins;
    bool ce_connected, was_addressed, external_clock_was_set;
    ccb_logic inputs[INPUT_PINS];
    ccb_time reset_fell;
    supply_ramp supplies[SUPPLIES];
    key_matrix matrix;
    condition_watch conditions;
    host_image host;

    ccb_time next_action; /* the chip or its wiring acts, whether or not anybody watches */
    ccb_time next_change; /* something changes that is watched */
    ccb_time next_ramp_step;

    uint8_t levels[CCB_MAX_PINS];
    chip_model model;
};

typedef struct {
    ccb_observer callbacks;
    bool in_use;
    bool is_open, has_just_opened; /* open: within its span */
} observer_slot;

/* Holds no pointer to itself but each chip's `sim`, so a copy is nearly a memcpy. */
struct ccb_sim {
    ccb_time now;
    ccb_time next_event; /* the earliest of the chips' times and next_span_edge */
    unsigned watch;      /* of all open observers */
    int chip_count;
    ccb_bus bus;
    ccb_host host;

    observer_slot observers[CCB_MAX_OBSERVERS];
    int observer_slots; /* none beyond these is in use */
    ccb_time next_span_edge;

    ccb_error error;
    ccb_chip chips[CCB_MAX_CHIPS];
    diagnostic_log log;
};

#define FOR_EACH_CHIP(chip, sim)                                                                   \
    for (ccb_chip * (chip) = (sim)->chips; (chip) < (sim)->chips + (sim)->chip_count; (chip)++)

#define FOR_EACH_OBSERVER(slot, sim)                                                               \
    for (observer_slot * (slot) = (sim)->observers;                                                \
         (slot) < (sim)->observers + (sim)->observer_slots; (slot)++)

static inline const ccb_part *part_of(const ccb_chip *chip) {
    return &chip->model.part->shown;
}

/* Sets ccb_last_error(). Returns false. */
bool refuse_call(ccb_sim *sim, const char *format, ...) PRINTF_FORMAT(2, 3);

/* ---- kernel.c ------------------------------------------------------------------------------- */

/* Gives the chip the clock edges that nobody has needed so far. */
static inline void board_catch_up(ccb_chip *chip) {
    chip_advance(&chip->model, chip->sim->now);
}

/* Carries a change through the key matrix, the clock and DO, and plans the chip's next events. */
void board_settle(ccb_chip *chip);
/* Settles all chips, after a change that they share. */
void board_settle_all(ccb_sim *sim);
/* Plans anew after a change of what is watched. */
void kernel_watch(ccb_sim *sim, unsigned watch);
/* False, with a refusal, if `duration` from now is beyond CCB_TIME_MAX. */
bool kernel_has_time(ccb_sim *sim, ccb_time duration);

/* ---- steady.c ------------------------------------------------------------------------------- */

/* Runs over the frames of a steady display, to `end` at the latest. False if there are none. */
bool steady_run(ccb_sim *sim, ccb_time end);

/* ---- observers.c ---------------------------------------------------------------------------- */

/* Tells the observers of the new diagnostics, and of what has changed. */
void kernel_publish(ccb_sim *sim);
void observers_tell_transfer(ccb_sim *sim, const ccb_transfer *transfer);
/* Opens and closes the observers whose span begins or has ended. */
void observers_follow_spans(ccb_sim *sim);

/* ---- pins.c --------------------------------------------------------------------------------- */

void input_pins_find(input_pins *pins, const ccb_part *part);

/* ---- clocks.c ------------------------------------------------------------------------------- */

/* An external clock that the user has not set is the one that the chip expects. */
void clocks_follow_settings(ccb_chip *chip);
void clocks_drive_pin(ccb_chip *chip, ccb_logic value);
/* When a clock on the pin counts as stopped, if no edge comes first. */
ccb_time clocks_pin_deadline(const ccb_chip *chip);
/* The chip needs its clock, and gets no edges. */
bool clocks_stand_still(const ccb_chip *chip);

#endif
