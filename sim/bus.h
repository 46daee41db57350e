/* The four lines that the chips share. DO is open-drain and pulled up. */
#ifndef SIM_BUS_H
#define SIM_BUS_H

#include "sim/monitor.h"
#include "sim/timing.h"

typedef struct {
    ccb_logic driven[CCB_DO + 1]; /* by the host; DO is Z unless a measured level is given */
    bool three_line;
    unsigned pulling; /* bit n: chip n pulls DO low */
    bus_timing timing;
    bus_monitor monitor;
} ccb_bus;

static inline ccb_logic bus_joined_level(const ccb_bus *bus) {
    if (bus->pulling && bus->driven[CCB_DO] == CCB_Z)
        return CCB_0;
    return bus->driven[CCB_DI] == CCB_Z ? CCB_1 : bus->driven[CCB_DI];
}

static inline ccb_logic bus_data_in(const ccb_bus *bus) {
    return bus->three_line ? bus_joined_level(bus) : bus->driven[CCB_DI];
}

static inline ccb_logic bus_data_out(const ccb_bus *bus) {
    if (bus->driven[CCB_DO] != CCB_Z)
        return bus->driven[CCB_DO];
    if (bus->three_line)
        return bus_joined_level(bus);
    return bus->pulling ? CCB_0 : CCB_1;
}

void bus_init(ccb_bus *bus);
void bus_add_chip(ccb_chip *chip);
/* Makes DO follow the chip. */
void bus_follow_chip(ccb_chip *chip);

/* Does in one step what the host's edges for one byte would do, if nobody can tell the difference.
 * False if it has done nothing. */
bool bus_shift_byte(ccb_sim *sim, uint8_t byte, ccb_time half_bit, bool idle_high);

#endif
