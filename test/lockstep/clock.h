// The rising edges of a clock, placed as docs/cycles.md says: edge n is n periods after the start,
// rounded up to a picosecond.
#ifndef TEST_LOCKSTEP_CLOCK_H
#define TEST_LOCKSTEP_CLOCK_H

#include <cmath>

#include "ccbsim.h"

class Clock {
  public:
    // 0 Hz stops it.
    void set(double hz, ccb_time now) {
        millihertz = std::llround(hz * 1000);
        if (millihertz != 0) {
            whole = SCALE / millihertz;
            fraction = SCALE % millihertz;
        }
        restart(now);
    }

    void restart(ccb_time now) {
        start = now;
        skip_to(now);
    }

    // Drops the edges up to and including `now`.
    void skip_to(ccb_time now) {
        if (millihertz == 0) {
            edge = CCB_NEVER;
            return;
        }
        const __int128 number = static_cast<__int128>(now - start) * millihertz / SCALE + 1;
        const __int128 scaled = number * SCALE + millihertz - 1;
        edge = start + static_cast<ccb_time>(scaled / millihertz);
        remainder = static_cast<int64_t>(scaled % millihertz);
    }

    void advance() {
        edge += whole;
        remainder += fraction;
        if (remainder >= millihertz) {
            remainder -= millihertz;
            edge++;
        }
    }

    ccb_time next_edge() const {
        return edge;
    }

    // Of the last frequency that was not 0.
    ccb_time period() const {
        return whole;
    }

  private:
    static constexpr int64_t SCALE = CCB_S * 1000; // a period in ps, times its frequency in mHz

    int64_t millihertz = 0, whole = 0, fraction = 0, remainder = 0;
    ccb_time start = 0, edge = CCB_NEVER;
};

#endif
