// Compiled once for each twin. The flags set TWIN_NAME and TWIN_CLASS, and include its header.
#include "test/lockstep/design.h"

#include "test/lockstep/verilated_twin.h"

const ccb_part &design_part() {
    return *ccb_find_part(TWIN_NAME);
}

Twin *new_twin() {
    return new VerilatedTwin<TWIN_CLASS>(design_part());
}
