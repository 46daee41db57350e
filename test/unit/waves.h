/* For tests of traces: a VCD file read back by a reader that shares nothing with the product. */
#ifndef TEST_UNIT_WAVES_H
#define TEST_UNIT_WAVES_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int64_t ns;
    const char *value; /* as in the file, without its letter: "1", "1.667", "1010" */
} wave_change;

/* Of several values at one time only the last is kept, and a value that repeats is dropped. */
typedef struct {
    char path[160]; /* "lc75886.state.transfer" */
    const char *type, *code;
    wave_change *changes;
    size_t count;
} wave;

typedef struct {
    char *text;
    wave *waves;
    size_t count;
    int64_t start_ns, end_ns;
} wave_file;

enum { TRACE_PATH_SIZE = 64 };

/* A path in a new temporary folder. */
void make_trace_path(char path[TRACE_PATH_SIZE]);
/* Removes the trace, its view and the folder, and fails the test if anything else is left there. */
void remove_trace(const char *path);

/* In new memory, with a NUL after it. */
char *read_whole_file(const char *path);

/* Fails the test if the file is malformed. */
wave_file waves_read(const char *path);
void waves_free(wave_file *file);
/* NULL if the file has no such signal. */
const wave *waves_find(const wave_file *file, const char *path);
const char *value_at(const wave *signal, int64_t ns);

#endif
