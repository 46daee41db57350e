/* One simulation from its options to its report: what `ccbsim run`, `ccbsim replay` and ccbsim-avr
 * have in common.
 *
 *     session_settings settings = {0};              // parsed by the group session_options
 *     session *run = session_new(&settings, sim);   // the chips have been added
 *     if (run == NULL || !session_start(run))
 *         return session_abandon(run);
 *     ... drive `sim`; wait with session_run_until() ...
 *     return session_finish(run);
 *
 * Every failure is reported here. */
#ifndef SIM_REPORT_SESSION_H
#define SIM_REPORT_SESSION_H

#include <stdio.h>

#include "ccbsim.h"
#include "sim/panel/panel.h"
#include "sim/report/settings.h"
#include "sim/support/error.h"

typedef struct session session;

/* ---- Before the run: nothing is written yet ------------------------------------------------- */

/* Switches rules off, and loads the layouts, fonts and panels of the options. The settings and the
 * simulation outlive the session. NULL on failure. */
session *session_new(const session_settings *settings, ccb_sim *sim);
/* Loads a file that the input itself names. One given on the command line wins over it. */
bool session_load(session *run, ccb_chip *chip, chip_file kind, const char *path);
/* NULL if the chip has none. */
const struct panel *session_panel(const session *run, const ccb_chip *chip);
/* The caller has an observer of its own with this `watch`, whose work also counts when a long wait
 * is cut into slices. */
void session_also_watch(session *run, unsigned watch);
/* DO was not recorded, so the report gives the time of each read but no keys. */
void session_keys_unknown(session *run);

/* Opens the trace and the pictures. The chips and their names are final by now. */
bool session_start(session *run);

/* ---- The run -------------------------------------------------------------------------------- */

/* ccb_run_until() in slices, with session_poll() between them. A short step costs no more than
 * ccb_run_until(). False if the run has to stop: go on to session_finish(), which knows why. */
bool session_run_until(session *run, ccb_time time);
/* Draws the progress line when that is due. False after Ctrl-C, or once the trace cannot be
 * written. Call it now and then in a loop that calls the library directly. */
bool session_poll(session *run);
/* For the progress line's percentage: the part of the work that is done, from 0 to 1. */
void session_set_progress(session *run, double fraction);

/* Where text for people goes: standard output, standard error if the trace has taken that, or NULL
 * with --json. */
FILE *session_text_stream(const session *run);
/* Draws the chip's glass there, as it is now. */
void session_show(session *run, ccb_chip *chip);

/* Expectations. Failures of the same line are counted, and the first message is kept. */
void session_pass(session *run);
void session_fail(session *run, const char *file, int64_t line, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* A sentence for the report about the input as a whole. A repeat is dropped. */
void session_note(session *run, const char *format, ...) PRINTF_LIKE(2, 3);

/* ---- The end: both free the session, but not the simulation, and return the exit status ----- */

/* Puts the trace and the pictures in place, and prints the report. */
int session_finish(session *run);
/* For input that has proved unusable: no report, and older files stay as they were. Takes NULL. */
int session_abandon(session *run);

#endif
