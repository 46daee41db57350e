/* A trace file format. Writing has two stages: changes are encoded into bytes, and the bytes are
 * handed to the file. In between they can be cached, copied and spliced, whatever the format. */
#ifndef SIM_TRACE_FORMAT_H
#define SIM_TRACE_FORMAT_H

#include "sim/support/output.h"
#include "sim/trace/signals.h"

enum {
    MAX_TEXT_LENGTH = 1024, /* of a SIGNAL_TEXT */
    /* The most that a text, a value, or a value for every pin of a chip is encoded into. */
    MAX_ENCODED_BYTES = 8192,
    MAX_PIN_BYTES = 32, /* the same for the value of one pin */
};

typedef struct {
    /* Returns the `file` of the other calls, or NULL with the error reported. */
    void *(*open)(output *out);
    void (*enter_scope)(void *file, const char *name);
    void (*declare)(void *file, const trace_signal *signal);
    void (*leave_scope)(void *file);
    void (*end_declarations)(void *file);

    /* Each encodes at `at`, and returns the end. */
    char *(*put_time)(char *at, uint64_t ns);
    char *(*put_value)(char *at, const trace_signal *signal, signal_value value);
    char *(*put_text)(char *at, const trace_signal *signal, const char *text);

    /* Takes whole encodings. Both report a failure, once. */
    bool (*write)(void *file, const char *bytes, size_t size);
    bool (*close)(void *file);
} trace_format;

extern const trace_format vcd_format;
extern const trace_format fst_format;

/* One of 0, 1, z and x for each of the lowest `width` bits of a wire or vector, the highest first.
 * Returns the end. */
static inline char *put_digits(char *at, const trace_signal *signal, signal_value value,
                               int width) {
    if (signal->type == SIGNAL_WIRE) {
        *at = "01zx"[value.low];
        return at + 1;
    }
    for (int bit = width - 1; bit >= 0; bit--)
        *at++ = "01"[(bit < 64 ? value.low : value.high) >> bit % 64 & 1];
    return at;
}

#endif
