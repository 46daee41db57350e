// What the twin's benches in plain Verilator and in SystemC share. Like icarus_peer.sv, each takes
//
//     +setup=EDGES +second=EDGES +seconds=N [+trace=VCD]
//
// It plays the edges of traffic.c, and prints each key read and at last the COM and S levels.
#ifndef TEST_BENCH_PEER_H
#define TEST_BENCH_PEER_H

#include <array>
#include <charconv>
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <string>
#include <vector>

#include <verilated.h>

#include "ccbsim.h"

struct Edge {
    ccb_time delay;
    uint8_t bus, key;
};

// Four bits a pin, number 1 lowest.
struct Pins {
    std::array<uint32_t, 2> com;
    std::array<uint32_t, (SEGMENTS + 7) / 8> s;
};

class Peer {
  public:
    explicit Peer(VerilatedContext &context)
        : setup(read_edges(argument(context, "setup="))),
          second(read_edges(argument(context, "second="))),
          seconds(std::stoi(argument(context, "seconds="))) {
        const std::string path = argument(context, "trace=");
        if (path.empty())
            return;
        trace.rdbuf()->pubsetbuf(trace_buffer.data(), TRACE_BUFFER_BYTES);
        trace.open(path);
        trace << "$timescale 1ns $end\n$var wire " << 4 * COMMONS << " c com $end\n$var wire "
              << 4 * SEGMENTS << " s s $end\n$enddefinitions $end\n";
    }

    template <class Play> void for_each_edge(Play play) const {
        for (int pass = 0; pass <= seconds; pass++) {
            for (const Edge &edge : pass == 0 ? setup : second)
                play(edge);
        }
    }

    // Call this before the twin gets `bus`. DO is low while CE is high only in a read.
    void sample(ccb_time now, unsigned bus, bool data_out) {
        if (bus & CE && bus & ~last_bus & CL) {
            is_read |= !data_out;
            ones |= uint64_t{data_out} << clocks++ % 64;
        } else if (last_bus & ~bus & CE) {
            if (is_read)
                std::printf("%" PRId64 " %" PRIu64 "\n", now / CCB_NS, ones & ~UINT64_C(1));
            ones = clocks = 0;
            is_read = false;
        }
        last_bus = bus;
    }

    bool is_tracing() const {
        return trace.is_open();
    }

    // As two vectors, which is what an HDL simulator would dump.
    void record(ccb_time now, const Pins &pins) {
        if (std::memcmp(&pins, &recorded, sizeof pins) == 0)
            return;
        recorded = pins;
        char text[4 * (COMMONS + SEGMENTS) + 32] = "#";
        char *at = std::to_chars(text + 1, text + 21, now / CCB_NS).ptr;
        *at++ = '\n';
        at = put_vector(at, pins.com.data(), COMMONS, 'c');
        at = put_vector(at, pins.s.data(), SEGMENTS, 's');
        trace.write(text, at - text);
    }

    static void print(const Pins &pins) {
        for (int pin = COMMONS - 1; pin >= 0; pin--)
            std::printf(pin ? "%x" : "%x ", level(pins.com.data(), pin));
        for (int pin = SEGMENTS - 1; pin >= 0; pin--)
            std::printf(pin ? "%x" : "%x\n", level(pins.s.data(), pin));
    }

  private:
    enum { CE = 4, CL = 2, TRACE_BUFFER_BYTES = 256 << 10 };

    static std::string argument(VerilatedContext &context, const std::string &name) {
        const std::string match = context.commandArgsPlusMatch(name.c_str());
        return match.empty() ? match : match.substr(1 + name.size());
    }

    static std::vector<Edge> read_edges(const std::string &path) {
        std::vector<Edge> edges;
        std::ifstream file(path);
        for (int64_t ns = 0, bus = 0, key = 0; file >> ns >> bus >> key;)
            edges.push_back({ns * CCB_NS, static_cast<uint8_t>(bus), static_cast<uint8_t>(key)});
        return edges;
    }

    static unsigned level(const uint32_t *words, int pin) {
        return words[pin / 8] >> pin % 8 * 4 & 15;
    }

    static char *put_vector(char *at, const uint32_t *words, int count, char code) {
        const char *bits = "0000000100100011010001010110011110001001101010111100110111101111";
        *at++ = 'b';
        for (int pin = count - 1; pin >= 0; pin--, at += 4)
            std::copy_n(bits + 4 * level(words, pin), 4, at);
        for (const char c : {' ', code, '\n'})
            *at++ = c;
        return at;
    }

    const std::vector<Edge> setup, second;
    const int seconds;
    unsigned last_bus = 0, clocks = 0;
    uint64_t ones = 0;
    bool is_read = false;
    std::vector<char> trace_buffer = std::vector<char>(TRACE_BUFFER_BYTES);
    std::ofstream trace;
    Pins recorded = {};
};

#endif
