/* The AVR: a simavr core with its program, counted in the board's time. */
#ifndef SIM_AVR_MCU_H
#define SIM_AVR_MCU_H

#include <avr_ioport.h>
#include <sim_avr.h>

#include "ccbsim.h"
#include "sim/avr/image.h"

#define MCU_MIN_HZ 1000
#define MCU_MAX_HZ 100000000

/* `file` is the image's, for messages. NULL, after an error, if simavr has no such MCU or the image
 * does not fit it. */
avr_t *mcu_new(const char *name, uint32_t hz, const firmware_image *image, const char *file);
/* Takes NULL. */
void mcu_free(avr_t *avr);

/* When a cycle starts, and the first cycle that does not start before a time. */
ccb_time mcu_time_of(const avr_t *avr, avr_cycle_count_t cycle);
avr_cycle_count_t mcu_cycle_at(const avr_t *avr, ccb_time time);

/* A sleeping core jumps from one of its timers to the next. This keeps it from passing `cycle`. */
void mcu_limit_sleep(avr_t *avr, avr_cycle_count_t cycle);
/* One instruction, or one stretch of sleep. The caller keeps `asleep` from step to step. */
void mcu_step(avr_t *avr, bool *asleep);
/* Whether it has crashed, or sleeps with interrupts off. */
bool mcu_has_stopped(const avr_t *avr);
/* "it wrote outside its RAM". NULL unless it has crashed. */
const char *mcu_crash_cause(const avr_t *avr);

/* The first peripheral of a kind ("spi", "extint"), or NULL. */
avr_io_t *mcu_peripheral(const avr_t *avr, const char *kind);
/* NULL if there is no such port. */
avr_ioport_t *mcu_port(const avr_t *avr, char letter);

#endif
