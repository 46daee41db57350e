#include "driver.h"

enum { WRITE_ADDRESS = 0x42, READ_ADDRESS = 0x43 };
enum { TRANSFERS = 4, DISPLAY_BYTES = 7, READ_BITS = 32 };

/* S0 and S1, in the byte after the display data of the first transfer. `ccbsim chips lc75886`
 * prints the layout, and says which parts of it are assumed. */
#define SLEEP_BITS 0x60
/* The first bit of a read means nothing, and the last is SA. */
#define KEY_BITS UINT32_C(0x7FFFFFFE)

static void set_pin(const driver_port *port, driver_pin pin, bool high) {
    port->write_pin(port->user, pin, high);
    port->delay_us(port->user, 1);
}

/* Returns DO as CL rises. */
static bool clock_bit(const driver_port *port, bool bit) {
    set_pin(port, DRIVER_DI, bit);
    set_pin(port, DRIVER_CL, true);
    bool sampled = port->read_do(port->user);
    set_pin(port, DRIVER_CL, false);
    return sampled;
}

static void send_byte(const driver_port *port, uint8_t byte) {
    for (int i = 0; i < 8; i++)
        clock_bit(port, byte >> i & 1);
}

static void begin_transfer(const driver_port *port, uint8_t address) {
    send_byte(port, address);
    set_pin(port, DRIVER_CE, true);
}

void driver_set_segment(driver *lcd, int segment, int common, bool on) {
    if (segment < 1 || segment > DRIVER_SEGMENTS || common < 1 || common > DRIVER_COMMONS)
        return;
    int bit = (segment - 1) * DRIVER_COMMONS + common - 1;
    uint8_t *byte = &lcd->display[bit / 8], mask = (uint8_t)(1 << bit % 8);
    *byte = (uint8_t)(on ? *byte | mask : *byte & ~mask);
}

void driver_set_sleep(driver *lcd, bool asleep) {
    lcd->asleep = asleep;
}

void driver_update(driver *lcd) {
    static const uint8_t direction_data[TRANSFERS] = {0x00, 0x80, 0x40, 0xC0};
    for (int transfer = 0; transfer < TRANSFERS; transfer++) {
        begin_transfer(&lcd->port, WRITE_ADDRESS);
        for (int i = 0; i < DISPLAY_BYTES; i++)
            send_byte(&lcd->port, lcd->display[transfer * DISPLAY_BYTES + i]);
        send_byte(&lcd->port, transfer == 0 && lcd->asleep ? SLEEP_BITS : 0);
        send_byte(&lcd->port, direction_data[transfer]);
        set_pin(&lcd->port, DRIVER_CE, false);
    }
}

uint32_t driver_poll_keys(driver *lcd) {
    if (lcd->port.read_do(lcd->port.user))
        return 0;
    uint32_t bits = 0;
    begin_transfer(&lcd->port, READ_ADDRESS);
    for (int i = 0; i < READ_BITS; i++)
        bits |= (uint32_t)clock_bit(&lcd->port, false) << i;
    set_pin(&lcd->port, DRIVER_CE, false);
    return bits & KEY_BITS;
}
