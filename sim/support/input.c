#include "sim/support/input.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/claims.h"
#include "sim/support/program.h"

enum { PACKED_BYTES = 1 << 16, GZIP_WINDOW = 16 + MAX_WBITS, POLL_MS = 200 };

struct input {
    char *name;
    int fd; /* -1 for memory */
    const uint8_t *memory;
    int64_t stored_size; /* -1 for a pipe */
    int64_t stored_read; /* before unpacking */
    int64_t delivered, limit;
    bool named_file, ended, failed;

    uint8_t *packed; /* NULL unless gzipped */
    z_stream gzip;
    bool between_members;

    uint8_t head[INPUT_PEEK_BYTES];
    size_t head_size, head_read;
};

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t stop(input *in, const char *what, const char *cause) {
    fail_at(in->name, 0, "%s: %s", what, cause);
    in->failed = true;
    return 0;
}

/* Unlike read(), poll() comes back after Ctrl-C. */
static bool wait_for_bytes(int fd) {
    struct pollfd watched = {.fd = fd, .events = POLLIN};
    while (!interrupted()) {
        if (poll(&watched, 1, POLL_MS) > 0)
            return true;
    }
    return false;
}

static size_t read_descriptor(input *in, void *buffer, size_t size) {
    if (in->stored_size < 0 && !wait_for_bytes(in->fd))
        return 0;
    ssize_t got = read(in->fd, buffer, size);
    return got < 0 ? stop(in, "cannot read", strerror(errno)) : (size_t)got;
}

static size_t read_memory(input *in, void *buffer, size_t size) {
    size_t got = least(size, (size_t)(in->stored_size - in->stored_read));
    if (got)
        memcpy(buffer, in->memory + in->stored_read, got);
    return got;
}

static size_t read_stored(input *in, void *buffer, size_t size) {
    if (in->ended)
        return 0;
    size_t got = in->fd < 0 ? read_memory(in, buffer, size) : read_descriptor(in, buffer, size);
    in->stored_read += (int64_t)got;
    in->ended = got == 0;
    return got;
}

static bool refill_packed(input *in) {
    in->gzip.next_in = in->packed;
    in->gzip.avail_in = (uInt)read_stored(in, in->packed, PACKED_BYTES);
    if (in->gzip.avail_in == 0 && !in->between_members && !in->failed && !interrupted())
        stop(in, "cannot unpack", "the gzip data is cut short");
    return in->gzip.avail_in > 0;
}

/* A gzip file may hold several members, as after `cat a.gz b.gz`. */
static size_t read_gzip(input *in, void *buffer, size_t size) {
    uInt room = (uInt)least(size, INT32_MAX);
    in->gzip.next_out = buffer;
    in->gzip.avail_out = room;
    while (in->gzip.avail_out == room) {
        if (in->gzip.avail_in == 0 && !refill_packed(in))
            return 0;
        int result = inflate(&in->gzip, Z_NO_FLUSH);
        in->between_members = result == Z_STREAM_END;
        if (in->between_members)
            inflateReset(&in->gzip);
        else if (result != Z_OK)
            return stop(in, "cannot unpack", "the gzip data is damaged");
    }
    return room - in->gzip.avail_out;
}

static size_t read_unpacked(input *in, void *buffer, size_t size) {
    return in->packed ? read_gzip(in, buffer, size) : read_stored(in, buffer, size);
}

static void fill_head(input *in) {
    size_t got = 1;
    for (in->head_size = 0; got && in->head_size < sizeof in->head; in->head_size += got)
        got = read_unpacked(in, in->head + in->head_size, sizeof in->head - in->head_size);
}

static void start_gzip(input *in) {
    if (inflateInit2(&in->gzip, GZIP_WINDOW) != Z_OK) {
        stop(in, "cannot unpack", "out of memory");
        return;
    }
    in->packed = allocate(PACKED_BYTES, 1);
    memcpy(in->packed, in->head, in->head_size);
    in->gzip.next_in = in->packed;
    in->gzip.avail_in = (uInt)in->head_size;
    in->limit = LIMIT_UNPACKED_BYTES;
    fill_head(in);
}

static input *start(input *in) {
    if (!in->failed)
        fill_head(in);
    if (in->head_size >= 2 && in->head[0] == 0x1F && in->head[1] == 0x8B)
        start_gzip(in);
    if (!in->failed)
        return in;
    input_close(in);
    return NULL;
}

static input *new_input(const char *name, int fd) {
    input *in = allocate(1, sizeof *in);
    in->name = copy_text(name);
    in->fd = fd;
    in->limit = INT64_MAX;
    return in;
}

input *input_open(const char *path) {
    bool standard = strcmp(path, "-") == 0;
    const char *name = input_name_of(path);
    int fd = standard ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    struct stat file;
    if (fd < 0 || fstat(fd, &file) != 0) {
        fail_at(name, 0, "cannot open: %s", strerror(errno));
        return NULL;
    }
    input *in = new_input(name, fd);
    in->stored_size = S_ISREG(file.st_mode) ? file.st_size : -1;
    in->named_file = S_ISREG(file.st_mode) && !standard;
    in->failed = !claim_input(name, &file);
    return start(in);
}

input *input_from_memory(const char *name, const void *bytes, size_t size) {
    input *in = new_input(name, -1);
    in->memory = bytes;
    in->stored_size = (int64_t)size;
    return start(in);
}

void input_close(input *in) {
    if (!in)
        return;
    if (in->fd >= 0)
        close(in->fd);
    if (in->packed)
        inflateEnd(&in->gzip);
    free(in->packed);
    free(in->name);
    free(in);
}

const char *input_name(const input *in) {
    return in->name;
}

const char *input_name_of(const char *path) {
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

bool input_is_plain_file(const input *in) {
    return in->named_file && !in->packed;
}

double input_fraction(const input *in) {
    return in->stored_size > 0 ? (double)in->stored_read / (double)in->stored_size : -1;
}

void input_limit(input *in, int64_t bytes) {
    in->limit = bytes;
}

const uint8_t *input_peek(const input *in, size_t *size) {
    *size = in->head_size;
    return in->head;
}

size_t input_read(input *in, void *buffer, size_t size) {
    if (in->failed || interrupted() || size == 0)
        return 0;
    size_t got = least(size, in->head_size - in->head_read);
    memcpy(buffer, in->head + in->head_read, got);
    in->head_read += got;
    if (got == 0)
        got = read_unpacked(in, buffer, size);
    in->delivered += (int64_t)got;
    if (in->delivered <= in->limit)
        return got;
    fail_at(in->name, 0, "%s than the limit of %" PRId64 " MiB",
            in->packed ? "unpacks to more" : "is larger", in->limit >> 20);
    in->failed = true;
    return 0;
}

bool input_failed(const input *in) {
    return in->failed;
}
