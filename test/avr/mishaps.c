/* Test firmware that goes wrong in the way that -DMISHAP names, after 1 ms. CE is PB2. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

enum { WILD_WRITE, WILD_READ, WILD_JUMP, BAD_INSTRUCTION, LAST_SLEEP, WATCHDOG, NO_OUTPUT };

#ifndef MISHAP
#define MISHAP WILD_WRITE
#endif

int main(void) {
    if (MISHAP != NO_OUTPUT)
        DDRB = 0xFF;
    _delay_ms(1);
    switch (MISHAP) {
    case WILD_WRITE:
        __asm__("sts 0xF000, r1");
        break;
    case WILD_READ:
        __asm__("lds r0, 0xF000");
        break;
    case WILD_JUMP:
        __asm__("ldi r30, 0xFF\n ldi r31, 0xFF\n ijmp");
        break;
    case BAD_INSTRUCTION:
        __asm__(".word 0x0001");
        break;
    case LAST_SLEEP:
        sleep_mode();
        break;
    case WATCHDOG:
        WDTCSR = _BV(WDCE) | _BV(WDE);
        WDTCSR = _BV(WDE); /* 16 ms */
        break;
    default:
        PINB = _BV(PB2); /* with no DDR bit, this only switches the pull-up */
        _delay_us(10);
        PINB = _BV(PB2);
    }
    for (;;) {
    }
}
