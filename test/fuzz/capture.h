/* What the targets of the capture readers check: changes come in order, on selected channels. */
#ifndef TEST_FUZZ_CAPTURE_H
#define TEST_FUZZ_CAPTURE_H

#include <assert.h>
#include <string.h>

#include "sim/capture/capture.h"

static inline int select_channels(struct capture *capture) {
    enum { MAX_CHANNELS = 16 };
    int channels = 0;
    const capture_signal *signal = NULL;
    for (int i = 0; channels < MAX_CHANNELS && (signal = capture_signal_at(capture, i)); i++) {
        int width = signal->width < CAPTURE_MAX_SLICE ? signal->width : CAPTURE_MAX_SLICE;
        channels += capture_select(capture, i, signal->width - width, width) >= 0;
    }
    return channels;
}

static inline void check_changes(struct capture *capture) {
    enum { MAX_READS = 200 }; /* a small archive can hold gigabytes of samples */
    int channels = select_channels(capture);
    ccb_time time = 0;
    const capture_change *changes = NULL;
    int count = 0;
    for (int i = 0; i < MAX_READS && (count = capture_read(capture, &changes)) > 0; i++) {
        for (const capture_change *change = changes; change < changes + count; change++) {
            assert(change->channel >= 0 && change->channel < channels);
            assert(change->time >= time && change->time <= CCB_TIME_MAX);
            time = change->time;
        }
    }
    assert(time <= capture_about(capture)->end);
}

/* A file that has turned into another format is left to that format's target. */
static inline void check_capture(const char *format, const void *data, size_t size) {
    struct capture *capture = capture_from(input_from_memory("fuzz", data, size));
    if (capture && strcmp(capture_about(capture)->format, format) == 0)
        check_changes(capture);
    capture_close(capture);
}

#endif
