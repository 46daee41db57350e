/* The outputs of one chip, written a whole step at a time.
 *
 * A steady display takes the same few steps in every frame, and each moves most of the pins. So a
 * step from one set of levels to another is encoded once, and copied from then on. */
#ifndef SIM_TRACE_STEPS_H
#define SIM_TRACE_STEPS_H

#include "sim/trace/tape.h"

typedef struct step_writer step_writer;

/* For the scope's SOURCE_OUTPUT signals. The scope and the tape outlive the writer. */
step_writer *steps_new(const trace_scope *scope, trace_tape *tape);
void steps_free(step_writer *writer);

/* Takes the LCD supply for the steps that follow. Call it only when the supplies are read too, so
 * that along a ramp no output stands above its supply. */
void steps_read_rails(step_writer *writer);
/* Writes the outputs that have changed since the last call: at the first call, all of them.
 * `levels` are the chip's ccb_pin_levels(). */
void steps_write(step_writer *writer, ccb_time now, const uint8_t *levels);
/* The same as steps_write() for each of them. */
void steps_write_steady(step_writer *writer, const ccb_steady_steps *steady);

#endif
