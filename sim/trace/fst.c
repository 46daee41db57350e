/* GTKWave's compressed format, through its own fstapi. A change is encoded as a record: a head, and
 * then the value as fstapi takes it. */
#include <errno.h>
#include <fstapi.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/trace/format.h"

/* Left alone, fstapi gathers 128 MiB before it packs a block. */
enum { BLOCK_BYTES = 8 << 20 };

typedef enum { RECORD_TIME, RECORD_VALUE, RECORD_TEXT } record_kind;

typedef struct {
    uint16_t kind, size;
    fstHandle handle;
} record_head;

typedef struct {
    void *writer;
    const char *name;
    size_t in_block;
    bool failed;
} fst_file;

/* fstapi does not check its writes. All that is left of a failure is errno, which each caller
 * clears before it calls fstapi. */
static bool check_errno(fst_file *file) {
    if (!file->failed && (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO))
        file->failed = !fail_at(file->name, 0, "cannot write: %s", strerror(errno));
    return !file->failed;
}

static void *fst_open(output *out) {
    const char *path = output_temporary_path(out);
    if (!path)
        return NULL;
    void *writer = fstWriterCreate(path, 1);
    if (!writer) {
        fail_at(output_name(out), 0, "cannot write: %s", strerror(errno));
        return NULL;
    }
    fstWriterSetPackType(writer, FST_WR_PT_LZ4);
    fstWriterSetTimescale(writer, -9);
    fstWriterSetVersion(writer, "ccbsim " CCB_VERSION);
    fstWriterSetDate(writer, "");
    fst_file *file = allocate(1, sizeof *file);
    *file = (fst_file){.writer = writer, .name = output_name(out)};
    errno = 0;
    return file;
}

static void fst_enter_scope(void *file, const char *name) {
    fstWriterSetScope(((fst_file *)file)->writer, FST_ST_VCD_MODULE, name, NULL);
}

static void fst_declare(void *file, const trace_signal *signal) {
    static const enum fstVarType types[] = {[SIGNAL_WIRE] = FST_VT_VCD_WIRE,
                                            [SIGNAL_VECTOR] = FST_VT_VCD_REG,
                                            [SIGNAL_VOLTS] = FST_VT_VCD_REAL,
                                            [SIGNAL_TEXT] = FST_VT_GEN_STRING};
    char *name = signal->type == SIGNAL_VECTOR
                     ? format_text("%s [%d:0]", signal->name, signal->width - 1)
                     : copy_text(signal->name);
    fstWriterCreateVar(((fst_file *)file)->writer, types[signal->type], FST_VD_IMPLICIT,
                       (uint32_t)signal->width, name, 0);
    free(name);
}

static void fst_leave_scope(void *file) {
    fstWriterSetUpscope(((fst_file *)file)->writer);
}

static void fst_end_declarations(void *file) {
    check_errno(file);
}

/* fstapi gives out handles in the order of declaration, from 1. */
static char *put_record(char *at, record_kind kind, int number, const void *value, size_t size) {
    record_head head = {(uint16_t)kind, (uint16_t)size, (fstHandle)number + 1};
    memcpy(at, &head, sizeof head);
    memcpy(at + sizeof head, value, size);
    return at + sizeof head + size;
}

static char *fst_put_time(char *at, uint64_t ns) {
    return put_record(at, RECORD_TIME, 0, &ns, sizeof ns);
}

static char *fst_put_value(char *at, const trace_signal *signal, signal_value value) {
    if (signal->type == SIGNAL_VOLTS) {
        double volts = (double)value.low / 1e3;
        return put_record(at, RECORD_VALUE, signal->number, &volts, sizeof volts);
    }
    char digits[128];
    put_digits(digits, signal, value, signal->width);
    return put_record(at, RECORD_VALUE, signal->number, digits, (size_t)signal->width);
}

static char *fst_put_text(char *at, const trace_signal *signal, const char *text) {
    return put_record(at, RECORD_TEXT, signal->number, text, strlen(text));
}

static void emit(void *writer, record_head head, const char *value) {
    if (head.kind == RECORD_VALUE) {
        fstWriterEmitValueChange(writer, head.handle, value);
    } else if (head.kind == RECORD_TEXT) {
        fstWriterEmitVariableLengthValueChange(writer, head.handle, value, head.size);
    } else {
        uint64_t ns = 0;
        memcpy(&ns, value, sizeof ns);
        fstWriterEmitTimeChange(writer, ns);
    }
}

static bool fst_write(void *opened, const char *bytes, size_t size) {
    fst_file *file = opened;
    errno = 0;
    for (const char *at = bytes; at < bytes + size;) {
        record_head head;
        memcpy(&head, at, sizeof head);
        emit(file->writer, head, at + sizeof head);
        at += sizeof head + head.size;
    }
    file->in_block += size;
    if (file->in_block >= BLOCK_BYTES) {
        fstWriterFlushContext(file->writer);
        file->in_block = 0;
    }
    return check_errno(file);
}

static bool fst_close(void *opened) {
    fst_file *file = opened;
    errno = 0;
    fstWriterClose(file->writer);
    bool written = check_errno(file);
    free(file);
    return written;
}

const trace_format fst_format = {
    .open = fst_open,
    .enter_scope = fst_enter_scope,
    .declare = fst_declare,
    .leave_scope = fst_leave_scope,
    .end_declarations = fst_end_declarations,
    .put_time = fst_put_time,
    .put_value = fst_put_value,
    .put_text = fst_put_text,
    .write = fst_write,
    .close = fst_close,
};
