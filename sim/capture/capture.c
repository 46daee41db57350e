#include "sim/capture/capture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/reader.h"
#include "sim/support/alloc.h"
#include "sim/support/program.h"
#include "sim/support/progress.h"

/* Files that people bring by mistake. */
static const struct {
    const char *start, *advice;
} other_formats[] = {
    {"<SALEAE>", "this is a binary export of Saleae Logic: use File > Export Raw Data > CSV"},
    {"\x7f"
     "ELF",
     "this is a program, not a capture: ccbsim-avr runs AVR firmware"},
    {"BZh9", "this file is packed with bzip2: pipe it through bzcat"},
    {"\xfd"
     "7zXZ",
     "this file is packed with xz: pipe it through xzcat"},
    {"\x28\xb5\x2f\xfd", "this file is packed with zstd: pipe it through zstdcat"},
};

static bool starts_with(const uint8_t *head, size_t size, const char *start, size_t length) {
    return size >= length && memcmp(head, start, length) == 0;
}

static const char *advice_for(const uint8_t *head, size_t size) {
    static const char fst_header[] = {0, 0, 0, 0, 0, 0, 0, 1, 0x49};
    if (size == 0)
        return "the file is empty";
    if (starts_with(head, size, fst_header, sizeof fst_header))
        return "this is an FST file: pipe it through fst2vcd";
    for (size_t i = 0; i < COUNT_OF(other_formats); i++)
        if (starts_with(head, size, other_formats[i].start, strlen(other_formats[i].start)))
            return other_formats[i].advice;
    return NULL;
}

/* Whether a line starts with a keyword. It need not be the first: tools print banners before it.
 * Byte-order marks and the zero bytes of UTF-16 count as blanks. */
static bool looks_like_vcd(const uint8_t *head, size_t size) {
    bool at_start = true;
    for (size_t i = 0; i < size; i++) {
        if (head[i] == '$' && at_start)
            return true;
        at_start = head[i] == '\n' || head[i] == '\r' || (at_start && !isgraph(head[i]));
    }
    return false;
}

static bool open_format(struct capture *capture) {
    size_t size = 0;
    const uint8_t *head = input_peek(capture->in, &size);
    const char *advice = advice_for(head, size);
    if (input_failed(capture->in))
        return false;
    if (advice)
        return fail_at(capture->info.name, 0, "%s", advice);
    if (starts_with(head, size, "PK\3\4", 4))
        return sigrok_open(capture);
    return looks_like_vcd(head, size) ? vcd_open(capture) : csv_open(capture);
}

struct capture *capture_from(input *in) {
    if (!in)
        return NULL;
    struct capture *capture = allocate(1, sizeof *capture);
    capture->in = in;
    capture->info.name = input_name(in);
    capture->fraction = -1;
    if (open_format(capture))
        return capture;
    capture_close(capture);
    return NULL;
}

struct capture *capture_open(const char *path) {
    return capture_from(input_open(path));
}

void capture_close(struct capture *capture) {
    if (!capture)
        return;
    if (capture->close)
        capture->close(capture->state);
    else
        input_close(capture->in);
    for (int i = 0; i < capture->signal_count; i++)
        free((char *)capture->signals[i].path);
    free(capture->signals);
    free(capture->first_channel);
    free(capture);
}

const capture_info *capture_about(const struct capture *capture) {
    return &capture->info;
}

const char *capture_note_at(const struct capture *capture, int index) {
    return index < capture->note_count ? capture->notes[index].text : NULL;
}

double capture_fraction(const struct capture *capture) {
    return capture->fraction >= 0 ? capture->fraction : input_fraction(capture->in);
}

void capture_set_sample_rate(struct capture *capture, double hz) {
    capture->info.sample_rate = hz;
}

const capture_signal *capture_signal_at(const struct capture *capture, int index) {
    return index < capture->signal_count ? &capture->signals[index] : NULL;
}

static bool can_select(const struct capture *capture, const capture_signal *signal, int offset,
                       int width) {
    const char *file = capture->info.name;
    if (signal->kind == SIGNAL_TEXT)
        return fail_at(file, 0, "'%s' holds text, not levels", signal->path);
    if (offset < 0 || width < 1 || width > CAPTURE_MAX_SLICE || offset > signal->width - width)
        return fail_at(file, 0, "'%s' has only %d bits", signal->path, signal->width);
    if (capture->channel_count == CAPTURE_MAX_CHANNELS)
        return fail_at(file, 0, "more channels than the limit of %d", CAPTURE_MAX_CHANNELS);
    return true;
}

int capture_select(struct capture *capture, int signal, int offset, int width) {
    if (!can_select(capture, &capture->signals[signal], offset, width))
        return -1;
    int *first = &capture->first_channel[capture->signals[signal].net];
    capture->channels[capture->channel_count] = (capture_channel){signal, offset, width, *first};
    *first = capture->channel_count++;
    return *first;
}

int capture_read(struct capture *capture, const capture_change **changes) {
    capture->change_count = 0;
    while (capture->result == READ_MORE && capture->change_count == 0 && !interrupted()) {
        capture->result = capture->read(capture);
        if (capture->change_count == 0 && progress_due())
            progress_show(capture_fraction(capture), "reading");
    }
    *changes = capture->changes;
    return capture->result == READ_FAILED ? -1 : capture->change_count;
}
