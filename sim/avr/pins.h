/* The AVR's pins by name, and which lines of the chip they are wired to. */
#ifndef SIM_AVR_PINS_H
#define SIM_AVR_PINS_H

#include "sim/avr/mcu.h"

typedef struct {
    avr_ioport_t *port; /* NULL where nothing is wired */
    int bit;
} mcu_pin;

/* The lines that the AVR drives, in the order in which simultaneous changes reach the chip. */
typedef enum { OUTPUT_CL, OUTPUT_DI, OUTPUT_CE, OUTPUT_RES, OUTPUT_COUNT } output_line;

/* DO may go to MISO and to an interrupt pin at once. */
enum { MAX_DO_PINS = 2 };

typedef struct {
    mcu_pin outputs[OUTPUT_COUNT];
    mcu_pin do_pins[MAX_DO_PINS];
    int do_count;
    bool three_line; /* DI and DO are on one pin */
} wiring;

extern const char *const output_names[OUTPUT_COUNT];

/* "CE=10,CL=PB5,DI=A0". False after an error. */
bool wiring_parse(wiring *wires, const avr_t *avr, const char *map);
/* Wires the chips' side to match. False after an error. */
bool wiring_attach(const wiring *wires, ccb_sim *sim);

typedef struct {
    mcu_pin sck, mosi, miso;
} spi_pins;

/* All unwired on an MCU without the SPI. */
spi_pins spi_pins_of(const avr_t *avr);

static inline bool is_same_pin(mcu_pin a, mcu_pin b) {
    return a.port == b.port && a.bit == b.bit;
}

#endif
