/* Test firmware for any ATmega: sends the LC75812 "set display technique" on the SPI. CE is PD7. */
#include <avr/io.h>

/* Some MCUs number their SPI. */
#ifdef SPCR0
#define CONTROL SPCR0
#define STATUS SPSR0
#define DATA SPDR0
#else
#define CONTROL SPCR
#define STATUS SPSR
#define DATA SPDR
#endif

static void send(uint8_t byte) {
    DATA = byte;
    loop_until_bit_is_set(STATUS, 7);
}

int main(void) {
    DDRB = DDRD = 0xFF;
    CONTROL = 0x71; /* SPE, DORD, MSTR, SPR0 */
    send(0x42);
    PORTD = 0x80;
    send(0x80);
    PORTD = 0;
    for (;;) {
    }
}
