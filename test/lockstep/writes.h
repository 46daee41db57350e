// What random traffic writes to a chip: well-formed transfers with any value in every field.
#ifndef TEST_LOCKSTEP_WRITES_H
#define TEST_LOCKSTEP_WRITES_H

#include <string>
#include <vector>

#include "ccbsim.h"
#include "test/lockstep/random.h"

// '0' and '1' in wire order.
using Bits = std::string;

// The lowest bit goes first.
Bits bits_of(int value, int count);
Bits random_bits(Random &random, int count);

struct Write {
    Bits bits;
    int cycles; // what a careful host waits afterwards
};

using Writes = std::vector<Write>;

// The LC75812's instructions, from its "Instruction Table".
Writes instruction_set_up(Random &random);
Writes random_instruction(Random &random);
// Two: one that sets AC, and a super increment write to all the digits that then show.
Writes overwrite_window(Random &random);

// The transfers of a segment driver, from its layout file.
class Transfers {
  public:
    explicit Transfers(const char *layout);

    // All those of one duty.
    Writes set_up(Random &random) const;
    Writes any(Random &random) const;
    // The LC75890 in 1/4 duty, awake and blinking. Bit n of `rate` is BFn.
    Writes blink(Random &random, int rate, bool slow_clock) const;

  private:
    struct Line {
        bool quarter;
        std::vector<std::string> names; // of each bit; "0" or "1" for one that is fixed
    };

    template <class Choose> Writes duty(bool quarter, Choose choose) const;

    std::vector<Line> lines;
};

#endif
