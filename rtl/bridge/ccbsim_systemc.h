// The chips as SystemC modules, with the ports and methods of their Verilog models.
//
//     ccbsim::lc75886_model<> lcd{"lcd"};
//     lcd.CE(ce); lcd.CL(cl); lcd.DI(di); lcd.DO(request_n);
//
// Only CE, CL and DI must be bound. With `bool` pins, DO is the level of a pulled-up line. With
// `sc_dt::sc_logic` pins it is 0 or Z, and X and Z on an input are reported.
#ifndef CCBSIM_SYSTEMC_H
#define CCBSIM_SYSTEMC_H

#include "ccbsim_bridge.h"

#include <cmath>
#include <iostream>
#include <optional>
#include <string>
#include <systemc>
#include <type_traits>
#include <utility>

namespace ccbsim {

// The parameters of the Verilog models.
struct parameters {
    std::string layout, font;
    std::optional<double> fosc_hz; // unset: the datasheet's typical. 0: the edges on OSC
    double fck_hz = 0;             // 0: the edges on OSC
    bool powered = true;
    double supply_ramp = 1e-3;
};

template <typename Pin, int Commons, int Segments> class model : public sc_core::sc_module {
    template <typename Interface>
    using optional_port = sc_core::sc_port<Interface, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;
    template <typename T> using optional_in = optional_port<sc_core::sc_signal_in_if<T>>;
    template <typename T> using optional_out = optional_port<sc_core::sc_signal_inout_if<T>>;

  public:
    using com_levels = sc_dt::sc_bv<CCBSIM_LEVEL_BITS * Commons>;
    using s_levels = sc_dt::sc_bv<CCBSIM_LEVEL_BITS * Segments>;

    sc_core::sc_in<Pin> CE{"CE"}, CL{"CL"}, DI{"DI"};
    optional_out<Pin> DO{"DO"};
    optional_in<Pin> RES{"RES"}, INH{"INH"}, OSC{"OSC"};
    optional_in<double> VDD{"VDD"}, VLCD{"VLCD"}, VLCD4{"VLCD4"};
    optional_in<uint32_t> KI{"KI"}; // pin number 1 is bit 0
    optional_out<uint32_t> KS{"KS"}, P{"P"};
    optional_out<com_levels> COM{"COM"};
    optional_out<s_levels> S{"S"};

    ~model() override {
        if (bridge == nullptr)
            return;
        ccbsim_close(bridge);
        ccbsim_free(bridge);
    }

    void press_key(int kd) {
        set_key(kd, true);
    }
    void release_key(int kd) {
        set_key(kd, false);
    }
    void enable_rule(const std::string &rule) {
        ccbsim_enable_rule(current(), rule.c_str(), true);
    }
    void disable_rule(const std::string &rule) {
        ccbsim_enable_rule(current(), rule.c_str(), false);
    }
    bool is_lit(int segment, int common) {
        return ccbsim_is_lit(current(), segment, common);
    }
    std::string text() {
        return ccbsim_text(current());
    }
    std::string why_dark() {
        return ccbsim_why_dark(current());
    }
    double pin_volts(const std::string &pin) {
        return ccbsim_volts(current(), pin.c_str());
    }
    int errors() {
        return ccbsim_errors(current());
    }
    int warnings() {
        return ccbsim_warnings(current());
    }
    int rule_count(const std::string &rule) {
        return ccbsim_rule_count(current(), rule.c_str());
    }

  protected:
    SC_HAS_PROCESS(model);

    model(const sc_core::sc_module_name &name, const char *part_name, parameters chosen)
        : sc_module(name), part(ccb_find_part(part_name)), settings(std::move(chosen)) {
        SC_METHOD(step);
        sensitive << CE << CL << DI << RES << INH << OSC << VDD << VLCD << VLCD4 << KI << alarm;
    }

  private:
    const ccb_part *part;
    parameters settings;
    ccbsim_bridge *bridge = nullptr;
    sc_core::sc_event alarm;
    uint32_t shown_revision = 0;

    static void print(const char *line) {
        std::cout << line << '\n';
    }

    // Only now is it known which ports are bound, and so what is worth a wake.
    void end_of_elaboration() override {
        refuse_missing_pins();
        if (bridge == nullptr)
            create(KS.size() + P.size() + COM.size() + S.size() > 0);
    }

    void create(bool keep_levels) {
        const double tick = sc_core::sc_get_time_resolution().to_seconds();
        ccbsim_setup setup{};
        setup.part = part->name;
        setup.path = name();
        setup.layout = settings.layout.c_str();
        setup.font = settings.font.c_str();
        setup.fosc_hz = settings.fosc_hz.value_or(part->limits.fosc_typ_hz);
        setup.fck_hz = settings.fck_hz;
        setup.supply_ramp = settings.supply_ramp;
        setup.powered = settings.powered;
        setup.keep_levels = keep_levels;
        setup.precision = static_cast<int>(std::lround(std::log10(tick)));
        setup.print = print;
        bridge = ccbsim_create(&setup);
    }

    void refuse_missing_pins() {
        refuse_if_missing(DO, "DO");
        refuse_if_missing(RES, "RES");
        refuse_if_missing(INH, "INH");
        refuse_if_missing(VLCD, "VLCD");
        refuse_if_missing(VLCD4, "VLCD4");
        refuse_if_missing(KI, "KI1");
        refuse_if_missing(KS, "KS1");
    }

    template <typename Port> void refuse_if_missing(const Port &port, const char *pin) {
        if (port.size() > 0 && ccb_find_pin(part, pin) < 0) {
            const std::string message =
                std::string(port.name()) + " is bound, but the " + part->title + " has no such pin";
            SC_REPORT_ERROR("ccbsim", message.c_str());
        }
    }

    ccbsim_bridge *current() {
        if (bridge == nullptr)
            create(true); // before sc_start(), when any port may yet be bound
        return ccbsim_advance(bridge, sc_core::sc_time_stamp().value());
    }

    void set_key(int kd, bool pressed) {
        ccbsim_set_key(current(), kd, pressed);
        alarm.notify(sc_core::SC_ZERO_TIME);
    }

    template <typename T> static T read_or(const optional_in<T> &port, T open) {
        return port.size() > 0 ? port->read() : open;
    }

    // sc_logic numbers its values as ccb_logic does.
    static void add(ccbsim_inputs &inputs, int input, const Pin &level) {
        const auto code = static_cast<uint32_t>(sc_dt::sc_logic(level).value());
        inputs.value |= (code & 1) << input;
        inputs.unknown |= (code >> 1) << input;
    }

    [[nodiscard]] ccbsim_inputs read_inputs() const {
        constexpr uint32_t all_ki = (1U << (CCBSIM_CL - CCBSIM_KI1)) - 1;
        ccbsim_inputs inputs{(read_or(KI, 0U) & all_ki) << CCBSIM_KI1,
                             0,
                             {read_or(VDD, 0.0), read_or(VLCD, 0.0), read_or(VLCD4, 0.0)}};
        add(inputs, CCBSIM_OSC, read_or(OSC, Pin(false)));
        add(inputs, CCBSIM_RES, read_or(RES, read_or(INH, Pin(true))));
        add(inputs, CCBSIM_CL, CL.read());
        add(inputs, CCBSIM_DI, DI.read());
        add(inputs, CCBSIM_CE, CE.read());
        return inputs;
    }

    template <typename T> static void write(optional_out<T> &port, const T &value) {
        if (port.size() > 0)
            port->write(value);
    }

    template <typename Levels> static Levels to_levels(const uint32_t *words) {
        Levels levels;
        for (int i = 0; i < levels.size(); i++)
            levels.set_word(i, words[i]);
        levels.clean_tail();
        return levels;
    }

    static Pin released() {
        if constexpr (std::is_same_v<Pin, bool>)
            return true;
        else
            return sc_dt::SC_LOGIC_Z;
    }

    void step() {
        const uint64_t now = sc_core::sc_time_stamp().value();
        const ccbsim_inputs inputs = read_inputs();
        const ccbsim_outputs &outputs = *ccbsim_step(bridge, now, &inputs);
        write(DO, outputs.pull_do ? Pin(false) : released());
        if (outputs.revision != shown_revision) {
            shown_revision = outputs.revision;
            write(KS, outputs.key_scan);
            write(P, outputs.ports);
            write(COM, to_levels<com_levels>(outputs.commons));
            write(S, to_levels<s_levels>(outputs.segments));
        }
        alarm.cancel();
        if (outputs.wake != CCBSIM_NEVER)
            alarm.notify(sc_core::sc_time::from_value(outputs.wake - now));
    }
};

#define CCBSIM_MODEL(part, commons, segments)                                                      \
    template <typename Pin = bool> struct part##_model : model<Pin, commons, segments> {           \
        explicit part##_model(const sc_core::sc_module_name &name, const parameters &chosen = {})  \
            : model<Pin, commons, segments>(name, #part, chosen) {                                 \
        }                                                                                          \
    }

CCBSIM_MODEL(lc75886, 4, 57);
CCBSIM_MODEL(lc75857, 4, 42);
CCBSIM_MODEL(lc75890, 4, 37);
CCBSIM_MODEL(lc75812, 9, 65);
CCBSIM_MODEL(lc75854, 4, 41);
CCBSIM_MODEL(lc75853, 3, 42);

#undef CCBSIM_MODEL

} // namespace ccbsim

#endif
