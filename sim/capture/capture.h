/* One streaming reader for captures and dumps: VCD, CSV and sigrok's .sr, gzipped or not, from a
 * file or a pipe, told apart by their content. Memory does not grow with the length.
 *
 * Open the capture, look at its signals, select some as channels, then read their changes.
 * A function that fails has reported why, with the file and the line.
 */
#ifndef CAPTURE_CAPTURE_H
#define CAPTURE_CAPTURE_H

#include "ccbsim.h"
#include "sim/support/input.h"

#define CAPTURE_MAX_CHANNELS 512
#define CAPTURE_MAX_SLICE 16 /* the bits of one channel */
#define CAPTURE_ANY_RATE 1e9 /* a sample rate for a reader to whom only the order matters */

typedef enum {
    SIGNAL_LOGIC,
    SIGNAL_REAL,
    SIGNAL_TEXT, /* listed, but cannot be selected */
} signal_kind;

typedef struct {
    const char *path; /* "bench.cpu.PORTB", without its range */
    const char *name; /* the end of the path: "PORTB" */
    signal_kind kind;
    int width;
    int left, right; /* the declared range, as in [7:0] */
    int net;         /* the same for all names of one wire */
} capture_signal;

typedef struct {
    ccb_time time;
    double real;      /* of a real signal */
    uint16_t bits;    /* of a logic signal: 1 for a bit that is 1 or X */
    uint16_t unknown; /* 1 for a bit that is Z or X. So a bit's ccb_logic is bits | unknown << 1. */
    int channel;
} capture_change;

typedef struct {
    const char *name;   /* of the file, for messages */
    const char *format; /* "VCD", "CSV" or "sigrok" */
    bool simulated;     /* a simulator wrote it, so its times are exact */
    double sample_rate; /* in Hz, or 0 if the file does not say */
    ccb_time end;       /* the latest time read so far; in the end, where the file ends */
} capture_info;

struct capture;

/* "-" is standard input. NULL if the file is unusable. */
struct capture *capture_open(const char *path);
/* The same. It takes over the input, which may be NULL. */
struct capture *capture_from(input *in);
/* Takes NULL. */
void capture_close(struct capture *capture);
const capture_info *capture_about(const struct capture *capture);
/* Sentences for the user on what reading has had to assume or leave out so far. NULL past the
 * last. */
const char *capture_note_at(const struct capture *capture, int index);
/* How much has been read, from 0 to 1; negative if that is unknown. */
double capture_fraction(const struct capture *capture);

/* Replaces the file's own sample rate, before the first read. A file that counts samples instead
 * of giving times cannot be read without one. */
void capture_set_sample_rate(struct capture *capture, double hz);

/* In the order of the file. NULL past the last. */
const capture_signal *capture_signal_at(const struct capture *capture, int index);

/* Makes a channel of `width` bits of a signal, of which the lowest is `offset` places from the
 * signal's right end. A real signal takes 0 and 1. Channels count from 0, in the order of these
 * calls, which all come before the first read. Returns the channel, or -1. */
int capture_select(struct capture *capture, int signal, int offset, int width);

/* The next changes of the channels, in order of time, valid until the next call. A change may
 * repeat the value that its channel has. Times that start below 0 are moved to start at 0. Returns
 * the number of changes: 0 at the end, -1 for an error. */
int capture_read(struct capture *capture, const capture_change **changes);

#endif
