/* Carries out the steps of a scenario.
 *
 * Before the real run they are rehearsed on a copy of the simulation, with each repeat cut to two
 * passes. Whatever the library would refuse thus comes out before anything is written, and no rule
 * of the library has to be repeated here. */
#ifndef SIM_SCENARIO_RUNNER_H
#define SIM_SCENARIO_RUNNER_H

#include "sim/report/session.h"
#include "sim/scenario/scenario.h"
#include "sim/scenario/step.h"
#include "sim/support/units.h"

enum { SEVERITIES = CCB_ERROR + 1 };

/* The last key read of a chip, as the host understood it. */
typedef struct {
    bool happened;
    bool idle_high;
    bool sleep_acknowledge;
    uint64_t keys;
} host_read;

struct runner {
    const char *file;
    ccb_sim *sim;
    session *session;
    const scenario_firmware *firmware; /* or NULL */
    double work;                       /* the statements of the whole run */

    bool rehearsing;
    bool in_second_pass;  /* rehearsal: of some repeat around this step */
    double time_left_out; /* rehearsal: by the passes that were cut */

    const step *step;
    ccb_chip *chip; /* the step's */
    int64_t steps_done;
    bool unusable; /* an error has been reported */

    /* Bit n of these stands for the chip with index n. */
    unsigned unsent;  /* the host's image has changed */
    unsigned updated; /* it has been sent since power came */

    bool separate_ce;
    bool idle_high;
    double bitrate;
    ccb_time mark;
    host_read reads[CCB_MAX_CHIPS];
    uint64_t expected[CCB_RULE_COUNT][SEVERITIES]; /* diagnostics that have been accounted for */
};

/* `run` has its first group of fields and `rehearsing` set. False if a step proved unusable. */
bool run_program(runner *run, const step *steps, size_t count);
/* The steps of the repeat that is the current step, `count` times. */
bool run_body(runner *run, int64_t count);

/* Reports an error on the current step's line, and ends the run. Returns false. */
bool give_up(runner *run, const char *format, ...) PRINTF_LIKE(2, 3);
/* Passes on the result of a library call, and gives up with its reason if it was refused. */
bool library_did(runner *run, bool done);

/* Periods are those of the step's chip. */
bool time_of(runner *run, duration span, ccb_time *time);
/* The moment that lies this far ahead, if a simulation can last that long. */
bool time_after(runner *run, duration span, ccb_time *time);
bool advance_to(runner *run, ccb_time time);
bool advance_by(runner *run, duration span);

/* Gives the current chip the CE line, if each has its own, and otherwise connects all. */
void route_ce(runner *run);
unsigned chip_bit(const runner *run);
bool awaits_power(const runner *run);
/* Sends the current chip's image now. */
bool send_image(runner *run);

/* The verdict on the current step's claim; the format says what was seen instead. Both return
 * true, because the run goes on. */
bool claim_holds(runner *run);
bool claim_fails(runner *run, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
