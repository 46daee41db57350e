// Runs one chip's C model against its twin. docs/twins.md says how.
#include <cinttypes>
#include <cstddef>

#include "test/lockstep/design.h"
#include "test/lockstep/follow.h"
#include "test/lockstep/traffic.h"

extern "C" {
#include "sim/cli/options.h"
#include "sim/support/error.h"
#include "sim/support/output.h"
#include "sim/support/program.h"
}

namespace {

constexpr int64_t TRACED_CYCLES = 20000; // before a mismatch

struct Settings {
    int64_t cycles = 0, seed = 1;
    const char *trace = "mismatch.vcd";
    const char *vectors = nullptr;
};

const cli_option OPTIONS[] = {
    {"--cycles", 0, "N", "run random episodes until the chip has had this many clock cycles",
     option_count, offsetof(Settings, cycles)},
    {"--seed", 0, "N", "of the first episode; each next one has the next seed", option_count,
     offsetof(Settings, seed)},
    {"--output", 'o', "FILE", "where a mismatch leaves its trace; default mismatch.vcd",
     option_text, offsetof(Settings, trace)},
    {"--vectors", 0, "FILE", "write the twin's inputs and outputs in the episode of --seed",
     option_text, offsetof(Settings, vectors)},
    {},
};

const char *const MODEL_NAMES[] = {"clocked by edges", "woken at its own events",
                                   "jumping between inputs", "in the scenario"};

// One chip of a scenario, or without a path a random episode.
struct Job {
    const char *path;
    int64_t number; // the chip, or the seed

    Followed run(Lockstep &lockstep) const {
        if (path != nullptr)
            return follow_scenario(lockstep, path, static_cast<int>(number));
        run_episode(lockstep, static_cast<uint64_t>(number));
        return Followed::DONE;
    }
};

// Tracing is slow, so it is left to a second run of the same job.
bool write_trace(const Job &job, const Mismatch &mismatch, const char *path) {
    output *out = output_open(path);
    if (out == nullptr)
        return false;
    Recorder recorder(output_stream(out), design_part(),
                      mismatch.time - TRACED_CYCLES * mismatch.period);
    Lockstep lockstep(&recorder, mismatch.model);
    job.run(lockstep);
    std::fprintf(output_stream(out), "#%" PRId64 "\n", mismatch.time + mismatch.period);
    return output_commit(out);
}

int report(const Job &job, const Mismatch &mismatch, const Settings &settings) {
    const ccb_part &part = design_part();
    if (job.path != nullptr)
        std::printf("%s: MISMATCH in %s", part.name, job.path);
    else
        std::printf("%s: MISMATCH with seed %" PRId64, part.name, job.number);
    std::printf(" at %" PRId64 " ps: %s is %d in the twin, and %d in the C model %s\n",
                mismatch.time, view_name(part, mismatch.entry), mismatch.in_twin, mismatch.in_model,
                MODEL_NAMES[mismatch.model]);
    if (write_trace(job, mismatch, settings.trace))
        std::printf("%s: both are traced in %s\n", part.name, settings.trace);
    return STATUS_FAILED;
}

void add(Tally &sum, const Tally &more) {
    sum.cycles += more.cycles;
    sum.transfers += more.transfers;
    sum.requests += more.requests;
    sum.power_ups += more.power_ups;
}

// Agreement means nothing if the chip was given nothing to do.
int conclude(int64_t jobs, const char *kind, const Tally &sum) {
    const ccb_part &part = design_part();
    std::printf("%s: no mismatch in %" PRId64 " %s: %" PRId64 " cycles, %" PRId64
                " transfers, %" PRId64 " key requests, %" PRId64 " power-ups\n",
                part.name, jobs, kind, sum.cycles, sum.transfers, sum.requests, sum.power_ups);
    if (sum.cycles != 0 && sum.transfers != 0)
        return STATUS_OK;
    fail_with("the %s never had the %s at work", kind, part.name);
    return STATUS_FAILED;
}

int run_scenarios(char **paths, int count, const Settings &settings) {
    Tally sum = {};
    int64_t runs = 0;
    for (int index = 0; index < count; index++) {
        for (Job job = {paths[index], 0};; job.number++, runs++) {
            Lockstep lockstep;
            const Followed followed = job.run(lockstep);
            if (followed == Followed::UNUSABLE)
                return STATUS_UNUSABLE;
            if (followed == Followed::NO_SUCH_CHIP)
                break;
            if (lockstep.mismatch().found)
                return report(job, lockstep.mismatch(), settings);
            add(sum, lockstep.tally());
        }
    }
    return conclude(runs, "scenario runs", sum);
}

int run_episodes(const Settings &settings) {
    Tally sum = {};
    Job job = {nullptr, settings.seed};
    for (; sum.cycles < settings.cycles; job.number++) {
        Lockstep lockstep;
        job.run(lockstep);
        if (lockstep.mismatch().found)
            return report(job, lockstep.mismatch(), settings);
        add(sum, lockstep.tally());
    }
    return conclude(job.number - settings.seed, "random episodes", sum);
}

int write_vectors(const Settings &settings) {
    output *out = output_open(settings.vectors);
    if (out == nullptr)
        return STATUS_UNUSABLE;
    Lockstep lockstep;
    lockstep.write_vectors(output_stream(out));
    const Job job = {nullptr, settings.seed};
    job.run(lockstep);
    if (!output_commit(out))
        return STATUS_UNUSABLE;
    return lockstep.mismatch().found ? report(job, lockstep.mismatch(), settings) : STATUS_OK;
}

} // namespace

int main(int argc, char **argv) {
    program_start("lockstep");
    Settings settings;
    const cli_syntax syntax = {
        "lockstep",
        "[SCENARIO...]",
        0,
        argc,
        "Compares a chip's C model with its RTL twin, on scenarios and on random traffic.",
        nullptr,
        {{OPTIONS, &settings}},
    };
    const int scenarios = parse_options(&syntax, argc, argv);
    if (settings.vectors != nullptr)
        return program_finish(write_vectors(settings));
    if (scenarios == 0 && settings.cycles == 0)
        return usage_error(&syntax, "give scenarios, --cycles or both");

    int status = scenarios != 0 ? run_scenarios(argv + 1, scenarios, settings) : STATUS_OK;
    if (status == STATUS_OK && settings.cycles != 0)
        status = run_episodes(settings);
    return program_finish(status);
}
