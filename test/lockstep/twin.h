// A twin on a board of its own: an oscillator, an external clock and a key matrix with diodes. The
// twin is evaluated only when an input or the clock that it runs on changes.
//
//     VerilatedTwin<Vlc75886> twin(*ccb_find_part("lc75886")); // from verilated_twin.h
//     twin.drive(Twin::VDET, false);
//     twin.drive(Twin::CE, true);
//     twin.run_until(10 * CCB_MS);
//     Twin::Levels levels = twin.levels();
//
// Of the library it uses only the list of a part's pins, and its typical frequency.
#ifndef TEST_LOCKSTEP_TWIN_H
#define TEST_LOCKSTEP_TWIN_H

#include <array>
#include <cstring>

#include "test/lockstep/clock.h"

class Twin {
  public:
    enum Input { CE, CL, DI, RES, VDET, INPUT_COUNT }; // RES is also INH
    using Levels = std::array<uint8_t, CCB_MAX_PINS>;

    // It starts below VDET, with RES high.
    explicit Twin(const ccb_part &its_part) : part(its_part) {
        oscillator.set(part.limits.fosc_typ_hz, 0);
        external.set(part.limits.fosc_typ_hz, 0);
    }
    virtual ~Twin() = default;

    // ---- Inputs

    void drive(Input input, bool high) {
        inputs[input] = high;
        settle();
    }

    // A KI pin, from 1, is high if this or the matrix makes it so.
    void drive_ki(int number, bool high) {
        set_bit(driven_ki, number - 1, high);
        settle();
    }

    void set_key(int kd, bool pressed) {
        set_bit(keys, kd - 1, pressed);
        settle();
    }

    // As ccb_set_clock().
    void set_clock(unsigned clocks, double hz) {
        if (clocks & CCB_OSCILLATOR)
            oscillator.set(hz, time);
        if (clocks & CCB_EXTERNAL_CLOCK)
            external.set(hz, time);
    }

    // ---- Time

    // Goes to the next rise or fall of the clock. If that is after `limit`, it goes to `limit` and
    // returns false.
    bool step(ccb_time limit) {
        const ccb_time rise = next_edge();
        // After a change of clock, the next rise may come early.
        const ccb_time next = !osc ? rise : fall < rise ? fall : rise - 1;
        if (next > limit) {
            time = limit;
            return false;
        }
        time = next;
        osc = !osc;
        if (osc) {
            Clock &chosen = status.external ? external : oscillator;
            chosen.advance();
            fall = time + chosen.period() / 2;
            cycles_taken += status.wants_clock;
        }
        settle();
        return true;
    }

    void run_until(ccb_time limit) {
        while (step(limit)) {
        }
    }

    ccb_time now() const {
        return time;
    }

    ccb_time next_edge() const {
        return status.external || status.wants_clock ? clock().next_edge() : CCB_NEVER;
    }

    // The one that OC selects.
    const Clock &clock() const {
        return status.external ? external : oscillator;
    }

    // The rising edges that the chip did not ignore.
    int64_t cycles() const {
        return cycles_taken;
    }

    // ---- Outputs

    // The outputs that the board itself needs.
    struct Status {
        bool wants_clock, external, data_out;
        unsigned ks;
    };

    const Status &state() const {
        return status;
    }

    bool input(Input which) const {
        return inputs[which];
    }

    bool clock_is_high() const {
        return osc;
    }

    // A level code is four bits, number 1 lowest.
    struct Ports {
        uint32_t s[CCB_MAX_SEGMENTS / 8], com[2], p, ks, ki, data_out;
    };

    Ports ports() const {
        Ports result = {};
        read_ports(result);
        result.ks = status.ks;
        result.data_out = status.data_out;
        result.ki = ki;
        return result;
    }

    // DO, KI and the outputs, as ccb_pin_levels() gives them. All other entries are 0.
    const Levels &levels() {
        const Ports present = ports();
        if (!unpacked || std::memcmp(&present, &last_ports, sizeof present) != 0)
            unpack(present);
        return pin_levels;
    }

    // In percent of VLCD; 0 on a part without that pin.
    virtual int vlcd0() const = 0;

    const ccb_part &part;

  protected:
    // Gives the design `inputs`, `osc` and `ki`, and updates `status`.
    virtual void evaluate() = 0;
    virtual void read_ports(Ports &ports) const = 0;

    bool inputs[INPUT_COUNT] = {false, false, false, true, true};
    bool osc = false;
    unsigned ki = 0;
    Status status = {};

  private:
    static constexpr int COLUMNS = 5;

    static void set_bit(uint64_t &bits, int index, bool value) {
        bits = (bits & ~(UINT64_C(1) << index)) | uint64_t{value} << index;
    }

    unsigned matrix() const {
        uint64_t columns = driven_ki;
        unsigned rows = status.ks;
        for (uint64_t rest = keys; rest != 0; rest >>= COLUMNS, rows >>= 1)
            columns |= rows & 1 ? rest : 0;
        return static_cast<unsigned>(columns % (1U << COLUMNS));
    }

    void settle() {
        const Status before = status;
        ki = matrix();
        evaluate();
        if (status.ks != before.ks && matrix() != ki) {
            ki = matrix();
            evaluate();
        }
        if (status.external) {
            if (!before.external)
                external.skip_to(time);
        } else if (status.wants_clock && (before.external || !before.wants_clock)) {
            oscillator.restart(time);
        }
    }

    static uint8_t code(const uint32_t *words, int number) {
        return words[(number - 1) / 8] >> (number - 1) % 8 * 4 & 15;
    }

    static uint8_t logic_level(uint32_t bits, int number) {
        return number != 0 && (bits >> (number - 1) & 1) ? CCB_LEVEL_HIGH : CCB_LEVEL_LOW;
    }

    static uint8_t level_of(const ccb_pin &pin, const Ports &packed) {
        if (pin.segment && pin.common &&
            code(packed.s, pin.segment) != code(packed.com, pin.common))
            return CCB_LEVEL_X;
        if (pin.segment)
            return code(packed.s, pin.segment);
        if (pin.common)
            return code(packed.com, pin.common);
        if (pin.key_scan)
            return logic_level(packed.ks, pin.key_scan) | logic_level(packed.p, pin.port);
        if (pin.name[0] == 'K')
            return logic_level(packed.ki, pin.name[2] - '0');
        return std::strcmp(pin.name, "DO") == 0 ? logic_level(packed.data_out, 1) : 0;
    }

    void unpack(const Ports &packed) {
        for (int pin = 0; pin < part.pin_count; pin++)
            pin_levels[static_cast<size_t>(pin)] = level_of(part.pins[pin], packed);
        last_ports = packed;
        unpacked = true;
    }

    Clock oscillator, external;
    ccb_time time = 0, fall = 0;
    int64_t cycles_taken = 0;
    uint64_t keys = 0, driven_ki = 0;
    Ports last_ports = {};
    Levels pin_levels = {};
    bool unpacked = false;
};

#endif
