// Random numbers that are the same for a seed on every machine, which <random>'s distributions are
// not. The generator is SplitMix64.
#ifndef TEST_LOCKSTEP_RANDOM_H
#define TEST_LOCKSTEP_RANDOM_H

#include <cstdint>

class Random {
  public:
    explicit Random(uint64_t seed) : state(seed) {
    }

    // From `low` to `high`, both included.
    template <class Integer> Integer between(Integer low, Integer high) {
        return low + static_cast<Integer>(next() % static_cast<uint64_t>(high - low + 1));
    }

    int below(int bound) {
        return between(0, bound - 1);
    }

    bool one_in(int chances) {
        return below(chances) == 0;
    }

  private:
    uint64_t next() {
        uint64_t value = state += UINT64_C(0x9e3779b97f4a7c15);
        value = (value ^ value >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
        value = (value ^ value >> 27) * UINT64_C(0x94d049bb133111eb);
        return value ^ value >> 31;
    }

    uint64_t state;
};

#endif
