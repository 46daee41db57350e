#include "test/lockstep/recorder.h"

#include <cinttypes>

namespace {

constexpr uint8_t NOT_WRITTEN = 0xff;
const char *const SCOPE_NAMES[] = {"inputs", "twin", "model"};
const char *const INPUT_NAMES[] = {"CE", "CL", "DI", "RES_INH", "VDET", "OSC"};

} // namespace

Recorder::Recorder(FILE *out, const ccb_part &its_part, ccb_time start)
    : file(out), part(its_part), from(start) {
    std::fputs("$timescale 1ps $end\n", file);
    for (int scope = 0; scope < SCOPE_COUNT; scope++) {
        written[scope].fill(NOT_WRITTEN);
        std::fprintf(file, "$scope module %s $end\n", SCOPE_NAMES[scope]);
        for (size_t entry = 0; entry < CCB_MAX_PINS; entry++) {
            if (name(scope, entry) != nullptr)
                std::fprintf(file, "$var %s %d_%zu %s $end\n",
                             scope == INPUTS ? "wire 1" : "real 64", scope, entry,
                             name(scope, entry));
        }
        std::fputs("$upscope $end\n", file);
    }
    std::fputs("$enddefinitions $end\n", file);
}

const char *Recorder::name(int scope, size_t entry) const {
    if (scope != INPUTS)
        return view_name(part, entry);
    return entry <= Twin::INPUT_COUNT ? INPUT_NAMES[entry] : nullptr;
}

void Recorder::record_inputs(const Twin &twin) {
    View view = {};
    for (size_t input = 0; input < Twin::INPUT_COUNT; input++)
        view[input] = twin.input(static_cast<Twin::Input>(input));
    view[Twin::INPUT_COUNT] = twin.clock_is_high();
    record(twin.now(), INPUTS, view);
}

void Recorder::record(ccb_time time, Scope scope, const View &view) {
    if (time < from)
        return;
    for (size_t entry = 0; entry < CCB_MAX_PINS; entry++) {
        if (view[entry] == written[scope][entry] || name(scope, entry) == nullptr)
            continue;
        if (time != last_time)
            std::fprintf(file, "#%" PRId64 "\n", time);
        last_time = time;
        std::fprintf(file, scope == INPUTS ? "%d%d_%zu\n" : "r%d %d_%zu\n", view[entry], scope,
                     entry);
    }
    written[scope] = view;
}

void write_vector(FILE *out, const Twin &twin) {
    const Twin::Ports ports = twin.ports();
    std::fprintf(out, "%d%d%d%d%d%d %x %x %x %x %x%08x ", twin.clock_is_high(),
                 twin.input(Twin::VDET), twin.input(Twin::RES), twin.input(Twin::CE),
                 twin.input(Twin::CL), twin.input(Twin::DI), ports.ki, ports.data_out, ports.ks,
                 ports.p, ports.com[1], ports.com[0]);
    for (int word = (twin.part.segments - 1) / 8; word >= 0; word--)
        std::fprintf(out, "%08x", ports.s[word]);
    std::fputc('\n', out);
}
