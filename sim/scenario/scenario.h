/* Scenarios: read, checked as a whole, and then run. docs/scenarios.md describes the language.
 *
 *     scenario *script = scenario_read(input_open(path), sim);     // adds the chips
 *     session *run = script ? session_new(&settings, sim) : NULL;
 *     if (run && scenario_check(script, run, NULL) && session_start(run) &&
 *         scenario_run(script))
 *         status = session_finish(run);
 *     else
 *         status = session_abandon(run);
 *     scenario_free(script);
 *
 * Every failure is reported here, with its file and line. */
#ifndef SIM_SCENARIO_SCENARIO_H
#define SIM_SCENARIO_SCENARIO_H

#include "ccbsim.h"
#include "sim/report/session.h"
#include "sim/support/input.h"

typedef struct scenario scenario;

/* Something else that drives the bus while the scenario works the keys and judges the result. All
 * waiting goes through it, and the statements of a host (send, read, set, print, power...) are
 * refused. */
typedef struct {
    /* Runs the board up to `time`, or a little beyond. False ends the run early. */
    bool (*advance)(void *user, ccb_time time);
    void *user;
} scenario_firmware;

/* Adds the scenario's chips to `sim`. If `sim` has chips already, the scenario need name none, and
 * those that it names have to be the same. Closes the input. NULL on failure, or if `in` is NULL.
 */
scenario *scenario_read(input *in, ccb_sim *sim);
/* Loads the files that the scenario names, and checks every statement, without moving the
 * simulation. `firmware` is NULL if the scenario is the host, and is copied otherwise. */
bool scenario_check(scenario *script, session *run, const scenario_firmware *firmware);
/* Runs it to its end, or until the session or the firmware stops it. False if a statement
 * proved unusable after all. */
bool scenario_run(const scenario *script);
/* Takes NULL. */
void scenario_free(scenario *script);

#endif
