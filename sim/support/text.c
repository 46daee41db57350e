#include "sim/support/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/encoding.h"
#include "sim/support/program.h"

/* A chunk stays in the processor's cache, and is too short to hold a line that is too long. */
enum { CHUNK_BYTES = 1 << 16 };

struct text_reader {
    input *in;
    text_decoder decoder;
    bool ended, ended_in_line, failed;
    int64_t lines_given;

    uint8_t raw[CHUNK_BYTES];
    size_t raw_size;

    /* Whole lines wait from `next` to `lines_end`. An unfinished one follows, up to `end`. */
    char *text;
    size_t next, lines_end, end, capacity;
};

text_reader *text_open(input *in) {
    if (!in)
        return NULL;
    text_reader *reader = allocate(1, sizeof *reader);
    size_t size = 0;
    const uint8_t *head = input_peek(in, &size);
    reader->in = in;
    reader->decoder = decoder_for(head, size);
    reader->text = allocate(1, 1);
    return reader;
}

text_reader *text_open_small(input *in) {
    if (in)
        input_limit(in, LIMIT_TEXT_FILE_BYTES);
    return text_open(in);
}

void text_close(text_reader *reader) {
    if (!reader)
        return;
    input_close(reader->in);
    free(reader->text);
    free(reader);
}

const char *text_name(const text_reader *reader) {
    return input_name(reader->in);
}

static void make_room(text_reader *reader) {
    size_t needed = reader->end + DECODER_GROWTH * reader->raw_size + 1 + TEXT_PADDING;
    if (needed <= reader->capacity)
        return;
    reader->text = reallocate(reader->text, needed, 1);
    memset(reader->text + reader->capacity, 0, needed - reader->capacity);
    reader->capacity = needed;
}

static bool decode_chunk(text_reader *reader) {
    size_t got =
        input_read(reader->in, reader->raw + reader->raw_size, CHUNK_BYTES - reader->raw_size);
    reader->raw_size += got;
    reader->ended = got == 0;
    make_room(reader);
    char *end = reader->text + reader->end;
    size_t taken =
        decoder_run(&reader->decoder, reader->raw, reader->raw_size, reader->ended, &end);
    reader->end = (size_t)(end - reader->text);
    reader->raw_size -= taken;
    memmove(reader->raw, reader->raw + taken, reader->raw_size);
    if (reader->decoder.met_nul)
        return fail_at(text_name(reader), reader->decoder.newlines + 1,
                       "this is not text: it has a NUL byte");
    return !input_failed(reader->in);
}

/* Decodes until the first line is whole, or the input ends. */
static bool decode_line(text_reader *reader) {
    const char *newline = NULL;
    while (!newline && !reader->ended) {
        size_t fresh = reader->end;
        if (!decode_chunk(reader))
            return false;
        newline = memchr(reader->text + fresh, '\n', reader->end - fresh);
        if ((newline ? newline - reader->text : (ptrdiff_t)reader->end) > LIMIT_LINE_BYTES)
            return fail_at(text_name(reader), reader->lines_given + 1,
                           "the line is longer than the limit of %" PRId64 " MiB",
                           LIMIT_LINE_BYTES >> 20);
    }
    if (!newline && reader->end > 0 && !interrupted()) {
        reader->text[reader->end++] = '\n';
        reader->decoder.newlines++;
        reader->ended_in_line = true;
    }
    return true;
}

static bool have_lines(text_reader *reader) {
    if (reader->next < reader->lines_end)
        return true;
    if (reader->failed || reader->ended)
        return false;
    reader->end -= reader->lines_end;
    memmove(reader->text, reader->text + reader->lines_end, reader->end);
    reader->next = 0;
    reader->failed = !decode_line(reader);

    reader->lines_end = reader->failed ? 0 : reader->end;
    while (reader->lines_end > 0 && reader->text[reader->lines_end - 1] != '\n')
        reader->lines_end--;
    return reader->next < reader->lines_end;
}

char *text_next_line(text_reader *reader) {
    if (!have_lines(reader))
        return NULL;
    char *line = reader->text + reader->next;
    char *newline = memchr(line, '\n', reader->lines_end - reader->next);
    *newline = '\0';
    reader->next = (size_t)(newline + 1 - reader->text);
    reader->lines_given++;
    return line;
}

int64_t text_line_number(const text_reader *reader) {
    return reader->lines_given;
}

bool text_next_block(text_reader *reader, text_block *block) {
    if (!have_lines(reader))
        return false;
    *block = (text_block){reader->text + reader->next, reader->text + reader->lines_end,
                          reader->lines_given + 1};
    reader->next = reader->lines_end;
    reader->lines_given = reader->decoder.newlines;
    return true;
}

bool text_failed(const text_reader *reader) {
    return reader->failed;
}

bool text_ended_in_line(const text_reader *reader) {
    return reader->ended_in_line;
}

char *text_read_all(input *in, size_t *size) {
    text_reader *reader = text_open_small(in);
    if (!reader)
        return NULL;
    size_t room = 1;
    size_t length = 0;
    char *all = allocate(room, 1);
    for (text_block block; text_next_block(reader, &block);) {
        size_t added = (size_t)(block.end - block.start);
        if (length + added >= room) {
            room = 2 * (length + added);
            all = reallocate(all, room, 1);
        }
        memcpy(all + length, block.start, added);
        length += added;
        all[length] = '\0';
    }
    if (reader->failed || interrupted()) {
        free(all);
        all = NULL;
    }
    text_close(reader);
    if (size)
        *size = length;
    return all;
}
