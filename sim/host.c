/* The host at wire level. Every interval between two of its edges is half a bit time. */
#include "sim/host.h"

#include <math.h>

#include "sim/board.h"

enum { DEFAULT_BITRATE = 500000, HALF_BITS_AROUND_DATA = 24 };

void host_init(ccb_host *host) {
    *host = (ccb_host){.half_bit = CCB_S / DEFAULT_BITRATE / 2};
}

bool ccb_set_bitrate(ccb_sim *sim, double hz) {
    if (!(hz >= 1 && hz <= CCB_MAX_BITRATE))
        return refuse_call(sim, "the bit rate can be 1 Hz to %g MHz, not %g Hz",
                           CCB_MAX_BITRATE / 1e6, hz);
    sim->host.half_bit = llround((double)CCB_S / hz / 2);
    return true;
}

static void pause_for(ccb_sim *sim, int half_bits) {
    ccb_run_until(sim, sim->now + half_bits * sim->host.half_bit);
}

static ccb_logic resting_level(const ccb_sim *sim) {
    return sim->host.idle_high ? CCB_1 : CCB_0;
}

static void bring_to(ccb_sim *sim, ccb_line line, ccb_logic level) {
    if (sim->bus.driven[line] != level) {
        ccb_drive(sim, line, level);
        pause_for(sim, 2);
    }
}

bool ccb_set_idle_high(ccb_sim *sim, bool high) {
    if (!kernel_has_time(sim, 2 * sim->host.half_bit))
        return false;
    sim->host.idle_high = high;
    bring_to(sim, CCB_CL, resting_level(sim));
    return true;
}

static void clock_bit(ccb_sim *sim, ccb_logic data) {
    ccb_drive(sim, CCB_CL, CCB_0);
    ccb_drive(sim, CCB_DI, data);
    pause_for(sim, 1);
    ccb_drive(sim, CCB_CL, CCB_1);
    pause_for(sim, 1);
    ccb_drive(sim, CCB_CL, resting_level(sim));
}

static void clock_out(ccb_sim *sim, const uint8_t *bytes, int bits) {
    for (int bit = 0; bit < bits; bit++) {
        uint8_t byte = bytes[bit / 8];
        if (bit % 8 == 0 && bits - bit >= 8 &&
            bus_shift_byte(sim, byte, sim->host.half_bit, sim->host.idle_high))
            bit += 7;
        else
            clock_bit(sim, byte >> bit % 8 & 1 ? CCB_1 : CCB_0);
    }
}

/* A joined line is let go whenever the chip may pull it. */
static void release_joined_line(ccb_sim *sim) {
    if (sim->bus.three_line)
        ccb_drive(sim, CCB_DI, CCB_Z);
}

/* With CL resting low, a bit ends on an edge; with CL resting high, it starts on one. CE keeps half
 * a bit from both. A read has no `bytes`. */
static bool transfer(ccb_sim *sim, int address, const uint8_t *bytes, int bits) {
    ccb_time half_bits = 2 * (ccb_time)bits + HALF_BITS_AROUND_DATA + 2;
    bool fits = half_bits <= CCB_TIME_MAX / sim->host.half_bit;
    if (!kernel_has_time(sim, fits ? half_bits * sim->host.half_bit : CCB_NEVER))
        return false;
    bool idle_high = sim->host.idle_high;
    bring_to(sim, CCB_CE, CCB_0);
    bring_to(sim, CCB_CL, resting_level(sim));

    clock_out(sim, &(uint8_t){(uint8_t)address}, 8);
    pause_for(sim, !idle_high);
    if (!bytes)
        release_joined_line(sim);
    ccb_drive(sim, CCB_CE, CCB_1);
    pause_for(sim, idle_high);
    if (bytes)
        clock_out(sim, bytes, bits);
    for (int bit = 0; !bytes && bit < bits; bit++)
        clock_bit(sim, sim->bus.driven[CCB_DI]);
    pause_for(sim, !idle_high);
    release_joined_line(sim);
    ccb_drive(sim, CCB_CE, CCB_0);
    pause_for(sim, 2);
    return true;
}

bool ccb_send(ccb_sim *sim, int address, const uint8_t *bytes, int bits) {
    static const uint8_t none = 0;
    if (address < 0 || address > 0xFF)
        return refuse_call(sim, "an address is 00H to FFH");
    if (bits < 0 || (bits > 0 && !bytes))
        return refuse_call(sim, "a transfer needs 0 or more bits, and their bytes");
    return transfer(sim, address, bytes ? bytes : &none, bits);
}

bool ccb_read_keys(ccb_chip *chip, ccb_transfer *result) {
    const ccb_part *part = part_of(chip);
    if (!part->read_address)
        return refuse_call(chip->sim, "the %s has no keys to read", part->name);
    if (!chip->ce_connected)
        return refuse_call(chip->sim, "the CE line of %s is not connected", chip->name);
    if (!transfer(chip->sim, part->read_address, NULL, part->read_bits))
        return false;
    if (result) {
        *result = chip->sim->bus.monitor.transfer;
        result->chip = chip->index;
        monitor_decode_read(chip, result);
    }
    return true;
}

bool ccb_send_start(ccb_sim *sim) {
    return ccb_send(sim, COMMAND_ADDRESS, &(uint8_t){START_COMMAND}, 8);
}

bool ccb_send_stop(ccb_sim *sim) {
    return ccb_send(sim, COMMAND_ADDRESS, &(uint8_t){STOP_COMMAND}, 8);
}

bool host_open(ccb_chip *chip) {
    return !chip->sim->bus.three_line || ccb_send_start(chip->sim);
}

bool host_close(ccb_chip *chip) {
    return !chip->sim->bus.three_line || ccb_send_stop(chip->sim);
}

bool host_write(ccb_chip *chip, bits128 bits, int count) {
    uint8_t bytes[REGISTER_BITS / 8];
    bits = bits_from_zero(bits, count);
    for (int i = 0; i < LENGTH_OF(bytes); i++)
        bytes[i] = (uint8_t)bits_get(bits, 8 * i, 8);
    return ccb_send(chip->sim, part_of(chip)->write_address, bytes, count);
}
