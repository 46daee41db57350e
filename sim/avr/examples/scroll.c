/* Scrolls a line of text on an LC75812, from the hardware SPI of an ATmega328P.
 *
 *     CE   PB2        CL   PB5 (SCK)
 *     INH  PB1        DI   PB3 (MOSI)
 */
#include <avr/io.h>
#include <stdint.h>
#include <util/delay.h>

#define CE _BV(PB2)
#define INH _BV(PB1)

#define CCB_ADDRESS 0x42
#define DCRAM_SIZE 52
#define STEP_MS 250

/* The execution times at the slowest clock that the datasheet allows, 210 kHz. */
#define INSTRUCTION_US 39
#define FIRST_INSTRUCTION_US 155

/* The last byte of each instruction, with the bits that this program sets in it. */
enum {
    SET_TECHNIQUE = 0x80, /* 1/8 duty, RC oscillator */
    DISPLAY_ON = 0x41,    /* M=1 */
    SHIFT_LEFT = 0xC1,    /* M=1 */
    SET_ADDRESS = 0x20,
    WRITE_DCRAM = 0xA0,
};

static const char message[] = "Hello from real firmware on a simulated LC75812";

static void send_byte(uint8_t byte) {
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
}

static void instruct(const uint8_t *bytes, uint8_t count) {
    send_byte(CCB_ADDRESS);
    PORTB |= CE;
    for (uint8_t i = 0; i < count; i++)
        send_byte(bytes[i]);
    PORTB &= (uint8_t)~CE;
    _delay_us(INSTRUCTION_US);
}

int main(void) {
    DDRB = CE | INH | _BV(PB3) | _BV(PB5);
    SPCR = _BV(SPE) | _BV(MSTR) | _BV(DORD) | _BV(SPR0); /* LSB first, CL resting low, F_CPU / 16 */

    instruct((const uint8_t[]){SET_TECHNIQUE}, 1);
    _delay_us(FIRST_INSTRUCTION_US);
    for (uint8_t address = 0; address < DCRAM_SIZE; address++) {
        uint8_t code = address < sizeof message - 1 ? (uint8_t)message[address] : ' ';
        instruct((const uint8_t[]){code, address, WRITE_DCRAM}, 3);
    }
    instruct((const uint8_t[]){0x00, SET_ADDRESS}, 2);
    instruct((const uint8_t[]){0xFF, 0x1F, DISPLAY_ON}, 3); /* all 13 digits */
    PORTB |= INH;

    for (;;) {
        _delay_ms(STEP_MS);
        instruct((const uint8_t[]){SHIFT_LEFT}, 1);
    }
}
