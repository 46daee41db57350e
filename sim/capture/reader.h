/* What the reader of each format is built on. */
#ifndef CAPTURE_READER_H
#define CAPTURE_READER_H

#include "sim/capture/capture.h"
#include "sim/support/error.h"

enum {
    BATCH_CHANGES = 1024,
    MAX_PATH_BYTES = 4096,
    MAX_NOTES = 8,
    NO_CHANNEL = -1,
};

typedef struct {
    int signal, offset, width;
    int next; /* of the same net */
} capture_channel;

typedef struct {
    const char *format;
    char text[256];
} capture_note;

typedef enum { READ_MORE, READ_END, READ_FAILED } read_result;

struct capture {
    capture_info info;
    input *in;
    capture_note notes[MAX_NOTES];
    int note_count;

    capture_signal *signals;
    int signal_count;
    size_t name_bytes;
    int *first_channel; /* by net; a net is numbered as its first signal */
    capture_channel channels[CAPTURE_MAX_CHANNELS];
    int channel_count;

    /* A reader stops once a batch is full. Its last value or row may change every channel. */
    capture_change changes[BATCH_CHANGES + CAPTURE_MAX_CHANNELS];
    int change_count;
    bool has_time;
    ccb_time shift; /* added to the file's times */

    /* Set by the format. `read` does a bounded piece of work, and need not find a change.
     * `close` also closes the input. */
    void *state;
    read_result (*read)(struct capture *capture);
    void (*close)(void *state);
    double fraction; /* for a format that does not read `in` as it goes; otherwise negative */
    read_result result;
};

/* Each sets `state`, `read` and `close` even if it fails, and adds the signals. */
bool vcd_open(struct capture *capture);
bool csv_open(struct capture *capture);
bool sigrok_open(struct capture *capture);

/* Adds a wire of one bit that is a net of its own, for the caller to amend. `scope` is the start of
 * its path. NULL past a limit. */
capture_signal *add_signal(struct capture *capture, int64_t line, const char *scope,
                           const char *name);
/* Keeps only the first note that is made from each `format`. */
void add_note(struct capture *capture, const char *format, ...) PRINTF_LIKE(2, 3);
/* Makes a time of the file, in picoseconds, the time of the changes to come. */
bool set_time(struct capture *capture, int64_t line, long double picoseconds);
/* The same for the start of a sample, counted from 0. */
bool set_sample(struct capture *capture, int64_t line, long double sample);

/* The common case of set_time(), for inner loops. If it gives false, call that. */
static inline bool advance_time(struct capture *capture, uint64_t picoseconds) {
    /* A shift is at most CCB_TIME_MAX, so this sum cannot wrap where it counts. */
    uint64_t time = picoseconds + (uint64_t)capture->shift;
    if (!capture->has_time || picoseconds > CCB_TIME_MAX || time > CCB_TIME_MAX ||
        (ccb_time)time < capture->info.end)
        return false;
    capture->info.end = (ccb_time)time;
    return true;
}

static inline capture_change *add_change(struct capture *capture, int channel) {
    capture_change *change = &capture->changes[capture->change_count++];
    *change = (capture_change){.time = capture->info.end, .channel = channel};
    return change;
}

static inline bool batch_is_full(const struct capture *capture) {
    return capture->change_count >= BATCH_CHANGES;
}

#endif
