// Joins the class that Verilator makes of any of the four twins to the board of twin.h.
#ifndef TEST_LOCKSTEP_VERILATED_TWIN_H
#define TEST_LOCKSTEP_VERILATED_TWIN_H

#include <type_traits>

#include <verilated.h>

#include "test/lockstep/twin.h"

#define DETECT_PORT(port)                                                                          \
    template <class Design, class = void> constexpr bool has_##port = false;                       \
    template <class Design>                                                                        \
    constexpr bool has_##port<Design, std::void_t<decltype(Design::port)>> = true

DETECT_PORT(res_ni);
DETECT_PORT(inh_ni);
DETECT_PORT(osci_i);
DETECT_PORT(ks_o);
DETECT_PORT(p_o);
DETECT_PORT(vlcd0_o);

#undef DETECT_PORT

template <class Design> class VerilatedTwin final : public Twin {
  public:
    // Verilator starts every register at 0, which is also the state below VDET.
    explicit VerilatedTwin(const ccb_part &its_part)
        : Twin(its_part), design(single_threaded(context)) {
        VerilatedTwin::evaluate();
    }

    int vlcd0() const override {
        if constexpr (has_vlcd0_o<Design>)
            return design.vlcd0_o;
        return 0;
    }

  private:
    static VerilatedContext *single_threaded(VerilatedContext &settings) {
        settings.threads(1);
        return &settings;
    }

    void evaluate() override {
        design.ce_i = inputs[CE];
        design.cl_i = inputs[CL];
        design.di_i = inputs[DI];
        design.vdet_i = inputs[VDET];
        if constexpr (has_res_ni<Design>)
            design.res_ni = inputs[RES];
        if constexpr (has_inh_ni<Design>)
            design.inh_ni = inputs[RES];
        if constexpr (has_ks_o<Design>)
            design.ki_i = static_cast<CData>(ki);
        if constexpr (has_osci_i<Design>) {
            // A pulse stays on the pin on which it began, so that a change of OC makes no edge.
            const bool on_osci = design.osci_i || (status.external && !design.osc_i);
            design.osci_i = osc && on_osci;
            design.osc_i = osc && !on_osci;
        } else {
            design.osc_i = osc;
        }

        design.eval();

        status = {design.osc_en_o != 0, design.osc_external_o != 0, true, 0};
        if constexpr (has_ks_o<Design>) {
            status.data_out = design.do_o;
            status.ks = design.ks_o;
        }
    }

    void read_ports(Ports &packed) const override {
        const uint64_t com = design.com_o;
        packed.com[0] = static_cast<uint32_t>(com);
        packed.com[1] = static_cast<uint32_t>(com >> 32);
        std::memcpy(packed.s, design.s_o.data(), sizeof design.s_o);
        if constexpr (has_p_o<Design>)
            packed.p = design.p_o;
    }

    VerilatedContext context;
    Design design;
};

#endif
