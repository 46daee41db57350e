/* A sigrok session (.sr): `metadata`, and the raw samples in logic-1-1, logic-1-2 and so on. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/numbers.h"
#include "sim/capture/reader.h"
#include "sim/capture/sigrok_archive.h"
#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/units.h"
#include "sim/support/wording.h"

enum { MAX_SAMPLE_BYTES = 64, MAX_PROBES = 8 * MAX_SAMPLE_BYTES, BUFFER_BYTES = 1 << 16 };

typedef struct {
    struct capture *capture;
    zip_t *archive;
    char stem[64]; /* "logic-1" */
    size_t sample_bytes;
    int probes[MAX_PROBES]; /* the bit of a sample that each signal is; -1 for an analog one */

    zip_file_t *block;
    int64_t blocks_opened, block_count;
    int64_t total_bytes, bytes_read;

    /* A sample stays in the buffer until the next has been compared with it. */
    uint8_t buffer[BUFFER_BYTES];
    size_t next, size;
    int64_t sample; /* the number of the one at `next` */
} sigrok_reader;

/* ---- The metadata --------------------------------------------------------------------------- */

/* The N of "probeN", or 0. */
static int64_t number_after(const char *key, const char *prefix) {
    int64_t number = 0;
    if (strncmp(key, prefix, strlen(prefix)) != 0 || parse_count(key + strlen(prefix), &number))
        return 0;
    return number;
}

static bool add_probe(sigrok_reader *sigrok, const char *name, int64_t bit) {
    struct capture *capture = sigrok->capture;
    if (capture->signal_count == MAX_PROBES || bit >= MAX_PROBES)
        return fail_at(capture->info.name, 0, "more channels than the limit of %d", MAX_PROBES);
    capture_signal *signal = add_signal(capture, 0, "", name);
    if (!signal)
        return false;
    signal->kind = bit < 0 ? SIGNAL_REAL : SIGNAL_LOGIC;
    sigrok->probes[signal->net] = (int)bit;
    return true;
}

static bool read_setting(sigrok_reader *sigrok, char *line) {
    char *value = strchr(line, '=');
    if (!value)
        return true;
    if (find_text(line, "samplerate") == line)
        sigrok->capture->info.sample_rate = find_sample_rate(line, "samplerate");
    *value++ = '\0';
    value += strspn(value, " ");
    int64_t count = 0;
    if (find_text(line, "capturefile") == line)
        snprintf(sigrok->stem, sizeof sigrok->stem, "%s", value);
    if (find_text(line, "unitsize") == line && !parse_count(value, &count))
        sigrok->sample_bytes = count <= MAX_SAMPLE_BYTES ? (size_t)count : 0;
    if (number_after(line, "probe") > 0)
        return add_probe(sigrok, value, number_after(line, "probe") - 1);
    return number_after(line, "analog") == 0 || add_probe(sigrok, value, -1);
}

static bool read_metadata(sigrok_reader *sigrok) {
    struct capture *capture = sigrok->capture;
    char *text = sigrok_read_metadata(sigrok->archive, capture->info.name);
    bool usable = text != NULL;
    char *rest = NULL;
    for (char *line = text; usable && (line = strtok_r(line, "\n", &rest)); line = NULL)
        usable = read_setting(sigrok, line);
    free(text);
    if (usable && capture->signal_count == 0)
        return fail_at(capture->info.name, 0, "the metadata names no channel");
    for (int i = 0; usable && i < capture->signal_count; i++)
        if (sigrok->probes[i] >= 8 * (int)sigrok->sample_bytes)
            return fail_at(capture->info.name, 0, "the metadata's unitsize has no room for %s",
                           capture->signals[i].path);
    return usable;
}

/* ---- The blocks ----------------------------------------------------------------------------- */

/* The first version of the format has one block, without a number. */
static zip_int64_t locate_block(const sigrok_reader *sigrok, int64_t number) {
    char name[sizeof sigrok->stem + 32];
    snprintf(name, sizeof name, "%s-%" PRId64, sigrok->stem, number);
    zip_int64_t index = zip_name_locate(sigrok->archive, name, 0);
    return index < 0 && number == 1 ? zip_name_locate(sigrok->archive, sigrok->stem, 0) : index;
}

static bool count_blocks(sigrok_reader *sigrok) {
    const char *file = sigrok->capture->info.name;
    zip_stat_t entry;
    for (zip_uint64_t i = 0; *sigrok->stem && !zip_stat_index(sigrok->archive, i, 0, &entry); i++) {
        if (strncmp(entry.name, sigrok->stem, strlen(sigrok->stem)) != 0)
            continue;
        if (entry.size > (zip_uint64_t)(LIMIT_UNPACKED_BYTES - sigrok->total_bytes))
            return fail_at(file, 0, "the samples unpack to more than the limit of %" PRId64 " GiB",
                           LIMIT_UNPACKED_BYTES >> 30);
        sigrok->total_bytes += (int64_t)entry.size;
        sigrok->block_count++;
    }
    for (int64_t number = 1; number <= sigrok->block_count; number++)
        if (locate_block(sigrok, number) < 0)
            return fail_at(file, 0, "the archive lacks %s-%" PRId64, sigrok->stem, number);
    return true;
}

static read_result refuse_block(const sigrok_reader *sigrok, const char *cause) {
    fail_at(sigrok->capture->info.name, 0, "%s-%" PRId64 " is damaged: %s", sigrok->stem,
            sigrok->blocks_opened, cause);
    return READ_FAILED;
}

static read_result refill(sigrok_reader *sigrok) {
    if (!sigrok->block && sigrok->blocks_opened == sigrok->block_count)
        return READ_END;
    if (!sigrok->block) {
        zip_int64_t index = locate_block(sigrok, ++sigrok->blocks_opened);
        sigrok->block = zip_fopen_index(sigrok->archive, (zip_uint64_t)index, 0);
        if (!sigrok->block)
            return refuse_block(sigrok, zip_strerror(sigrok->archive));
    }
    size_t dropped = sigrok->sample > 0 ? sigrok->next - sigrok->sample_bytes : 0;
    sigrok->size -= dropped;
    sigrok->next -= dropped;
    memmove(sigrok->buffer, sigrok->buffer + dropped, sigrok->size);

    zip_int64_t got =
        zip_fread(sigrok->block, sigrok->buffer + sigrok->size, BUFFER_BYTES - sigrok->size);
    if (got < 0)
        return refuse_block(sigrok, zip_file_strerror(sigrok->block));
    if (got > sigrok->total_bytes - sigrok->bytes_read)
        return refuse_block(sigrok, "it is longer than the archive says");
    if (got == 0) {
        zip_fclose(sigrok->block);
        sigrok->block = NULL;
    }
    sigrok->size += (size_t)got;
    sigrok->bytes_read += got;
    sigrok->capture->fraction = (double)sigrok->bytes_read / (double)(sigrok->total_bytes + 1);
    return READ_MORE;
}

/* ---- The samples ---------------------------------------------------------------------------- */

/* The number of bytes at the start in which the two agree. */
static size_t common_length(const uint8_t *a, const uint8_t *b, size_t size) {
    enum { STRIDE = 16 };
    size_t length = 0;
    while (length + STRIDE <= size && memcmp(a + length, b + length, STRIDE) == 0)
        length += STRIDE;
    while (length < size && a[length] == b[length])
        length++;
    return length;
}

static void skip_repeats(sigrok_reader *sigrok) {
    const uint8_t *next = sigrok->buffer + sigrok->next;
    size_t bytes = common_length(next, next - sigrok->sample_bytes, sigrok->size - sigrok->next);
    size_t samples = bytes / sigrok->sample_bytes;
    sigrok->next += samples * sigrok->sample_bytes;
    sigrok->sample += (int64_t)samples;
}

static bool take_sample(sigrok_reader *sigrok) {
    struct capture *capture = sigrok->capture;
    const uint8_t *now = sigrok->buffer + sigrok->next;
    const uint8_t *before = sigrok->sample > 0 ? now - sigrok->sample_bytes : NULL;
    if (!set_sample(capture, 0, sigrok->sample))
        return false;
    for (int i = 0; i < capture->channel_count; i++) {
        int probe = sigrok->probes[capture->channels[i].signal];
        if (probe < 0)
            return fail_at(capture->info.name, 0, "analog channels are read from CSV: export that");
        int level = now[probe / 8] >> probe % 8 & 1;
        if (!before || level != (before[probe / 8] >> probe % 8 & 1))
            add_change(capture, i)->bits = (uint16_t)level;
    }
    sigrok->next += sigrok->sample_bytes;
    sigrok->sample++;
    return true;
}

static bool has_sample(const sigrok_reader *sigrok) {
    return sigrok->size - sigrok->next >= sigrok->sample_bytes;
}

static read_result read_samples(struct capture *capture) {
    sigrok_reader *sigrok = capture->state;
    if (sigrok->sample_bytes == 0 || sigrok->block_count == 0) {
        fail_at(capture->info.name, 0,
                "the session has no logic samples; export analog channels as CSV");
        return READ_FAILED;
    }
    read_result result = has_sample(sigrok) ? READ_MORE : refill(sigrok);
    if (result == READ_END && !set_sample(capture, 0, sigrok->sample))
        return READ_FAILED;
    while (result == READ_MORE && has_sample(sigrok) && !batch_is_full(capture)) {
        if (sigrok->sample > 0)
            skip_repeats(sigrok);
        if (has_sample(sigrok) && !take_sample(sigrok))
            return READ_FAILED;
    }
    return result;
}

static void sigrok_close(void *state) {
    sigrok_reader *sigrok = state;
    if (sigrok->block)
        zip_fclose(sigrok->block);
    if (sigrok->archive)
        zip_discard(sigrok->archive);
    input_close(sigrok->capture->in);
    free(sigrok);
}

bool sigrok_open(struct capture *capture) {
    sigrok_reader *sigrok = allocate(1, sizeof *sigrok);
    sigrok->capture = capture;
    capture->info.format = "sigrok";
    capture->state = sigrok;
    capture->read = read_samples;
    capture->close = sigrok_close;
    capture->fraction = 0;
    sigrok->archive = sigrok_open_archive(capture->in);
    return sigrok->archive && read_metadata(sigrok) && count_blocks(sigrok);
}
