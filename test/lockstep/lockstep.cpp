#include "test/lockstep/lockstep.h"

#include <cstdlib>

#include "test/lockstep/design.h"

namespace {

constexpr unsigned WATCHED = CCB_WATCH_BUS | CCB_WATCH_KEYS | CCB_WATCH_OUTPUTS;

// A refusal is a mistake in this program, and would leave a model without its input.
void must(bool accepted, const ccb_sim *sim) {
    if (accepted)
        return;
    std::fprintf(stderr, "lockstep: %s\n", sim ? ccb_last_error(sim)->message : "out of memory");
    std::exit(2);
}

} // namespace

double vdet_volts(const ccb_part &part) {
    if (std::strcmp(part.name, "lc75886") == 0)
        return 2.3;
    return std::strcmp(part.name, "lc75890") == 0 ? 2.0 : 2.2;
}

Lockstep::Lockstep(Recorder *trace, Model traced)
    : board(*new_twin()), recorder(trace), recorded(traced),
      vlcd_pin(ccb_find_pin(&board.part, "VLCD")), vlcd0_pin(ccb_find_pin(&board.part, "VLCD0")) {
    for (size_t entry = 0; entry < compared.size(); entry++)
        compared[entry] = view_name(board.part, entry) != nullptr ? 0xff : 0;
    for (Copy &copy : copies) {
        copy.sim = ccb_new();
        must(copy.sim != nullptr, nullptr);
        copy.chip = ccb_add_chip(copy.sim, board.part.name);
        must(copy.chip != nullptr, copy.sim);
    }
    ccb_clock_from_pin(copies[MODEL_CLOCKED].chip, CCB_BOTH_CLOCKS);
    drive(CCB_CE, CCB_0);
}

Lockstep::~Lockstep() {
    for (const Copy &copy : copies)
        ccb_free(copy.sim);
    delete &board;
}

Tally Lockstep::tally() const {
    Tally result = counts;
    result.cycles = board.cycles();
    return result;
}

// ---- Comparing

void Lockstep::read_twin() {
    const Twin::Status &state = board.state();
    expected = board.levels();
    expected[VIEW_CLOCK_ON] = state.wants_clock;
    expected[VIEW_VLCD0] = static_cast<uint8_t>(board.vlcd0());
    if (!board.input(Twin::CE)) {
        counts.requests += !state.data_out && !was_requesting;
        was_requesting = !state.data_out;
    }
    if (vectors != nullptr)
        write_vector(vectors, board);
    if (recorder != nullptr) {
        recorder->record_inputs(board);
        recorder->record(board.now(), Recorder::TWIN, expected);
    }
}

void Lockstep::read_pins(ccb_chip *chip, View &view) const {
    const uint8_t *levels = ccb_pin_levels(chip);
    View fresh;
    for (size_t entry = 0; entry < fresh.size(); entry++)
        fresh[entry] = levels[entry] & compared[entry];
    fresh[VIEW_CLOCK_ON] = ccb_clock_level(chip) != CCB_Z;
    fresh[VIEW_VLCD0] = view[VIEW_VLCD0];
    view = fresh;
}

// Without VLCD, the contrast does not show.
void Lockstep::read_all(ccb_chip *chip, View &view) const {
    read_pins(chip, view);
    const double vlcd = vlcd0_pin < 0 ? 0 : ccb_pin_volts(chip, vlcd_pin);
    view[VIEW_VLCD0] =
        vlcd < 1 ? expected[VIEW_VLCD0]
                 : static_cast<uint8_t>(std::lround(100 * ccb_pin_volts(chip, vlcd0_pin) / vlcd));
}

void Lockstep::compare(Model model, const View &view) {
    if (recorder != nullptr && model == recorded)
        recorder->record(board.now(), Recorder::MODEL, view);
    if (view == expected || first_mismatch.found)
        return;
    size_t entry = 0;
    while (view[entry] == expected[entry])
        entry++;
    first_mismatch = {
        true, board.now(), board.clock().period(), model, entry, expected[entry], view[entry]};
}

void Lockstep::compare_with(ccb_chip *chip) {
    if (first_mismatch.found)
        return;
    View view = {};
    read_all(chip, view);
    const int data_out = ccb_find_pin(&board.part, "DO");
    if (data_out >= 0 && board.state().data_out)
        view[static_cast<size_t>(data_out)] = CCB_LEVEL_HIGH;
    compare(MODEL_OUTSIDE, view);
}

// ---- Time

void Lockstep::after_edge() {
    read_twin();

    Copy &clocked = copies[MODEL_CLOCKED];
    ccb_run_until(clocked.sim, board.now());
    ccb_drive_input(clocked.chip, CCB_OSC, board.clock_is_high() ? CCB_1 : CCB_0);
    read_pins(clocked.chip, clocked.view);
    compare(MODEL_CLOCKED, clocked.view);

    Copy &woken = copies[MODEL_WOKEN];
    if (wake_time <= board.now()) {
        ccb_run_until(woken.sim, board.now());
        read_pins(woken.chip, woken.view);
        wake_time = ccb_next_event(woken.sim, WATCHED);
    } else {
        // The clock may stop unseen, as it is not among what is watched.
        woken.view[VIEW_CLOCK_ON] = expected[VIEW_CLOCK_ON];
    }
    compare(MODEL_WOKEN, woken.view);
}

void Lockstep::run_until(ccb_time time) {
    while (!first_mismatch.found && board.step(time))
        after_edge();
}

// ---- Inputs

template <class ToModel, class ToTwin> void Lockstep::apply(ToModel to_model, ToTwin to_twin) {
    if (first_mismatch.found)
        return;
    to_twin();
    read_twin();
    for (int index = 0; index < MODEL_COPIES; index++) {
        const Model model = static_cast<Model>(index);
        Copy &copy = copies[model];
        must(ccb_run_until(copy.sim, board.now()) && to_model(model, copy), copy.sim);
        read_all(copy.chip, copy.view);
        compare(model, copy.view);
    }
    wake_time = ccb_next_event(copies[MODEL_WOKEN].sim, WATCHED);
}

void Lockstep::drive(ccb_line line, ccb_logic value) {
    const Twin::Input input = line == CCB_CE ? Twin::CE : line == CCB_CL ? Twin::CL : Twin::DI;
    counts.transfers += input == Twin::CE && board.input(input) && value != CCB_1;
    apply(
        [&](Model, const Copy &copy) {
            ccb_drive(copy.sim, line, value);
            return true;
        },
        [&] { board.drive(input, value == CCB_1); });
}

void Lockstep::drive_input(ccb_input input, ccb_logic value) {
    apply([&](Model, const Copy &copy) { return ccb_drive_input(copy.chip, input, value); },
          [&] {
              if (input == CCB_RES)
                  board.drive(Twin::RES, value == CCB_1);
              else
                  board.drive_ki(input - CCB_KI1 + 1, value == CCB_1);
          });
}

void Lockstep::set_key(int kd, bool pressed) {
    apply([&](Model, const Copy &copy) { return ccb_set_key(copy.chip, kd, pressed); },
          [&] { board.set_key(kd, pressed); });
}

void Lockstep::set_clock(unsigned clocks, double hz) {
    apply(
        [&](Model model, const Copy &copy) {
            return model == MODEL_CLOCKED || ccb_set_clock(copy.chip, clocks, hz);
        },
        [&] { board.set_clock(clocks, hz); });
}

void Lockstep::set_supply(ccb_supply supply, double volts) {
    const bool below =
        supply == CCB_VDD ? volts <= vdet_volts(board.part) : board.input(Twin::VDET);
    counts.power_ups += board.input(Twin::VDET) && !below;
    apply([&](Model, const Copy &copy) { return ccb_set_supply(copy.chip, supply, volts, 0); },
          [&] { board.drive(Twin::VDET, below); });
}
