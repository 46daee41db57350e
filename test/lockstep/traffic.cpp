#include "test/lockstep/traffic.h"

#include <algorithm>

#include "test/lockstep/writes.h"

namespace {

constexpr int ACTIONS = 500; // of one episode
constexpr int READ_ADDRESS = 0x43;
constexpr int COMMAND_ADDRESS = 0x00;
const char *const START_COMMAND = "00110111";
const char *const STOP_COMMAND = "11000111";

// A host that is mostly right, on a board on which anything may happen at any moment.
class Host {
  public:
    Host(Lockstep &target, uint64_t seed)
        : lockstep(target), twin(lockstep.twin()), part(twin.part), random(seed),
          transfers(part.layout),
          has_reset_pin(ccb_find_pin(&part, "RES") >= 0 || ccb_find_pin(&part, "INH") >= 0) {
    }

    void run(uint64_t seed) {
        if (part.limits.vlcd_typ_mv != 0)
            lockstep.set_supply(CCB_VLCD, part.limits.vlcd_typ_mv / 1000.0);
        lockstep.set_supply(CCB_VDD, part.limits.vdd_typ_mv / 1000.0);
        if (std::strcmp(part.name, "lc75890") == 0)
            watch_blink(static_cast<int>(seed % 8), seed / 8 % 2 != 0);
        disturbed = true;
        for (int action = 0; action < ACTIONS && !lockstep.mismatch().found; action++) {
            recover();
            act();
        }
    }

  private:
    // ---- Time

    void wait(ccb_time duration) {
        lockstep.run_until(twin.now() + duration);
    }

    void wait_cycles(int64_t least, int64_t most) {
        const ccb_time period = twin.clock().period();
        wait(random.between(least * period, most * period));
    }

    // Puts the next input on an edge of the clock, or a picosecond to either side.
    void maybe_meet_edge() {
        if (random.one_in(4) && twin.next_edge() != CCB_NEVER)
            lockstep.run_until(twin.next_edge() + random.between(-1, 1));
    }

    void idle() {
        const int scan_cycles = part.digits != 0 ? 4800 : 615;
        wait_cycles(0, random.one_in(2) ? 60 : random.one_in(8) ? 5000 : scan_cycles);
    }

    // ---- The board

    // A low that is sometimes a floating or unknown line.
    ccb_logic logic(bool high) {
        if (high)
            return CCB_1;
        return !random.one_in(500) ? CCB_0 : random.one_in(2) ? CCB_Z : CCB_X;
    }

    void set_key(int kd, bool pressed) {
        maybe_meet_edge();
        lockstep.set_key(kd, pressed);
        keys = (keys & ~(UINT64_C(1) << kd)) | uint64_t{pressed} << kd;
    }

    void move_key() {
        if (part.keys == 0)
            return;
        const bool release = keys != 0 && random.below(3) < __builtin_popcountll(keys);
        const int kd = release ? __builtin_ctzll(keys) : random.between(1, part.keys);
        for (int bounces = random.one_in(3) ? random.below(4) : 0; bounces > 0; bounces--) {
            for (const bool level : {!release, release}) {
                set_key(kd, level);
                wait_cycles(0, 60);
            }
        }
        set_key(kd, !release);
    }

    void pulse_ki() {
        if (part.keys == 0)
            return;
        const auto input = static_cast<ccb_input>(CCB_KI1 + random.below(5));
        lockstep.drive_input(input, CCB_1);
        idle();
        lockstep.drive_input(input, CCB_0);
    }

    void set_clocks(unsigned clocks) {
        const int64_t typical = part.limits.fosc_typ_hz * INT64_C(1000);
        const int64_t millihertz =
            random.one_in(3) ? typical : random.between(typical / 2, typical * 2);
        lockstep.set_clock(clocks, static_cast<double>(millihertz) / 1000);
    }

    void disturb() {
        maybe_meet_edge();
        const int kind = random.below(16);
        if (kind < 6) {
            move_key();
        } else if (kind < 7) {
            pulse_ki();
        } else if (kind < 9) {
            set_clocks(random.between(1U, 3U));
        } else if (kind < 11) {
            lockstep.set_clock(random.between(1U, 3U), 0);
            clock_stopped = true;
        } else if (kind < 14 && has_reset_pin) {
            lockstep.drive_input(CCB_RES, logic(!twin.input(Twin::RES)));
        } else if (kind == 14) {
            // To nothing, to the threshold itself, or to just above it; or else back.
            const double volts[] = {0, vdet_volts(part), vdet_volts(part) + 0.001};
            lockstep.set_supply(CCB_VDD,
                                twin.input(Twin::VDET) ? volts[2] : volts[random.below(3)]);
            needs_set_up = needs_set_up || twin.input(Twin::VDET);
        }
    }

    // No trouble lasts for long, so that most cycles find the chip at work.
    void recover() {
        if (twin.input(Twin::VDET) && random.one_in(2))
            lockstep.set_supply(CCB_VDD, part.limits.vdd_typ_mv / 1000.0);
        if (!twin.input(Twin::RES) && random.one_in(3))
            lockstep.drive_input(CCB_RES, CCB_1);
        if (clock_stopped && random.one_in(3)) {
            set_clocks(CCB_BOTH_CLOCKS);
            clock_stopped = false;
        }
        if (needs_set_up && !twin.input(Twin::VDET) && random.one_in(3)) {
            needs_set_up = false;
            write(part.layout ? transfers.set_up(random) : instruction_set_up(random));
        }
    }

    // ---- The bus

    void drive(ccb_line line, bool high) {
        if (high == twin.input(line == CCB_CE ? Twin::CE : line == CCB_CL ? Twin::CL : Twin::DI))
            return;
        wait(edge_gap);
        if (disturbed && random.one_in(line == CCB_CE ? 40 : 2000))
            disturb();
        if (line == CCB_CE && !punctual)
            maybe_meet_edge();
        lockstep.drive(line, logic(high));
    }

    void clock_out(const Bits &bits, bool idle_high) {
        for (const char bit : bits) {
            drive(CCB_CL, false);
            drive(CCB_DI, bit == '1');
            drive(CCB_CL, true);
        }
        drive(CCB_CL, idle_high);
    }

    // From all edges in one instant to a transfer that lasts for hundreds of cycles.
    void send(int address, const Bits &bits) {
        const bool idle_high = random.one_in(2);
        edge_gap = random.between<ccb_time>(0, twin.clock().period() / (random.one_in(8) ? 1 : 16));
        if (punctual || random.one_in(32))
            edge_gap = 0;
        Bits address_bits = bits_of(address, 8);
        if (disturbed && random.one_in(20))
            address_bits = random_bits(random, random.below(5)) + address_bits;
        if (disturbed && random.one_in(20))
            address_bits.erase(0, random.one_in(2) ? 8 : random.between<size_t>(1, 7));
        clock_out(address_bits, idle_high);
        drive(CCB_CE, true);
        clock_out(bits, idle_high);
        drive(CCB_CE, false);
    }

    Bits wrong_length(const Bits &bits) {
        if (random.one_in(2))
            return bits.substr(random.between<size_t>(0, bits.size()));
        return random_bits(random, random.between(1, random.one_in(4) ? 300 : 9)) + bits;
    }

    void write(const Writes &writes) {
        for (const Write &one : writes) {
            const bool careless = disturbed && random.one_in(12);
            send(part.write_address, careless ? wrong_length(one.bits) : one.bits);
            // The next transfer may end on any of the cycles around the end of this one's
            // execution.
            punctual = one.cycles != 0 && random.one_in(4);
            if (punctual)
                wait_cycles(one.cycles - 2, one.cycles + 1);
            else if (!random.one_in(6))
                wait_cycles(one.cycles, one.cycles + 2);
        }
        punctual = false;
    }

    // Returns the cycles until COM1 next changes, or until it clearly stands still.
    int wait_for_half_slot() {
        const auto com1 = static_cast<size_t>(ccb_find_pin(&part, "COM1"));
        const uint8_t level = lockstep.pins()[com1];
        int cycles = 0;
        for (; cycles < 400 && lockstep.pins()[com1] == level; cycles++)
            wait_cycles(1, 1);
        return cycles;
    }

    // The cycle on which the LC75812 writes its memory shows only if a row is fetched just then.
    void race_the_fetch() {
        const Writes writes = overwrite_window(random);
        write({writes[0]});
        wait_for_half_slot();
        const int half_slot = wait_for_half_slot();
        const bool whole_window = random.one_in(2);
        wait_cycles(std::max(half_slot - (whole_window ? 48 : 8), 0), half_slot + 4);
        punctual = true;
        write(whole_window ? Writes{writes[1]} : random_instruction(random));
    }

    void read() {
        const int clocks = part.digits != 0 ? 40 : 32;
        send(READ_ADDRESS, random_bits(random, random.one_in(6) ? random.below(80) : clocks));
    }

    void command() {
        const Bits code = random.one_in(3) ? START_COMMAND : STOP_COMMAND;
        const int kind = random.below(8);
        send(COMMAND_ADDRESS, kind == 0   ? wrong_length(code)
                              : kind == 1 ? random_bits(random, 8)
                                          : code);
    }

    // Any bits, to this chip, to an address one bit away from its own, or to any other.
    void noise() {
        const int kind = random.below(3);
        const int address = kind == 0   ? part.write_address
                            : kind == 1 ? part.write_address ^ 1 << random.below(8)
                                        : random.below(256);
        send(address, random_bits(random, random.one_in(4) ? 0 : random.below(140)));
    }

    void act() {
        const int kind = random.below(100);
        if (random.one_in(twin.state().data_out ? 25 : 3))
            read();
        else if (kind < 45)
            idle();
        else if (kind < 70)
            write(part.layout ? transfers.any(random) : random_instruction(random));
        else if (kind < 72 && part.layout)
            write(transfers.set_up(random));
        else if (kind < 74 && !part.layout)
            race_the_fetch();
        else if (kind < 77)
            command();
        else if (kind < 80)
            noise();
        else if (kind < 86)
            disturb();
    }

    // A blink is too slow to outlast random trouble, so each episode begins with one of the 16
    // rates. "BF0 to BF2": it waits beyond the first half of the period, or two whole short ones.
    void watch_blink(int rate, bool slow_clock) {
        static const int64_t PERIODS[] = {600000, 360000, 300000, 240000,
                                          180000, 150000, 120000, 100000};
        set_clocks(CCB_BOTH_CLOCKS); // until it is set, the library's external clock follows EXF
        write(transfers.blink(random, rate, slow_clock));
        const int64_t cycles = slow_clock ? PERIODS[rate] / 4 : PERIODS[rate] / 2 + 5000;
        wait_cycles(cycles, cycles);
    }

    Lockstep &lockstep;
    const Twin &twin;
    const ccb_part &part;
    Random random;
    Transfers transfers;
    bool has_reset_pin;
    bool disturbed = false, needs_set_up = true, clock_stopped = false;
    bool punctual = false; // the next transfer takes no time
    ccb_time edge_gap = 0;
    uint64_t keys = 0; // bit n is KDn
};

} // namespace

void run_episode(Lockstep &lockstep, uint64_t seed) {
    Host(lockstep, seed).run(seed);
}
