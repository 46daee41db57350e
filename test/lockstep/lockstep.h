// A twin and three copies of its C model, which get the same inputs and are compared after each.
// The copies differ in how time passes for them, since each way takes other paths through the C.
#ifndef TEST_LOCKSTEP_LOCKSTEP_H
#define TEST_LOCKSTEP_LOCKSTEP_H

#include "test/lockstep/recorder.h"

enum Model {
    MODEL_CLOCKED, // gets each edge on the OSC pin, and is compared after it
    MODEL_WOKEN,   // has a frequency, and runs only when ccb_next_event() asks for it; the pins
                   // that it left are compared after each edge
    MODEL_JUMPING, // has a frequency, and jumps from one input to the next
    MODEL_COPIES,
    MODEL_OUTSIDE = MODEL_COPIES, // the chip given to compare_with()
};

struct Mismatch {
    bool found;
    ccb_time time, period;
    Model model;
    size_t entry; // of a View
    int in_twin, in_model;
};

// What the twin went through, so that a run can show that it was not idle.
struct Tally {
    int64_t cycles, transfers, requests, power_ups;
};

// The datasheet's "Power-down detection voltage"; for the LC75890, that of docs/cycles.md.
double vdet_volts(const ccb_part &part);

// After a mismatch, nothing moves any more.
class Lockstep {
  public:
    // With a recorder, it traces the twin and that model.
    explicit Lockstep(Recorder *trace = nullptr, Model traced = MODEL_CLOCKED);
    Lockstep(const Lockstep &) = delete;
    Lockstep &operator=(const Lockstep &) = delete;
    ~Lockstep();

    // From now on, each step of the twin also goes to write_vector().
    void write_vectors(FILE *out) {
        vectors = out;
    }

    // As the functions of ccbsim.h. A supply changes at once.
    void drive(ccb_line line, ccb_logic value);
    void drive_input(ccb_input input, ccb_logic value);
    void set_key(int kd, bool pressed);
    void set_clock(unsigned clocks, double hz);
    void set_supply(ccb_supply supply, double volts);
    void run_until(ccb_time time);

    // Compares the twin, as it is now, with a chip of another simulation. Its DO is a line that
    // another chip or the host may also pull low.
    void compare_with(ccb_chip *chip);

    const Twin &twin() const {
        return board;
    }

    // Of the twin.
    const View &pins() const {
        return expected;
    }

    const Mismatch &mismatch() const {
        return first_mismatch;
    }

    Tally tally() const;

  private:
    struct Copy {
        ccb_sim *sim;
        ccb_chip *chip;
        View view;
    };

    template <class ToModel, class ToTwin> void apply(ToModel to_model, ToTwin to_twin);
    void after_edge();
    void read_twin();
    void read_pins(ccb_chip *chip, View &view) const;
    void read_all(ccb_chip *chip, View &view) const;
    void compare(Model model, const View &view);

    Twin &board;
    Recorder *recorder;
    Model recorded;
    FILE *vectors = nullptr;
    int vlcd_pin, vlcd0_pin;
    Copy copies[MODEL_COPIES] = {};
    View compared = {}, expected = {};
    ccb_time wake_time = CCB_NEVER;
    Mismatch first_mismatch = {};
    Tally counts = {};
    bool was_requesting = false;
};

#endif
