// The controller, turned into SystemC by Verilator, lights a segment of an LC75886 and reads a key.
#include "Vccb_controller.h"
#include "ccbsim_systemc.h"

#include <cstdint>
#include <iostream>
#include <vector>

using namespace sc_core;

namespace {

constexpr uint8_t write_address = 0x42;
constexpr uint8_t read_address = 0x43;

struct bench : sc_module {
    using chip = ccbsim::lc75886_model<>;

    sc_clock clk{"clk", 250, SC_NS};
    sc_signal<bool> rst_n, valid, last, ready, request, ce, cl, di, do_line;
    sc_signal<uint32_t> byte_to_send, byte_received;
    sc_signal<chip::com_levels> com;
    sc_signal<chip::s_levels> s;
    Vccb_controller controller{"controller"};
    chip keypad{"keypad"};
    const char *failure = "timeout";

    SC_CTOR(bench) {
        connect_controller();
        keypad.CE(ce);
        keypad.CL(cl);
        keypad.DI(di);
        keypad.DO(do_line);
        keypad.COM(com);
        keypad.S(s);
        SC_THREAD(run);
    }

    void connect_controller() {
        controller.clk_i(clk);
        controller.rst_ni(rst_n);
        controller.valid_i(valid);
        controller.byte_i(byte_to_send);
        controller.last_i(last);
        controller.ready_o(ready);
        controller.byte_o(byte_received);
        controller.request_o(request);
        controller.ce_o(ce);
        controller.cl_o(cl);
        controller.di_o(di);
        controller.do_i(do_line);
    }

    // Returns what DO gave meanwhile.
    uint32_t send(uint8_t value, bool is_last) {
        wait(clk.negedge_event());
        valid = true;
        byte_to_send = value;
        last = is_last;
        wait(clk.negedge_event());
        valid = false;
        wait(ready.posedge_event());
        return byte_received;
    }

    void write(const std::vector<uint8_t> &bytes) {
        send(write_address, false);
        for (size_t i = 0; i < bytes.size(); i++)
            send(bytes[i], i + 1 == bytes.size());
    }

    // With CL resting low one idle bit comes first, so bit n is KDn.
    uint32_t read_keys() {
        send(read_address, false);
        uint32_t key_data = 0;
        for (int i = 0; i < 4; i++)
            key_data |= send(0, i == 3) << 8 * i;
        return key_data;
    }

    // Returns what went wrong, or nullptr.
    const char *test() {
        // The chip stays in reset until it has had all four transfers. Their last bits are DD.
        write({0x01, 0, 0, 0, 0, 0, 0, 0, 0x00}); // D1: S1 on COM1
        write({0x00, 0, 0, 0, 0, 0, 0, 0, 0x80});
        write({0x00, 0, 0, 0, 0, 0, 0, 0, 0x40});
        write({0x00, 0, 0, 0, 0, 0, 0, 0, 0xC0});
        if (!keypad.is_lit(1, 1))
            return "S1 on COM1 is dark";

        keypad.press_key(12);
        wait(request.posedge_event());
        keypad.release_key(12);
        if (read_keys() != (1U << 12 | 1U))
            return "the key read did not give KD12";

        wait(30, SC_MS); // a few more frames for the dump
        return keypad.errors() + keypad.warnings() > 0 ? "the controller broke a rule" : nullptr;
    }

    void run() {
        wait(1, SC_US);
        rst_n = true;
        failure = test();
        sc_stop();
    }
};

} // namespace

int sc_main(int /*argc*/, char * /*argv*/[]) {
    bench top{"bench"};

    sc_trace_file *dump = sc_create_vcd_trace_file("bench");
    sc_trace(dump, top.ce, "keypad.CE");
    sc_trace(dump, top.cl, "keypad.CL");
    sc_trace(dump, top.di, "keypad.DI");
    sc_trace(dump, top.do_line, "keypad.DO");
    sc_trace(dump, top.com, "keypad.COM");
    sc_trace(dump, top.s, "keypad.S");
    sc_start(100, SC_MS);
    sc_close_vcd_trace_file(dump);

    std::cout << (top.failure != nullptr ? top.failure : "PASS") << '\n';
    return top.failure != nullptr ? 1 : 0;
}
