/* CCB INTERFACE and SHIFT REGISTER: the address, the data, and what goes out on DO. */
#ifndef MODELS_INTERFACE_H
#define MODELS_INTERFACE_H

#include <limits.h>

#include "models/bits.h"

enum { ADDRESS_BITS = 8 };

/* "About Data Communication Method with The Controller", as bytes that are sent LSB first. */
enum { COMMAND_ADDRESS = 0x00, START_COMMAND = 0xEC, STOP_COMMAND = 0xE3 };

typedef enum { ROLE_NONE, ROLE_WRITE, ROLE_READ, ROLE_COMMAND } transfer_role;

typedef struct {
    transfer_role role; /* while CE is high */
    uint8_t address, command;
    int count; /* the clocks since CE rose */
    bits128 data;
    uint64_t outgoing; /* bit 0 is on DO */
    bool answers_request;
    bool request_masked;
} serial_interface;

/* A count that stops short of overflow. */
static inline int count_clocks(int count, int more) {
    return count < INT_MAX - more ? count + more : INT_MAX;
}

/* `count` rises of CL, 1 to 8, with DI in `bits`. */
static inline void interface_shift_in(serial_interface *bus, bool ce, unsigned bits, int count) {
    if (!ce) {
        bus->address = (uint8_t)((unsigned)bus->address >> count | bits << (8 - count));
        return;
    }
    bus->count = count_clocks(bus->count, count);
    if (bus->role == ROLE_WRITE)
        bits_shift_in(&bus->data, bits, count);
    else
        bus->command = (uint8_t)((unsigned)bus->command >> count | bits << (8 - count));
}

/* A fall of CL. */
static inline void interface_shift_out(serial_interface *bus) {
    bus->outgoing >>= 1;
}

#endif
