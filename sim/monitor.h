/* Listens to the bus as a logic analyser would, and makes a ccb_transfer of each pulse of CE. It
 * judges what no single chip can know: addresses, requests, and who drives DO. */
#ifndef SIM_MONITOR_H
#define SIM_MONITOR_H

#include "ccbsim.h"
#include "models/interface.h"

typedef struct {
    ccb_transfer transfer; /* the one under way, or the last */
    uint8_t address;
    int address_clocks;
    bool is_read;
    unsigned requesting; /* bit n: chip n had asked when CE rose */
    ccb_time measured_do_rose;
} bus_monitor;

/* `count` rises of CL, with DI in `bits`: one, or eight that start a byte. */
static inline void monitor_shift_in(bus_monitor *monitor, bool ce, unsigned bits, int count) {
    ccb_transfer *transfer = &monitor->transfer;
    if (!ce) {
        monitor->address = (uint8_t)((unsigned)monitor->address >> count | bits << (8 - count));
        monitor->address_clocks = count_clocks(monitor->address_clocks, count);
        return;
    }
    if (transfer->bits < CCB_MAX_TRANSFER_BITS)
        transfer->data_in[transfer->bits >> 3] |= (uint8_t)(bits << (transfer->bits & 7));
    transfer->bits = count_clocks(transfer->bits, count);
}

/* Before monitor_shift_in(). */
static inline void monitor_sample_do(bus_monitor *monitor, unsigned high) {
    ccb_transfer *transfer = &monitor->transfer;
    if (transfer->bits < CCB_MAX_TRANSFER_BITS)
        transfer->data_out[transfer->bits >> 3] |= (uint8_t)(high << (transfer->bits & 7));
}

/* Before the chips see CE rise. */
void monitor_begin(ccb_sim *sim);
/* After they have seen it fall. `formats` has what each made of a write. */
void monitor_end(ccb_sim *sim, const int formats[CCB_MAX_CHIPS]);
void monitor_measured_do_changes(ccb_sim *sim, ccb_logic old);
/* Fills in the keys and SA of a read, as this chip sends them. */
void monitor_decode_read(const ccb_chip *chip, ccb_transfer *transfer);

#endif
