#include "sim/support/output.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim/support/alloc.h"
#include "sim/support/claims.h"

struct output {
    struct output *next;
    char *name;
    char *claimed;   /* for a file: its path, with links resolved */
    char *temporary; /* for a file: renamed at the end. For a stream: copied into it */
    FILE *stream;
    mode_t mode;
    bool is_file, is_stdout, failed;
};

static output *open_outputs;

/* For an exit on the way, as when memory runs out. */
static void remove_temporaries(void) {
    for (const output *out = open_outputs; out; out = out->next) {
        if (out->temporary)
            unlink(out->temporary);
    }
}

static bool fail_with_errno(output *out) {
    if (!out->failed)
        fail_at(out->name, 0, "cannot write: %s", strerror(errno ? errno : EIO));
    out->failed = true;
    return false;
}

static bool claim(output *out, const char *path, const struct stat *file) {
    if (!claim_output(out->name, path, file))
        return false;
    out->claimed = copy_text(path);
    return true;
}

static bool adopt(output *out, int fd) {
    out->stream = fd < 0 ? NULL : fdopen(fd, "w");
    return out->stream || fail_with_errno(out);
}

/* Returns the open descriptor, or -1. */
static int create_temporary(output *out, const char *folder) {
    char *path = format_text("%s/.ccbsim-XXXXXX", folder);
    int fd = mkstemp(path);
    if (fd < 0)
        free(path);
    else
        out->temporary = path;
    return fd;
}

static mode_t mode_of_new_files(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* `existing` is NULL for a new file. An old one is replaced where it really is, so links stay. */
static bool open_file(output *out, const char *path, const struct stat *existing) {
    if (existing && access(path, W_OK) != 0)
        return fail_with_errno(out);
    char *whole = existing ? realpath(path, NULL) : copy_text(path);
    if (!whole)
        return fail_with_errno(out);
    char *base = copy_text(basename(whole));
    char *folder = realpath(dirname(whole), NULL);
    char *target = folder ? format_text("%s/%s", folder, base) : NULL;
    bool opened = target ? claim(out, target, existing) && adopt(out, create_temporary(out, folder))
                         : fail_with_errno(out);
    out->is_file = true;
    out->mode = existing ? existing->st_mode & 0777 : mode_of_new_files();
    free(target);
    free(folder);
    free(base);
    free(whole);
    return opened;
}

static bool open_directly(output *out, const char *path) {
    out->stream = fopen(path, "w");
    return out->stream || fail_with_errno(out);
}

/* With a stream of its own, a failure is reported once, and under the output's name. */
static bool open_stdout(output *out, const struct stat *file) {
    out->is_stdout = true;
    fflush(stdout);
    return claim(out, "-", file) && adopt(out, dup(STDOUT_FILENO));
}

static bool open_path(output *out, const char *path) {
    struct stat standard;
    struct stat file;
    bool has_stdout = fstat(STDOUT_FILENO, &standard) == 0;
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return has_stdout ? open_stdout(out, &standard) : fail_with_errno(out);
    if (stat(path, &file) != 0) {
        if (errno != ENOENT || !*path || path[strlen(path) - 1] == '/')
            return fail_with_errno(out);
        bool dangling_link = lstat(path, &file) == 0;
        return dangling_link ? open_directly(out, path) : open_file(out, path, NULL);
    }
    if (has_stdout && !S_ISCHR(file.st_mode) && is_same_file(&file, &standard))
        return open_stdout(out, &standard);
    return S_ISREG(file.st_mode) ? open_file(out, path, &file) : open_directly(out, path);
}

output *output_open(const char *path) {
    static bool guarded;
    if (!guarded)
        guarded = atexit(remove_temporaries) == 0;

    output *out = allocate(1, sizeof *out);
    out->name = copy_text(strcmp(path, "-") == 0 ? "<stdout>" : path);
    out->next = open_outputs;
    open_outputs = out;
    if (open_path(out, path))
        return out;
    output_discard(out);
    return NULL;
}

const char *output_name(const output *out) {
    return out->name;
}

bool output_is_stdout(const output *out) {
    return out->is_stdout;
}

bool output_is_file(const output *out) {
    return out->is_file;
}

FILE *output_stream(output *out) {
    return out->stream;
}

bool output_write(output *out, const void *bytes, size_t size) {
    return !out->failed && (fwrite(bytes, 1, size, out->stream) == size || fail_with_errno(out));
}

const char *output_temporary_path(output *out) {
    if (!out->temporary) {
        const char *folder = getenv("TMPDIR");
        int fd = create_temporary(out, folder && *folder ? folder : "/tmp");
        if (fd < 0)
            fail_with_errno(out);
        else
            close(fd);
    }
    return out->temporary;
}

static void copy_temporary_to_stream(output *out) {
    FILE *source = fopen(out->temporary, "r");
    if (!source) {
        fail_with_errno(out);
        return;
    }
    char buffer[BUFSIZ];
    size_t size = 0;
    do
        size = fread(buffer, 1, sizeof buffer, source);
    while (size && output_write(out, buffer, size));
    if (ferror(source))
        fail_with_errno(out);
    fclose(source);
}

static void close_stream(output *out) {
    bool broken = ferror(out->stream);
    if (fclose(out->stream) != 0 || broken)
        fail_with_errno(out);
    out->stream = NULL;
}

static void put_in_place(output *out) {
    /* Some file systems, such as FAT, have no modes to set. */
    chmod(out->temporary, out->mode);
    if (rename(out->temporary, out->claimed) != 0) {
        fail_with_errno(out);
        return;
    }
    free(out->temporary);
    out->temporary = NULL;
}

bool output_commit(output *out) {
    if (!out)
        return true;
    if (out->temporary && !out->is_file)
        copy_temporary_to_stream(out);
    close_stream(out);
    if (out->temporary && out->is_file && !out->failed)
        put_in_place(out);
    bool written = !out->failed;
    output_discard(out);
    return written;
}

void output_discard(output *out) {
    if (!out)
        return;
    output **link = &open_outputs;
    while (*link != out)
        link = &(*link)->next;
    *link = out->next;

    if (out->stream)
        fclose(out->stream);
    if (out->temporary)
        unlink(out->temporary);
    if (out->claimed)
        release_output(out->claimed);
    free(out->temporary);
    free(out->claimed);
    free(out->name);
    free(out);
}
