/* The test bench of the regression: one chip on a board, driven through ccbsim.h. */
#ifndef SIM_CHECK_BENCH_H
#define SIM_CHECK_BENCH_H

#include "sim/check/ledger.h"
#include "sim/check/words.h"
#include "sim/measure/analyser.h"

struct bench {
    /* For one pass over a datasheet. */
    const struct datasheet *sheet;
    const ccb_part *part;
    const char *layout; /* in place of the built-in one, or NULL */
    int corner;
    struct ledger *ledger;
    size_t next_figure;

    /* For one board. */
    ccb_sim *sim;
    ccb_chip *chip;
    double hz;
    const struct drive_mode *drive;
    phrase modes;          /* the drive and the clock, where the figure's name needs them */
    phrase refusal;        /* of the library; it fails the figure */
    struct words settings; /* for the LC75812, whose instructions the bench encodes itself */

    /* For one stretch of listening. */
    int observer;
    uint8_t levels[CCB_MAX_PINS];
    unsigned levels_seen[CCB_MAX_PINS]; /* bit n is level n */
    double highest_volts[CCB_MAX_PINS];
    struct analyser analyser;
};

enum { MAX_TRANSFERS = 16 };

struct refresh {
    int count;
    ccb_transfer transfers[MAX_TRANSFERS];
};

/* A new board with the power on and the usual settings, of which nothing has been sent yet. The
 * arguments are indices into the datasheet's clocks and drives. */
void bench_start(struct bench *bench, int clock, int drive);
void bench_stop(struct bench *bench);
/* Passes on the result of a call to the library. */
bool bench_require(struct bench *bench, bool accepted);

/* "OC=1 D1-56=0", or NULL. They reach the chip with bench_update(). */
void bench_set(struct bench *bench, const char *settings);
/* Sets bits such as "W10-15" to a number, the first of them to its lowest bit. */
void bench_set_number(struct bench *bench, const char *bits, unsigned number);
/* Sets all display data to 1. */
void bench_light_all(struct bench *bench);
void bench_update(struct bench *bench);
/* bench_set() and bench_update(). */
void bench_apply(struct bench *bench, const char *settings);
/* bench_update(), which also gives the transfers that it made. */
void bench_keep_update(struct bench *bench, struct refresh *refresh);

/* Instructions of the LC75812, as hexadecimal bytes with commas between the transfers. ccb_send()
 * does not wait for the chip, so this waits after each for the longest that one can take. */
void bench_execute(struct bench *bench, const char *transfers);
/* One of them, with no wait. */
void bench_send(struct bench *bench, const char *hex);

/* One step of a transfer that is clocked bit by bit. It comes after a microsecond. */
void bench_drive(struct bench *bench, ccb_line line, bool high);

ccb_time bench_cycles(const struct bench *bench, double cycles);
void bench_wait(struct bench *bench, double cycles);
/* To the next rising edge of the chip's clock, if that runs. */
void bench_wait_for_edge(struct bench *bench);
/* The index of a pin. One that the part lacks fails the figure. */
int bench_pin(struct bench *bench, const char *name);
bool bench_is_high(struct bench *bench, const char *pin);

/* Enters a figure in the ledger, under its name and the bench's modes. */
void bench_record(struct bench *bench, const char *heading, ccb_grade grade, phrase name,
                  phrase expected, phrase measured);

#endif
