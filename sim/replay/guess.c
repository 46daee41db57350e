#include "sim/replay/guess.h"

#include <stdlib.h>

#include "sim/support/alloc.h"

enum { MAX_WIRES = 64, CHANGES_READ = 1 << 17 };

/* Other traffic spells the address by chance. Of so many pulses of CE, one has to follow it. */
enum { PULSES_AN_ADDRESS = 4 };

typedef struct {
    channel wires[MAX_WIRES]; /* by channel of the capture */
    int count;
    uint64_t levels;
    /* For each wire as CL: all levels at its last eight rises, the oldest at `rises % 8`. */
    uint64_t sampled[MAX_WIRES][ADDRESS_BITS];
    unsigned rises[MAX_WIRES];
    int addressed[MAX_WIRES][MAX_WIRES][MAX_WIRES]; /* by CE, CL and DI */
} tally;

static void select_wires(struct capture *capture, tally *seen) {
    const capture_signal *signal = NULL;
    for (int i = 0; (signal = capture_signal_at(capture, i)); i++) {
        bool may_be_port = signal->kind == SIGNAL_LOGIC && signal->width <= CAPTURE_MAX_SLICE;
        for (int bit = 0; may_be_port && signal->net == i && bit < signal->width; bit++) {
            if (seen->count == MAX_WIRES)
                return;
            capture_select(capture, i, bit, 1);
            seen->wires[seen->count++] = (channel){.signal = i, .offset = bit};
        }
    }
}

/* The wires that spelt the address at the last eight rises of `cl`, while `ce` was low. */
static uint64_t wires_with_address(const tally *seen, int ce, int cl, int address) {
    uint64_t wires = seen->rises[cl] >= ADDRESS_BITS && ce != cl ? UINT64_MAX : 0;
    for (unsigned bit = 0; wires && bit < ADDRESS_BITS; bit++) {
        uint64_t levels = seen->sampled[cl][(seen->rises[cl] + bit) % ADDRESS_BITS];
        wires &= address >> bit & 1 ? levels : ~levels;
        if (levels >> ce & 1)
            return 0;
    }
    return wires;
}

static void take_change(tally *seen, const capture_change *change, int address) {
    int wire = change->channel;
    uint64_t mask = UINT64_C(1) << wire;
    bool high = change->bits && !change->unknown;
    bool rises = high && !(seen->levels & mask);
    seen->levels = high ? seen->levels | mask : seen->levels & ~mask;
    if (!rises)
        return;
    for (int cl = 0; cl < seen->count; cl++) {
        for (uint64_t di = wires_with_address(seen, wire, cl, address); di; di &= di - 1)
            seen->addressed[wire][cl][__builtin_ctzll(di)]++;
    }
    seen->sampled[wire][seen->rises[wire]++ % ADDRESS_BITS] = seen->levels;
}

static void read_traffic(struct capture *capture, tally *seen, int address) {
    const capture_change *changes = NULL;
    int count = 0;
    if (capture_about(capture)->sample_rate == 0)
        capture_set_sample_rate(capture, CAPTURE_ANY_RATE);
    for (int read = 0; read < CHANGES_READ && (count = capture_read(capture, &changes)) > 0;) {
        for (int i = 0; i < count; i++)
            take_change(seen, &changes[i], address);
        read += count;
    }
}

static bool choose(const tally *seen, channel channels[PIN_COUNT]) {
    int most = 0;
    for (int ce = 0; ce < seen->count; ce++) {
        for (int cl = 0; cl < seen->count; cl++) {
            for (int di = 0; di < seen->count; di++) {
                int found = seen->addressed[ce][cl][di];
                if (found <= most || (unsigned)found * PULSES_AN_ADDRESS < seen->rises[ce])
                    continue;
                most = found;
                channels[PIN_CE] = seen->wires[ce];
                channels[PIN_CL] = seen->wires[cl];
                channels[PIN_DI] = seen->wires[di];
            }
        }
    }
    return most > 0;
}

bool guess_channels(struct capture *capture, const ccb_part *part, channel channels[PIN_COUNT]) {
    tally *seen = allocate(1, sizeof *seen);
    select_wires(capture, seen);
    if (seen->count >= NEEDED_PINS)
        read_traffic(capture, seen, part->write_address);
    bool found = choose(seen, channels);
    free(seen);
    for (int optional = NEEDED_PINS; found && optional < PIN_COUNT; optional++) {
        for (int needed = 0; needed < NEEDED_PINS; needed++) {
            if (is_same_wire(capture, channels[optional], channels[needed]))
                channels[optional].signal = NO_SIGNAL;
        }
    }
    return found;
}
