#include "sim/trace/tape.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

enum {
    WRITE_BYTES =
        256 << 10, /* few system calls, and the bytes are still in the processor's cache */
    HOLD_BYTES = 2 << 20,
    TAPE_BYTES = HOLD_BYTES + 2 * MAX_ENCODED_BYTES,
};

static void declare_scope(const trace_tape *tape, const trace_scope *scope) {
    const trace_format *format = tape->format;
    int i = 0;
    format->enter_scope(tape->file, scope->name);
    for (; i < scope->count && !is_inner(&scope->signals[i]); i++)
        format->declare(tape->file, &scope->signals[i]);
    if (i < scope->count) {
        format->enter_scope(tape->file, INNER_SCOPE);
        for (; i < scope->count; i++)
            format->declare(tape->file, &scope->signals[i]);
        format->leave_scope(tape->file);
    }
    format->leave_scope(tape->file);
}

bool tape_open(trace_tape *tape, const trace_format *format, output *out,
               const signal_table *table) {
    *tape = (trace_tape){.format = format, .file = format->open(out), .ns = -1};
    if (!tape->file)
        return false;
    for (int i = 0; i < table->count; i++) {
        if (table->scopes[i].count)
            declare_scope(tape, &table->scopes[i]);
    }
    format->end_declarations(tape->file);
    tape->bytes = tape->end = allocate(TAPE_BYTES, 1);
    return true;
}

static void write_up_to(trace_tape *tape, const char *cut) {
    if (!tape->failed)
        tape->failed = !tape->format->write(tape->file, tape->bytes, (size_t)(cut - tape->bytes));
    size_t held = (size_t)(tape->end - cut);
    memmove(tape->bytes, cut, held);
    tape->end = tape->bytes + held;
}

static void make_room(trace_tape *tape) {
    if (tape->end - tape->bytes < WRITE_BYTES)
        return;
    if (tape->mark && tape->end - tape->mark >= HOLD_BYTES)
        tape->mark = NULL;
    if (!tape->mark) {
        write_up_to(tape, tape->end);
    } else if (tape->mark > tape->bytes) {
        write_up_to(tape, tape->mark);
        tape->mark = tape->bytes;
    }
}

bool tape_close(trace_tape *tape) {
    write_up_to(tape, tape->end);
    free(tape->bytes);
    return tape->format->close(tape->file) && !tape->failed;
}

void tape_advance(trace_tape *tape, ccb_time time) {
    make_room(tape);
    if (time / CCB_NS > tape->ns) {
        tape->ns = time / CCB_NS;
        tape->end = tape->format->put_time(tape->end, (uint64_t)tape->ns);
    }
}

void tape_put_value(trace_tape *tape, ccb_time time, const trace_signal *signal,
                    signal_value value) {
    tape_advance(tape, time);
    tape->end = tape->format->put_value(tape->end, signal, value);
}

void tape_put_text(trace_tape *tape, ccb_time time, const trace_signal *signal, const char *text) {
    tape_advance(tape, time);
    tape->end = tape->format->put_text(tape->end, signal, text);
}

void tape_mark(trace_tape *tape, ccb_time time) {
    tape_advance(tape, time);
    tape->mark = tape->end;
}

bool tape_put_text_at_mark(trace_tape *tape, const trace_signal *signal, const char *text) {
    make_room(tape);
    if (!tape->mark)
        return false;
    char encoded[MAX_ENCODED_BYTES];
    size_t size = (size_t)(tape->format->put_text(encoded, signal, text) - encoded);
    memmove(tape->mark + size, tape->mark, (size_t)(tape->end - tape->mark));
    memcpy(tape->mark, encoded, size);
    tape->mark += size;
    tape->end += size;
    return true;
}
