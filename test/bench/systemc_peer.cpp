// The twin as a SystemC module, from `verilator --sc`.
#include "Vboard.h"

#include "test/bench/peer.h"
#include "test/lockstep/clock.h"

namespace {

// So that a clock edge of the same instant comes first.
constexpr ccb_time INPUT_LAG = 1;

ccb_time now() {
    return static_cast<ccb_time>(sc_core::sc_time_stamp().value());
}

sc_core::sc_time picoseconds(ccb_time time) {
    return sc_core::sc_time::from_value(static_cast<uint64_t>(time));
}

struct Bench : sc_core::sc_module {
    sc_core::sc_signal<bool> osc, vdet, data_out, osc_en;
    sc_core::sc_signal<uint32_t> bus, key;
    sc_core::sc_signal<std::conditional_t<(COMMONS > 8), uint64_t, uint32_t>> com;
    sc_core::sc_signal<sc_dt::sc_bv<4 * SEGMENTS>> s;
    Vboard board{"board"};
    Peer peer{*Verilated::threadContextp()};
    Clock clock;

    SC_CTOR(Bench) {
        board.osc(osc), board.vdet(vdet), board.bus(bus), board.key(key);
        board.data_out(data_out), board.osc_en(osc_en), board.com(com), board.s(s);
        SC_THREAD(play);
        SC_METHOD(oscillate);
        sensitive << osc_en.posedge_event();
        dont_initialize();
        if (peer.is_tracing()) {
            SC_METHOD(record);
            sensitive << com << s;
        }
    }

    Pins pins() const {
        const uint64_t commons = com.read();
        Pins result = {{static_cast<uint32_t>(commons), static_cast<uint32_t>(commons >> 32)}, {}};
        for (size_t word = 0; word < result.s.size(); word++)
            result.s[word] = s.read().get_word(static_cast<int>(word));
        return result;
    }

    void play() {
        wait(picoseconds(INPUT_LAG));
        peer.for_each_edge([&](const Edge &edge) {
            wait(picoseconds(edge.delay));
            peer.sample(now(), edge.bus, data_out);
            bus = edge.bus;
            key = edge.key;
        });
        Peer::print(pins());
        sc_core::sc_pause();
    }

    void oscillate() {
        const bool rises = now() == clock.next_edge();
        if (rises)
            clock.advance();
        else if (clock.next_edge() == CCB_NEVER)
            clock.set(CLOCK_HZ, now() - INPUT_LAG);
        osc = rises;
        next_trigger(picoseconds(rises ? clock.period() / 2 : clock.next_edge() - now()));
    }

    void record() {
        peer.record(now(), pins());
    }
};

} // namespace

int sc_main(int argc, char **argv) {
    Verilated::threadContextp()->threads(1);
    Verilated::commandArgs(argc, argv);
    Bench bench("bench");
    sc_core::sc_start();
    return 0;
}
