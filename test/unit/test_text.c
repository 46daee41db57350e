/* The input layer: whatever way a file was saved in, the same clean text comes out. */
#include <stdlib.h>
#include <zlib.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/text.h"
#include "test/unit/unit.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static char *read_all(const void *bytes, size_t size) {
    return text_read_all(input_from_memory("f", bytes, size), NULL);
}

static char *repeated(const char *piece, size_t size, size_t count) {
    char *all = allocate(size * count + 1, 1);
    memcpy(all, piece, size);
    for (size_t done = 1; done < count; done *= 2)
        memcpy(all + done * size, all, (2 * done < count ? done : count - done) * size);
    return all;
}

/* Appends one gzip member at `packed`, and returns its size. */
static size_t gzip(const void *bytes, size_t size, uint8_t *packed, size_t room) {
    z_stream stream = {.next_in = (Bytef *)bytes, .avail_in = size, .avail_out = room};
    stream.next_out = packed;
    ck_assert_int_eq(deflateInit2(&stream, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, 0), Z_OK);
    ck_assert_int_eq(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return stream.total_out;
}

static const struct {
    const char *bytes;
    size_t size;
    const char *text;
} forms[] = {
    {BYTES("ab\nc\n"), "ab\nc\n"},
    {BYTES("ab\r\n\r\nc\r\n"), "ab\n\nc\n"},
    {BYTES("ab\rc\r"), "ab\nc\n"},
    {BYTES("a\r\r\nb\n\r"), "a\n\nb\n\n"},
    {BYTES("\xEF\xBB\xBFxy\n"), "xy\n"},
    {BYTES("xy\r\n\x1A"), "xy\n"},
    {BYTES("5\xC2\xA0ms\n"), "5 ms\n"},
    {BYTES("5\xA0\xB5s\n"), "5 \u00b5s\n"},
    {BYTES("\x80 \x93x\x94 \xE9\n"), "\u20ac \u201cx\u201d \u00e9\n"},
    {BYTES("\u00b5\u20ac\U0001F600.\n"), "\u00b5\u20ac\U0001F600.\n"},
    {BYTES("\xC0\xAF\xED\xA0\x80\n"), "\u00c0\u00af\u00ed \u20ac\n"},
    {BYTES("\xFF\xFEx\0\xB5\0\r\0\n\0"), "x\u00b5\n"},
    {BYTES("\xFE\xFF\0x\0\xB5\0\n"), "x\u00b5\n"},
    {BYTES("x\0y\0\n\0"), "xy\n"},
    {BYTES("\0x\0y\0\n"), "xy\n"},
    {BYTES("\xFF\xFE\x3D\xD8\x00\xDE\n\0"), "\U0001F600\n"},
    {BYTES("\xFF\xFE\x3D\xD8x\0\n\0"), "\uFFFDx\n"},
};

/* With enough copies, every character comes to lie across the edge of a chunk. */
START_TEST(every_form_reads_the_same) {
    static const size_t copies[] = {1, 100000};
    for (size_t i = 0; i < COUNT_OF(copies); i++) {
        char *bytes = repeated(forms[_i].bytes, forms[_i].size, copies[i]);
        char *expected = repeated(forms[_i].text, strlen(forms[_i].text), copies[i]);
        char *text = read_all(bytes, forms[_i].size * copies[i]);
        ck_assert_msg(text && strcmp(text, expected) == 0, "%zu copies differ", copies[i]);
        free(text);
        free(expected);
        free(bytes);
    }
}
END_TEST

START_TEST(lines_and_blocks_share_one_count) {
    enum { LINES = 50000 };
    char *bytes = repeated(BYTES("a line\n"), LINES);
    text_reader *reader = text_open(input_from_memory("f", bytes, strlen(bytes) - 1));
    const char *line = text_next_line(reader);
    ck_assert_str_eq(line, "a line");
    ck_assert_int_eq(text_line_number(reader), 1);
    int64_t next = 2;
    for (text_block block; text_next_block(reader, &block);) {
        ck_assert_int_eq(block.first_line, next);
        ck_assert_int_eq(text_ended_in_line(reader), next == LINES);
        ck_assert_int_eq(block.end[-1], '\n');
        next += (block.end - block.start) / 7;
    }
    ck_assert_int_eq(next, LINES + 1);
    ck_assert(!text_failed(reader));
    text_close(reader);
    free(bytes);
}
END_TEST

START_TEST(an_empty_file_is_empty_text) {
    char *text = read_all("", 0);
    ck_assert_str_eq(text, "");
    free(text);
}
END_TEST

START_TEST(a_binary_file_is_refused_with_its_line) {
    ck_assert_ptr_null(read_all(BYTES("one\ntwo\nthree\0four\n")));
    ck_assert_str_eq(last_error(), "f:3: this is not text: it has a NUL byte");
}
END_TEST

START_TEST(a_line_may_reach_the_limit_but_not_pass_it) {
    size_t size = 1 + LIMIT_LINE_BYTES + 1;
    char *bytes = repeated("x", 1, size);
    bytes[0] = '\n';
    char *text = read_all(bytes, size - 1);
    ck_assert_uint_eq(strlen(text), size);
    ck_assert_ptr_null(read_all(bytes, size));
    ck_assert_str_eq(last_error(), "f:2: the line is longer than the limit of 1 MiB");
    free(text);
    free(bytes);
}
END_TEST

START_TEST(gzip_members_are_joined) {
    uint8_t packed[256];
    size_t size = gzip(BYTES("one\r"), packed, sizeof packed);
    size += gzip(BYTES("\ntwo\r\n"), packed + size, sizeof packed - size);
    char *text = read_all(packed, size);
    ck_assert_str_eq(text, "one\ntwo\n");
    free(text);

    ck_assert_ptr_null(read_all(packed, size - 1));
    ck_assert_str_eq(last_error(), "f: cannot unpack: the gzip data is cut short");
    packed[size - 5] ^= 1; /* the checksum */
    ck_assert_ptr_null(read_all(packed, size));
    ck_assert_str_eq(last_error(), "f: cannot unpack: the gzip data is damaged");
}
END_TEST

START_TEST(unpacking_stops_at_the_limit) {
    enum { ROOM = 1 << 20 };
    char *bytes = repeated(BYTES("1234567\n"), LIMIT_TEXT_FILE_BYTES / 8 + 1);
    uint8_t *packed = allocate(ROOM, 1);
    ck_assert_ptr_null(read_all(packed, gzip(bytes, LIMIT_TEXT_FILE_BYTES + 1, packed, ROOM)));
    ck_assert_str_eq(last_error(), "f: unpacks to more than the limit of 16 MiB");
    char *text = read_all(packed, gzip(bytes, LIMIT_TEXT_FILE_BYTES, packed, ROOM));
    ck_assert_uint_eq(strlen(text), LIMIT_TEXT_FILE_BYTES);
    free(text);
    free(packed);
    free(bytes);
}
END_TEST

START_TEST(peeking_takes_nothing_away) {
    input *in = input_from_memory("f", BYTES("PK\3\4\0\r\n"));
    size_t size = 0;
    const uint8_t *head = input_peek(in, &size);
    ck_assert_uint_eq(size, 7);
    ck_assert_mem_eq(head, "PK", 2);
    char bytes[16];
    ck_assert_uint_eq(input_read(in, bytes, sizeof bytes), 7);
    ck_assert_mem_eq(bytes, "PK\3\4\0\r\n", 7);
    ck_assert_uint_eq(input_read(in, bytes, sizeof bytes), 0);
    ck_assert(!input_failed(in));
    input_close(in);
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, every_form_reads_the_same, forms);
    tcase_add_test(tests, lines_and_blocks_share_one_count);
    tcase_add_test(tests, an_empty_file_is_empty_text);
    tcase_add_test(tests, a_binary_file_is_refused_with_its_line);
    tcase_add_test(tests, a_line_may_reach_the_limit_but_not_pass_it);
    tcase_add_test(tests, gzip_members_are_joined);
    tcase_add_test(tests, unpacking_stops_at_the_limit);
    tcase_add_test(tests, peeking_takes_nothing_away);
}
