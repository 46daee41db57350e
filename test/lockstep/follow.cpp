#include "test/lockstep/follow.h"

extern "C" {
#include "sim/scenario/scenario.h"
}

// No pin shows a clock that OC does not select, so the linker's --wrap sends its setting here.
bool real_set_clock(ccb_chip *chip, unsigned clocks, double hz) __asm__("__real_ccb_set_clock");
bool wrap_set_clock(ccb_chip *chip, unsigned clocks, double hz) __asm__("__wrap_ccb_set_clock");

namespace {

class Follower {
  public:
    Follower(Lockstep &target, ccb_chip *leader)
        : lockstep(target), chip(leader), part(*ccb_chip_part(chip)) {
    }

    ccb_observer observer() {
        ccb_observer result = {};
        result.user = this;
        result.watch = CCB_WATCH_BUS | CCB_WATCH_KEYS | CCB_WATCH_SUPPLY | CCB_WATCH_CLOCK;
        result.changed = [](void *user, ccb_chip *which, unsigned) {
            auto *follower = static_cast<Follower *>(user);
            if (which == follower->chip)
                follower->catch_up();
        };
        return result;
    }

    void catch_up() {
        lockstep.run_until(ccb_now(ccb_chip_sim(chip)));
        follow_supply("VDD", CCB_VDD);
        follow_supply("VLCD", CCB_VLCD);
        follow_input(ccb_find_pin(&part, "RES") >= 0 ? "RES" : "INH", CCB_RES);
        follow_line("DI", CCB_DI);
        follow_line("CL", CCB_CL);
        follow_line("CE", CCB_CE);
        for (int number = 0; number < 5; number++) {
            const char name[] = {'K', 'I', static_cast<char>('1' + number), '\0'};
            follow_input(name, static_cast<ccb_input>(CCB_KI1 + number));
        }
        lockstep.compare_with(chip);
    }

    void before_set_clock(const ccb_chip *which, unsigned clocks, double hz) {
        if (which != chip)
            return;
        catch_up();
        lockstep.set_clock(clocks, hz);
    }

  private:
    // True, with its new value, if the part has the pin and it has changed.
    bool moved(const char *name, ccb_logic &value) {
        const int pin = ccb_find_pin(&part, name);
        if (pin < 0)
            return false;
        const uint8_t level = ccb_pin_levels(chip)[pin];
        value = level == CCB_LEVEL_HIGH ? CCB_1 : CCB_0;
        const bool changed = level + 1 != seen[pin];
        seen[pin] = level + 1;
        return changed;
    }

    void follow_line(const char *name, ccb_line line) {
        ccb_logic value = CCB_0;
        if (moved(name, value))
            lockstep.drive(line, value);
    }

    void follow_input(const char *name, ccb_input input) {
        ccb_logic value = CCB_0;
        if (moved(name, value))
            lockstep.drive_input(input, value);
    }

    void follow_supply(const char *name, ccb_supply supply) {
        const int pin = ccb_find_pin(&part, name);
        if (pin < 0 || ccb_pin_volts(chip, pin) == volts[supply])
            return;
        volts[supply] = ccb_pin_volts(chip, pin);
        lockstep.set_supply(supply, volts[supply]);
    }

    Lockstep &lockstep;
    ccb_chip *chip;
    const ccb_part &part;
    int seen[CCB_MAX_PINS] = {}; // a level + 1; 0 before the first look
    double volts[2] = {};
};

Follower *active_follower;

ccb_chip *find_chip(ccb_sim *sim, const ccb_part &part, int number) {
    for (int index = 0; index < ccb_chip_count(sim); index++) {
        ccb_chip *chip = ccb_chip_at(sim, index);
        if (ccb_chip_part(chip) == &part && number-- == 0)
            return chip;
    }
    return nullptr;
}

// The scenario's report and its expectations are the business of other tests.
bool run(Lockstep &lockstep, scenario *script, ccb_chip *chip) {
    session_settings settings = {};
    settings.json = true;
    session *run = session_new(&settings, ccb_chip_sim(chip));
    bool usable = run != nullptr && scenario_check(script, run, nullptr) && session_start(run);
    if (usable) {
        Follower follower(lockstep, chip);
        const ccb_observer observer = follower.observer();
        const int handle = ccb_observe(ccb_chip_sim(chip), &observer);
        active_follower = &follower;
        // Until it is set, the LC75890's external clock follows EXF, which the twin does not show.
        const double typical_hz = ccb_chip_part(chip)->limits.fosc_typ_hz;
        usable = handle >= 0 && wrap_set_clock(chip, CCB_EXTERNAL_CLOCK, typical_hz) &&
                 scenario_run(script);
        active_follower = nullptr;
        follower.catch_up();
        ccb_unobserve(ccb_chip_sim(chip), handle);
    }
    session_abandon(run);
    return usable;
}

} // namespace

bool wrap_set_clock(ccb_chip *chip, unsigned clocks, double hz) {
    if (active_follower != nullptr)
        active_follower->before_set_clock(chip, clocks, hz);
    return real_set_clock(chip, clocks, hz);
}

Followed follow_scenario(Lockstep &lockstep, const char *path, int number) {
    ccb_sim *sim = ccb_new();
    scenario *script = sim != nullptr ? scenario_read(input_open(path), sim) : nullptr;
    Followed result = Followed::UNUSABLE;
    if (script != nullptr) {
        ccb_chip *chip = find_chip(sim, lockstep.twin().part, number);
        if (chip == nullptr)
            result = Followed::NO_SUCH_CHIP;
        else if (run(lockstep, script, chip))
            result = Followed::DONE;
    }
    scenario_free(script);
    ccb_free(sim);
    return result;
}
