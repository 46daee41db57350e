#include "sim/avr/spi.h"

enum { SPR = 0x03, CPHA = 0x04, CPOL = 0x08, MSTR = 0x10, DORD = 0x20, SPE = 0x40 }; /* SPCR */
enum { SPI2X = 0x01, WCOL = 0x40 };                                                  /* SPSR */
enum { LAST_EDGE = 16 };

static bool is_master(uint8_t control) {
    return (control & SPE) && (control & MSTR);
}

static void clear_flags(spi_master *spi) {
    avr_clear_interrupt(spi->avr, &spi->registers->spi);
    spi->avr->data[spi->registers->r_spsr] &= (uint8_t)~WCOL;
}

static uint8_t on_read_data(avr_t *avr, avr_io_addr_t address, void *user) {
    (void)avr;
    (void)address;
    spi_master *spi = user;
    clear_flags(spi);
    return spi->received;
}

static void on_write_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *user) {
    static const unsigned half_periods[] = {2, 8, 32, 64}; /* by SPR1 and SPR0, in cycles */
    (void)address;
    spi_master *spi = user;
    uint8_t *status = &avr->data[spi->registers->r_spsr];
    if (spi->busy) {
        *status |= WCOL;
        return;
    }
    clear_flags(spi);
    spi->control = avr->data[spi->registers->r_spcr];
    spi->busy = is_master(spi->control);
    spi->sending = value;
    spi->receiving = 0;
    spi->step = 0;
    spi->step_cycle = avr->cycle + 1;
    spi->half_period = half_periods[spi->control & SPR] >> (*status & SPI2X);
}

void spi_attach(spi_master *spi, avr_t *avr) {
    *spi = (spi_master){.avr = avr, .pins = spi_pins_of(avr)};
    if (spi->pins.sck.port)
        spi->registers = (avr_spi_t *)mcu_peripheral(avr, "spi");
    if (!spi->registers)
        return;
    int data = AVR_DATA_TO_IO(spi->registers->r_spdr);
    avr->io[data].r.c = on_read_data;
    avr->io[data].w.c = on_write_data;
    avr->io[data].r.param = avr->io[data].w.param = spi;
}

void spi_reset(spi_master *spi) {
    spi->busy = spi->sck_active = spi->mosi = false;
}

static uint8_t bit_mask(const spi_master *spi, int index) {
    return (uint8_t)(spi->control & DORD ? 0x01 << index : 0x80 >> index);
}

/* MOSI moves on one step and MISO is sampled on the next. CPHA delays both by a step. */
void spi_step(spi_master *spi) {
    int phase = spi->step - (spi->control & CPHA ? 1 : 0);
    if (phase >= 0 && phase < LAST_EDGE) {
        mcu_pin miso = spi->pins.miso;
        uint8_t mask = bit_mask(spi, phase / 2);
        if (phase % 2 == 0)
            spi->mosi = (spi->sending & mask) != 0;
        else if (spi->avr->data[miso.port->r_pin] >> miso.bit & 1)
            spi->receiving |= mask;
    }
    spi->sck_active = spi->step % 2 == 1;
    spi->step_cycle += spi->half_period;
    if (spi->step++ == LAST_EDGE) {
        spi->busy = false;
        spi->received = spi->receiving;
        avr_raise_interrupt(spi->avr, &spi->registers->spi);
    }
}

bool spi_output(const spi_master *spi, uint8_t control, mcu_pin pin, bool *level) {
    bool is_sck = is_same_pin(pin, spi->pins.sck);
    if (!is_master(control) || !(is_sck || is_same_pin(pin, spi->pins.mosi)))
        return false;
    *level = is_sck ? spi->sck_active != ((control & CPOL) != 0) : spi->mosi;
    return true;
}
