#include "sim/report/folder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/escape.h"
#include "sim/support/progress.h"
#include "sim/support/wording.h"

typedef struct {
    ccb_time time;
    size_t length;
    char label[8];
    char text[FOLDER_TEXT_SIZE];
} line;

struct line_folder {
    FILE *out;
    line ring[2 * FOLDER_LONGEST_ROUND];
    uint64_t count; /* of all lines so far */
    /* The first line that can be part of a round. A round is shown whole before it is folded. */
    uint64_t first_in_view;
    uint64_t after_fold; /* what that becomes when the present round is broken */

    uint64_t held;      /* the latest lines, which repeat earlier ones */
    ccb_time held_from; /* the time of the first */
    uint64_t rounds;    /* bit n: each held line equals the one n + 1 before it */
};

static line *line_at(line_folder *folder, uint64_t index) {
    return &folder->ring[index % COUNT_OF(folder->ring)];
}

/* One unit for the whole column, in which events a microsecond apart can be told apart. */
static char *format_seconds(ccb_time time, char text[32]) {
    snprintf(text, 32, "%" PRId64 ".%06" PRId64 " s", time / CCB_S, time % CCB_S / CCB_US);
    return text;
}

static void print_line(FILE *out, ccb_time time, const char *label, const char *text) {
    char seconds[32];
    progress_clear();
    fprintf(out, "%12s  %-7s  ", format_seconds(time, seconds), label);
    write_terminal_text(out, text);
    fputc('\n', out);
}

static void print_repeat(line_folder *folder, uint64_t round, uint64_t times, ccb_time until) {
    char what[48] = "";
    char text[128];
    char seconds[32];
    if (round > 1)
        snprintf(what, sizeof what, "the last %" PRIu64 " transfers, ", round);
    snprintf(text, sizeof text, "%s%" PRIu64 " more time%s, until %s", what, times, plural(times),
             format_seconds(until, seconds));
    print_line(folder->out, folder->held_from, "repeat", text);
}

static void release_held(line_folder *folder) {
    uint64_t next = folder->count - folder->held;
    uint64_t round = folder->held ? (uint64_t)__builtin_ctzll(folder->rounds) + 1 : 1;
    uint64_t times = folder->held / round;
    if (times * round > 1) {
        next += times * round;
        print_repeat(folder, round, times, line_at(folder, next - 1)->time);
        if (round > 1)
            folder->after_fold = next;
    }
    for (; next < folder->count; next++) {
        const line *shown = line_at(folder, next);
        print_line(folder->out, shown->time, shown->label, shown->text);
    }
    folder->held = 0;
}

/* Those of `rounds` that the new line goes on with. */
static uint64_t continued_rounds(line_folder *folder, uint64_t rounds, const line *added) {
    for (uint64_t left = rounds; left; left &= left - 1) {
        int bit = __builtin_ctzll(left);
        const line *earlier = line_at(folder, folder->count - 1 - (uint64_t)bit);
        if (earlier->length != added->length ||
            memcmp(earlier->text, added->text, added->length) != 0 ||
            strcmp(earlier->label, added->label) != 0)
            rounds &= ~(UINT64_C(1) << bit);
    }
    return rounds;
}

static uint64_t rounds_in_view(const line_folder *folder) {
    uint64_t lines = folder->count - folder->first_in_view;
    return lines < FOLDER_LONGEST_ROUND ? (UINT64_C(1) << lines) - 1 : UINT64_MAX;
}

line_folder *folder_open(FILE *out) {
    line_folder *folder = allocate(1, sizeof *folder);
    folder->out = out;
    return folder;
}

static size_t copy_cut(char *to, size_t size, const char *text) {
    size_t length = strnlen(text, size - 1);
    memcpy(to, text, length);
    to[length] = '\0';
    return length;
}

void folder_add(line_folder *folder, ccb_time time, const char *label, const char *text) {
    line *added = line_at(folder, folder->count);
    added->time = time;
    added->length = copy_cut(added->text, sizeof added->text, text);
    copy_cut(added->label, sizeof added->label, label);

    uint64_t rounds = continued_rounds(folder, folder->rounds, added);
    if (!rounds) {
        release_held(folder);
        folder->first_in_view = folder->after_fold;
        rounds = continued_rounds(folder, rounds_in_view(folder), added);
    }
    if (folder->held == 0)
        folder->held_from = time;
    folder->rounds = rounds;
    folder->count++;
    if (rounds)
        folder->held++;
    else
        print_line(folder->out, time, added->label, added->text);
}

void folder_show(line_folder *folder, ccb_time time, const char *label, const char *text) {
    release_held(folder);
    print_line(folder->out, time, label, text);
}

void folder_close(line_folder *folder) {
    release_held(folder);
    free(folder);
}
