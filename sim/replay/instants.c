#include "sim/replay/instants.h"

#define ALL_UNKNOWN ((1U << 2 * PIN_COUNT) - 1)

/* An analog channel has to pass the threshold by this part of it, so that noise makes no edges. */
static const double hysteresis = 0.1;

bool instants_open(instant_reader *reader, struct capture *capture,
                   const channel channels[PIN_COUNT], double threshold) {
    *reader = (instant_reader){.capture = capture,
                               .threshold = threshold,
                               .open.levels = ALL_UNKNOWN,
                               .given = ALL_UNKNOWN,
                               .empty_pulse = CCB_NEVER};
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        channel wire = channels[pin];
        if (wire.signal == NO_SIGNAL)
            continue;
        if (capture_select(capture, wire.signal, wire.offset, 1) < 0)
            return false;
        reader->sources[reader->source_count++] =
            (pin_source){pin, capture_signal_at(capture, wire.signal), wire.inverted};
    }
    return true;
}

static ccb_logic analog_level(const instant_reader *reader, const pin_source *source, double volts,
                              ccb_logic before) {
    double margin = before <= CCB_1 ? hysteresis * reader->threshold : 0;
    bool was_high = (before == CCB_1) != source->inverted;
    bool high = volts > reader->threshold + (was_high ? -margin : margin);
    return high != source->inverted ? CCB_1 : CCB_0;
}

static ccb_logic level_from(instant_reader *reader, const pin_source *source,
                            const capture_change *change, pin_levels levels) {
    if (change->unknown)
        return change->bits ? CCB_X : CCB_Z;
    if (source->signal->kind != SIGNAL_REAL)
        return (ccb_logic)(change->bits ^ source->inverted);
    reader->has_analog = true;
    return analog_level(reader, source, change->real, level_of_pin(levels, source->pin));
}

/* Whether CE or CL has just gone from a level to its opposite and back, within one instant. */
static bool ends_empty_pulse(pin_levels given, pin_levels before, pin_levels after) {
    const pin_levels low_bits = 1U << 2 * PIN_CE | 1U << 2 * PIN_CL;
    return (given ^ before) & (before ^ after) & ~((given | before | after) >> 1) & low_bits;
}

static int take_changes(instant_reader *reader, instant *instants, int room) {
    const capture_change *change = reader->next;
    const capture_change *end = reader->end - change > room ? change + room : reader->end;
    instant open = reader->open;
    pin_levels given = reader->given;
    int count = 0;
    for (; change < end; change++) {
        if (change->time != open.time && open.levels != given) {
            instants[count++] = open;
            given = open.levels;
        }
        const pin_source *source = &reader->sources[change->channel];
        pin_levels levels =
            with_level(open.levels, source->pin, level_from(reader, source, change, open.levels));
        if (ends_empty_pulse(given, open.levels, levels) && reader->empty_pulse == CCB_NEVER)
            reader->empty_pulse = change->time;
        open = (instant){change->time, levels};
    }
    reader->next = change;
    reader->open = open;
    reader->given = given;
    return count;
}

int instants_read(instant_reader *reader, instant *instants, int room) {
    while (!reader->ended) {
        int count = reader->next ? take_changes(reader, instants, room) : 0;
        if (count > 0)
            return count;
        if (reader->next != reader->end)
            continue;
        count = capture_read(reader->capture, &reader->next);
        if (count < 0)
            return -1;
        reader->end = reader->next + count;
        reader->ended = count == 0;
    }
    if (reader->open.levels == reader->given)
        return 0;
    instants[0] = reader->open;
    reader->given = reader->open.levels;
    return 1;
}
