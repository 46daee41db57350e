// The usual loop around a Verilated design without --timing. With any argument it forgets the time.
#include "Vclocked_bench.h"

int main(int argc, char * /*argv*/[]) {
    constexpr uint64_t half_period_ns = 500;
    constexpr int most_edges = 100000;
    VerilatedContext context;
    Vclocked_bench bench{&context};
    for (int edge = 0; edge < most_edges && !context.gotFinish(); edge++) {
        bench.clk = static_cast<CData>(edge % 2);
        bench.eval();
        context.timeInc(argc > 1 ? 0 : half_period_ns);
    }
    bench.final();
    return context.gotFinish() ? 0 : 1;
}
