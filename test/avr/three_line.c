/* Test firmware for an LC75886 in three-line wiring: lights the display bits that have the numbers
 * of the keys. CE is PC0, CL PC1, DI and DO PC2, and RES PC3. The data pin is open-drain. */
#include <avr/io.h>
#include <util/delay.h>

enum { CE = _BV(PC0), CL = _BV(PC1), DATA = _BV(PC2), RES = _BV(PC3) };
enum { START = 0xEC, STOP = 0xE3 };

/* Returns the line as CL rises. A 1 leaves it to the chip. */
static uint8_t exchange(uint8_t byte) {
    for (int i = 0; i < 8; i++) {
        DDRC = (uint8_t)(CE | CL | RES | (byte & 1 ? 0 : DATA));
        _delay_us(1);
        PINC = CL;
        _delay_us(1);
        byte = (uint8_t)(byte >> 1 | (PINC & DATA ? 0x80 : 0));
        PINC = CL;
    }
    DDRC = CE | CL | RES;
    return byte;
}

static void begin(uint8_t address) {
    exchange(address);
    PORTC |= CE;
}

static void end(void) {
    _delay_us(1);
    PORTC &= (uint8_t)~CE;
}

static void command(uint8_t code) {
    begin(0x00);
    exchange(code);
    end();
}

static void show(uint32_t bits) {
    static const uint8_t direction_data[] = {0x00, 0x80, 0x40, 0xC0};
    command(START);
    for (int transfer = 0; transfer < 4; transfer++) {
        begin(0x42);
        for (int i = 0; i < 8; i++, bits >>= 8)
            exchange((uint8_t)bits);
        exchange(direction_data[transfer]);
        end();
    }
    command(STOP);
}

static uint32_t read_keys(void) {
    uint32_t bits = 0;
    command(START);
    begin(0x43);
    for (int shift = 0; shift < 32; shift += 8)
        bits |= (uint32_t)exchange(0xFF) << shift;
    end();
    return bits >> 1;
}

int main(void) {
    DDRC = CE | CL | RES;
    show(0);
    PORTC |= RES;
    for (;;) {
        loop_until_bit_is_clear(PINC, PC2);
        show(read_keys());
    }
}
