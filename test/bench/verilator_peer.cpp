// The twin at its best: no scheduler, and one evaluation for each edge of its clock or its inputs.
#include "Vboard.h"

#include "test/bench/peer.h"
#include "test/lockstep/clock.h"

static Pins pins_of(const Vboard &board) {
    const uint64_t com = board.com;
    Pins pins = {{static_cast<uint32_t>(com), static_cast<uint32_t>(com >> 32)}, {}};
    std::memcpy(pins.s.data(), board.s.data(), sizeof pins.s);
    return pins;
}

int main(int argc, char **argv) {
    VerilatedContext context;
    context.threads(1);
    context.commandArgs(argc, argv);
    Vboard board(&context);
    Peer peer(context);
    Clock clock;
    ccb_time now = 0;

    const auto evaluate = [&](ccb_time time) {
        board.eval();
        if (peer.is_tracing())
            peer.record(time, pins_of(board));
    };
    board.eval();
    peer.for_each_edge([&](const Edge &edge) {
        for (now += edge.delay; clock.next_edge() <= now; clock.advance()) {
            board.osc = 1;
            evaluate(clock.next_edge());
            board.osc = 0;
            board.eval();
        }
        peer.sample(now, edge.bus, board.data_out);
        board.bus = edge.bus;
        board.key = edge.key;
        evaluate(now);
        if (board.osc_en && clock.next_edge() == CCB_NEVER)
            clock.set(CLOCK_HZ, now);
    });
    Peer::print(pins_of(board));
}
