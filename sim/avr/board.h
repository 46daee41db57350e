/* The AVR and the chips, wired together and kept in step. */
#ifndef SIM_AVR_BOARD_H
#define SIM_AVR_BOARD_H

#include "sim/avr/pins.h"
#include "sim/report/timeline.h"

typedef struct avr_board avr_board;

typedef struct {
    ccb_sim *sim;
    session *run;
    timeline *story;
    const char *file; /* the firmware's, for messages */
} board_surroundings;

/* The board has to outlive the core. */
avr_board *board_new(avr_t *avr, const wiring *wires, board_surroundings around);
/* Takes NULL. */
void board_free(avr_board *board);

/* Runs both up to `time`. The chips go on even if the firmware has stopped. False if the session
 * ends the run. */
bool board_advance(avr_board *board, ccb_time time);
/* Tells of unfinished serial output, and of pins that the firmware gave the wrong direction. */
void board_finish(avr_board *board);

#endif
