// The SystemC face, where the example does not reach: every part, four-state pins, parameters.
#include "ccbsim_systemc.h"

#include <cmath>
#include <iostream>

using namespace sc_core;
using sc_dt::sc_logic;

namespace {

struct bench : sc_module {
    using chip = ccbsim::lc75886_model<sc_logic>;

    sc_signal<sc_logic> ce{"ce", sc_dt::SC_LOGIC_0}, cl{"cl", sc_dt::SC_LOGIC_0};
    sc_signal<sc_logic> di{"di", sc_dt::SC_LOGIC_0}, res{"res", sc_dt::SC_LOGIC_1}, do_pin;
    sc_signal<bool> low;
    sc_signal<double> vdd;
    sc_signal<uint32_t> ks, ki, ports;
    sc_signal<chip::com_levels> com;
    sc_signal<chip::s_levels> s;

    chip lcd{"lcd", unpowered_at_40_khz()};
    ccbsim::lc75857_model<> lc75857{"lc75857"};
    ccbsim::lc75890_model<> lc75890{"lc75890"};
    ccbsim::lc75812_model<> lc75812{"lc75812"};
    ccbsim::lc75854_model<> lc75854{"lc75854"};
    ccbsim::lc75853_model<> lc75853{"lc75853"};
    bool passed = false;

    static ccbsim::parameters unpowered_at_40_khz() {
        ccbsim::parameters parameters;
        parameters.powered = false;
        parameters.fosc_hz = 40e3;
        return parameters;
    }

    SC_CTOR(bench) {
        lcd.CE(ce);
        lcd.CL(cl);
        lcd.DI(di);
        lcd.DO(do_pin);
        lcd.RES(res);
        lcd.VDD(vdd);
        lcd.KS(ks);
        lcd.KI(ki);
        lcd.P(ports);
        lcd.COM(com);
        lcd.S(s);
        tie_low(lc75857, lc75890, lc75812, lc75854, lc75853);
        lcd.disable_rule("floating-input");
        SC_THREAD(run);
    }

    template <typename... Models> void tie_low(Models &...models) {
        ((models.CE(low), models.CL(low), models.DI(low)), ...);
    }

    static void check(bool holds, const char *what) {
        if (!holds)
            SC_REPORT_ERROR("FAIL", what);
    }

    void set(sc_signal<sc_logic> &line, bool value) {
        line = sc_logic(value);
        wait(1, SC_US);
    }

    void shift(int byte) {
        for (int bit = 0; bit < 8; bit++) {
            set(di, (byte >> bit & 1) != 0);
            set(cl, true);
            set(cl, false);
        }
    }

    // D1 and PC50.
    void send_display() {
        for (const int dd : {0x00, 0x80, 0x40, 0xC0}) {
            shift(0x42);
            set(ce, true);
            for (const int byte : {dd == 0 ? 1 : 0, 0, 0, 0, 0, 0, 0, dd == 0 ? 4 : 0, dd})
                shift(byte);
            set(ce, false);
        }
    }

    sc_time next_frame() {
        do
            wait(com.value_changed_event());
        while (com.read().range(3, 0).to_uint() != CCB_LEVEL_HIGH);
        return sc_time_stamp();
    }

    void check_outputs() {
        const sc_time start = next_frame();
        check(next_frame() - start == sc_time(384 * 25, SC_US), "a frame is 384T");
        check(s.read().range(7, 0).to_uint() == 0x80, "S1 is on, and S2 is off");
        check(s.read().range(227, 224).to_uint() == CCB_LEVEL_HIGH, "P5/S57 is high");
        check(std::abs(lcd.pin_volts("S2") - 4.0) < 0.002, "S2 has 2/3 of VDD");
        check(ports == 0x10 && ks == 0x3F, "P5 and all KS are high");
    }

    void check_request() {
        check(do_pin == sc_dt::SC_LOGIC_Z, "DO is open drain");
        ki = 1;
        wait(615 * 25 - 1, SC_US);
        check(do_pin == sc_dt::SC_LOGIC_Z, "no request before 615T");
        wait(27, SC_US);
        check(do_pin == sc_dt::SC_LOGIC_0, "a request by 616T");
    }

    void check_rules() {
        check(lcd.errors() + lcd.warnings() == 0, "correct traffic breaks no rule");
        res = sc_dt::SC_LOGIC_Z;
        wait(1, SC_MS);
        lcd.enable_rule("floating-input");
        ce = sc_dt::SC_LOGIC_X;
        wait(1, SC_US);
        check(lcd.rule_count("floating-input") == 1, "X is reported while its rule is enabled");
    }

    void run() {
        wait(1, SC_US);
        for (const std::string &reason : {lc75857.why_dark(), lc75890.why_dark(), lcd.why_dark(),
                                          lc75854.why_dark(), lc75853.why_dark()})
            check(!reason.empty(), "a chip that was sent nothing says why it is dark");
        check(lc75812.text().find_first_not_of(' ') == std::string::npos, "there is no text yet");
        vdd = 6.0;
        wait(2, SC_MS);
        send_display();
        check(lcd.is_lit(1, 1) && !lcd.is_lit(1, 2), "D1 lights S1 on COM1");
        check_outputs();
        check_request();
        check_rules();
        passed = true;
        sc_stop();
    }
};

} // namespace

// Usage: systemc_test RESOLUTION_IN_FS [missing-pin]
int sc_main(int argc, char *argv[]) {
    sc_set_time_resolution(std::stod(argv[1]), SC_FS);
    bench top{"bench"};
    if (argc > 2)
        top.lc75857.RES(top.low);
    sc_start(1, SC_SEC);
    std::cout << (top.passed ? "PASS\n" : "FAIL: timeout\n");
    return top.passed ? 0 : 1;
}
