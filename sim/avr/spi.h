/* The AVR's SPI as a master, edge by edge. It takes the place of simavr's, which hands over whole
 * bytes after a fixed delay and moves no pin. */
#ifndef SIM_AVR_SPI_H
#define SIM_AVR_SPI_H

#include <avr_spi.h>

#include "sim/avr/pins.h"

typedef struct {
    avr_t *avr;
    avr_spi_t *registers; /* NULL on an MCU without the SPI */
    spi_pins pins;
    bool busy;
    uint8_t control; /* SPCR, as the byte began */
    uint8_t sending, receiving, received;
    int step; /* the next: 0 starts the byte, and 1 to 16 are the edges of SCK */
    avr_cycle_count_t step_cycle, half_period;
    bool sck_active, mosi;
} spi_master;

/* The struct must stay where it is. */
void spi_attach(spi_master *spi, avr_t *avr);
/* Drops a byte that is under way. */
void spi_reset(spi_master *spi);
/* Takes the step that is due at `step_cycle`, while it is busy. */
void spi_step(spi_master *spi);
/* False if, with this value in SPCR, the pin is not the SPI's to drive. */
bool spi_output(const spi_master *spi, uint8_t control, mcu_pin pin, bool *level);

#endif
