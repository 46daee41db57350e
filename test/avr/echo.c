/* Test firmware for an LC75854: lights D1, D10 and D19, and after each key read the display bits
 * that have the numbers of the keys. The bytes follow the datasheet's "Serial Data Input" figures.
 *
 *     CE PB2, CL PB5, DI PB3, DO PB4 and PD2 (INT0)
 *
 * -DBUS and -DWAIT choose from the enums below. SPI_CONTROL and SPI_STATUS go to SPCR and SPSR. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <util/delay.h>

enum { BIT_BANGED, SPI_POLLED, SPI_INTERRUPT };
enum { POLL, FALLING_EDGE, LOW_LEVEL, PIN_CHANGE };

#ifndef BUS
#define BUS SPI_POLLED
#endif
#ifndef WAIT
#define WAIT POLL
#endif
#ifndef SPI_CONTROL
#define SPI_CONTROL (_BV(DORD) | _BV(SPR0))
#endif
#ifndef SPI_STATUS
#define SPI_STATUS 0
#endif
#ifndef ENABLE_DELAY_MS
#define ENABLE_DELAY_MS 0
#endif

static const int bus = BUS, waiting = WAIT;
static volatile bool byte_done, requested;

ISR(SPI_STC_vect) {
    byte_done = true;
}

ISR(INT0_vect) {
    EIMSK = 0;
    requested = true;
}

ISR(PCINT2_vect) {
    PCICR = 0;
    requested = true;
}

static void sleep_until(volatile bool *flag) {
    cli();
    while (!*flag) {
        sei();
        sleep_cpu();
        cli();
    }
    *flag = false;
    sei();
}

static uint8_t in_wire_order(uint8_t byte) {
    uint8_t reversed = 0;
    for (int i = 0; i < 8; i++)
        reversed = (uint8_t)(reversed << 1 | (byte >> i & 1));
    return SPCR & _BV(DORD) ? byte : reversed;
}

static uint8_t bit_bang(uint8_t byte) {
    for (int i = 0; i < 8; i++) {
        PORTB = (uint8_t)((PORTB & ~_BV(PB3)) | (byte & 1) << PB3);
        _delay_us(1);
        PINB = _BV(PB5); /* toggles CL */
        _delay_us(1);
        byte = (uint8_t)(byte >> 1 | (PINB >> PB4 & 1) << 7);
        PINB = _BV(PB5);
    }
    return byte;
}

static uint8_t exchange(uint8_t byte) {
    if (bus == BIT_BANGED)
        return bit_bang(byte);
    SPDR = in_wire_order(byte);
    if (bus == SPI_INTERRUPT)
        sleep_until(&byte_done);
    else
        loop_until_bit_is_set(SPSR, SPIF);
    return in_wire_order(SPDR);
}

/* Sends the low bytes of `data` and then zeros, with `last` at the end. Returns the first four
 * bytes that come back. */
static uint32_t transfer(uint8_t address, int count, uint32_t data, uint8_t last) {
    uint32_t answer = 0;
    exchange(address);
    PORTB |= _BV(PB2);
    for (int i = 0; i < count; i++, data >>= 8) {
        uint32_t byte = exchange(i == count - 1 ? last : (uint8_t)data);
        answer |= i < 4 ? byte << 8 * i : 0;
    }
    PORTB &= (uint8_t)~_BV(PB2);
    return answer;
}

static void show(uint32_t bits) {
    transfer(0x42, 7, bits, 0x00);
    transfer(0x42, 7, 0, 0x80);
    transfer(0x42, 7, 0, 0x40);
    transfer(0x42, 7, 0, 0xC0);
}

/* The bits of a read have moved DO, so each flag is cleared before its interrupt is enabled. */
static void wait_for_request(void) {
    if (waiting == POLL) {
        loop_until_bit_is_clear(PIND, PD2);
        return;
    }
    EICRA = waiting == FALLING_EDGE ? _BV(ISC01) : 0;
    PCMSK2 = _BV(PCINT18);
    EIFR = _BV(INTF0);
    PCIFR = _BV(PCIF2);
    _delay_ms(ENABLE_DELAY_MS);
    if (waiting == PIN_CHANGE)
        PCICR = _BV(PCIE2);
    else
        EIMSK = _BV(INT0);
    sleep_until(&requested);
}

int main(void) {
    PORTD = _BV(PD2);
    if (bus != BIT_BANGED)
        SPCR = _BV(SPE) | _BV(MSTR) | SPI_CONTROL | (bus == SPI_INTERRUPT ? _BV(SPIE) : 0);
    SPSR = SPI_STATUS;
    DDRB = _BV(PB2) | _BV(PB3) | _BV(PB5);
    sleep_enable();
    show(0x040201);
    for (;;) {
        wait_for_request();
        uint32_t answer = transfer(0x43, 4, 0, 0);
        show((SPCR & _BV(CPOL) ? answer : answer >> 1) & 0x3FFFFFFF);
    }
}
