// What lockstep can write down. The trace of a mismatch is one VCD with the inputs, the twin's pins
// and the C model's pins.
#ifndef TEST_LOCKSTEP_RECORDER_H
#define TEST_LOCKSTEP_RECORDER_H

#include <cstdio>

#include "test/lockstep/view.h"

class Recorder {
  public:
    enum Scope { INPUTS, TWIN, MODEL, SCOPE_COUNT };

    // Nothing before `start` is written.
    Recorder(FILE *out, const ccb_part &its_part, ccb_time start);

    void record_inputs(const Twin &twin);
    void record(ccb_time time, Scope scope, const View &view);

  private:
    const char *name(int scope, size_t entry) const;

    FILE *file;
    const ccb_part &part;
    ccb_time from, last_time = -1;
    View written[SCOPE_COUNT];
};

// One line of the twin's inputs and outputs, for test/rtl/replay_bench.sv.
void write_vector(FILE *out, const Twin &twin);

#endif
