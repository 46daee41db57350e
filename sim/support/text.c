#include "sim/support/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/encoding.h"
#include "sim/support/program.h"

/* A chunk stays in the processor's cache, and is too short to hold a line that is too long. */
enum {
    CHUNK_BYTES = 1 << 16,
    TEXT_BYTES = LIMIT_LINE_BYTES + DECODER_GROWTH * (int64_t)CHUNK_BYTES + 1 + TEXT_PADDING,
};

struct text_reader {
    input *in;
    text_decoder decoder;
    bool ended, ended_in_line, failed;
    int64_t lines_given;

    uint8_t raw[CHUNK_BYTES];
    size_t raw_size;

    /* Whole lines wait from `next` to `lines_end`. An unfinished one follows, up to `end`. */
    char *next, *lines_end, *end;
    char text[TEXT_BYTES];
};

text_reader *text_open(input *in) {
    if (!in)
        return NULL;
    text_reader *reader = allocate(1, sizeof *reader);
    size_t size = 0;
    const uint8_t *head = input_peek(in, &size);
    reader->in = in;
    reader->decoder = decoder_for(head, size);
    reader->next = reader->lines_end = reader->end = reader->text;
    return reader;
}

text_reader *text_open_small(input *in) {
    if (in)
        input_limit(in, LIMIT_TEXT_FILE_BYTES);
    return text_open(in);
}

void text_close(text_reader *reader) {
    if (reader)
        input_close(reader->in);
    free(reader);
}

const char *text_name(const text_reader *reader) {
    return input_name(reader->in);
}

static bool decode_chunk(text_reader *reader) {
    size_t got =
        input_read(reader->in, reader->raw + reader->raw_size, CHUNK_BYTES - reader->raw_size);
    reader->raw_size += got;
    reader->ended = got == 0;
    size_t taken =
        decoder_run(&reader->decoder, reader->raw, reader->raw_size, reader->ended, &reader->end);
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
        const char *fresh = reader->end;
        if (!decode_chunk(reader))
            return false;
        newline = memchr(fresh, '\n', (size_t)(reader->end - fresh));
        if ((newline ? newline : reader->end) - reader->text > LIMIT_LINE_BYTES)
            return fail_at(text_name(reader), reader->lines_given + 1,
                           "the line is longer than the limit of %" PRId64 " MiB",
                           LIMIT_LINE_BYTES >> 20);
    }
    if (!newline && reader->end > reader->text && !interrupted()) {
        *reader->end++ = '\n';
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
    size_t unfinished = (size_t)(reader->end - reader->lines_end);
    memmove(reader->text, reader->lines_end, unfinished);
    reader->next = reader->text;
    reader->end = reader->text + unfinished;
    reader->failed = !decode_line(reader);

    reader->lines_end = reader->failed ? reader->text : reader->end;
    while (reader->lines_end > reader->text && reader->lines_end[-1] != '\n')
        reader->lines_end--;
    return reader->next < reader->lines_end;
}

char *text_next_line(text_reader *reader) {
    if (!have_lines(reader))
        return NULL;
    char *line = reader->next;
    char *newline = memchr(line, '\n', (size_t)(reader->lines_end - line));
    *newline = '\0';
    reader->next = newline + 1;
    reader->lines_given++;
    return line;
}

int64_t text_line_number(const text_reader *reader) {
    return reader->lines_given;
}

bool text_next_block(text_reader *reader, text_block *block) {
    if (!have_lines(reader))
        return false;
    *block = (text_block){reader->next, reader->lines_end, reader->lines_given + 1};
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
    char *all = allocate(1, 1);
    size_t length = 0;
    for (text_block block; text_next_block(reader, &block);) {
        size_t added = (size_t)(block.end - block.start);
        all = reallocate(all, length + added + 1, 1);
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
