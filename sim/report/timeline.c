#include "sim/report/timeline.h"

#include <stdlib.h>
#include <string.h>

#include "sim/panel/view.h"
#include "sim/report/folder.h"
#include "sim/report/words.h"
#include "sim/support/alloc.h"

enum { MAX_SEGMENTS_NAMED = 8, WRITES_REMEMBERED = 8 };

typedef struct {
    glass_view now;
    bool looked; /* `now` has yet to be compared with what was told */
    bool told_lit[CCB_MAX_SEGMENTS + 1][CCB_MAX_COMMONS + 1];
    char told_text[VIEW_TEXT_SIZE];
} watched_glass;

typedef struct {
    ccb_transfer transfer;
    char text[FOLDER_TEXT_SIZE];
} described_write;

struct timeline {
    session *run;
    ccb_sim *sim;
    FILE *out;
    line_folder *folder; /* NULL if nothing is told */
    int observer;
    bool keys_unknown;

    /* Diagnostics and the glass wait until their instant is over, so that they follow the transfer
     * that caused them. */
    ccb_time instant;
    int diagnostics_heard, diagnostics_told;
    watched_glass glasses[CCB_MAX_CHIPS];

    described_write writes[WRITES_REMEMBERED];
    unsigned writes_described;
};

typedef struct {
    char text[FOLDER_TEXT_SIZE];
    size_t length;
} sentence;

static void vappend(sentence *line, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
static void append(sentence *line, const char *format, ...) PRINTF_LIKE(2, 3);

static void vappend(sentence *line, const char *format, va_list arguments) {
    vsnprintf(line->text + line->length, sizeof line->text - line->length, format, arguments);
    line->length += strlen(line->text + line->length);
}

static void append(sentence *line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vappend(line, format, arguments);
    va_end(arguments);
}

/* The chip is named only where there are several. */
static void start_sentence(const timeline *story, int chip, sentence *line) {
    line->length = 0;
    line->text[0] = '\0';
    if (chip >= 0 && ccb_chip_count(story->sim) > 1)
        append(line, "%s: ", ccb_chip_name(ccb_chip_at(story->sim, chip)));
}

/* ---- The glass ------------------------------------------------------------------------------ */

static void append_changed_segments(sentence *line, const watched_glass *glass) {
    const glass_view *now = &glass->now;
    int changed = 0;
    append(line, "%d lit:", now->glass.lit_count);
    for (int segment = 1; segment <= now->part->segments; segment++) {
        for (int common = 1; common <= now->part->commons; common++) {
            bool lit = now->glass.lit[segment][common];
            if (lit != glass->told_lit[segment][common] && changed++ < MAX_SEGMENTS_NAMED)
                append(line, " %cS%d/COM%d", lit ? '+' : '-', segment, common);
        }
    }
    if (changed > MAX_SEGMENTS_NAMED)
        append(line, " and %d more changes", changed - MAX_SEGMENTS_NAMED);
}

static void tell_glass(timeline *story, int chip) {
    watched_glass *glass = &story->glasses[chip];
    const ccb_glass *now = &glass->now.glass;
    glass->looked = false;
    if (memcmp(now->lit, glass->told_lit, sizeof now->lit) == 0)
        return;

    sentence line;
    char text[VIEW_TEXT_SIZE] = "";
    start_sentence(story, chip, &line);
    if (now->lit_count == 0)
        append(&line, "dark: %s", now->dark);
    else if (view_text(&glass->now, text) && strcmp(text, glass->told_text) != 0)
        append(&line, "\"%s\"", text);
    else
        append_changed_segments(&line, glass);
    folder_show(story->folder, story->instant, "glass", line.text);
    memcpy(glass->told_lit, now->lit, sizeof now->lit);
    memcpy(glass->told_text, text, sizeof text);
}

/* ---- Events --------------------------------------------------------------------------------- */

static void tell_diagnostic(timeline *story, const ccb_diagnostic *diagnostic) {
    sentence line;
    start_sentence(story, diagnostic->chip, &line);
    append(&line, "%s [%s]", diagnostic->message, ccb_rule_name(diagnostic->rule));
    folder_show(story->folder, story->instant, ccb_severity_name(diagnostic->severity), line.text);
}

static void tell_what_waits(timeline *story) {
    for (; story->diagnostics_told < story->diagnostics_heard; story->diagnostics_told++)
        tell_diagnostic(story, ccb_diagnostic_at(story->sim, story->diagnostics_told));
    for (int chip = 0; chip < CCB_MAX_CHIPS; chip++) {
        if (story->glasses[chip].looked)
            tell_glass(story, chip);
    }
}

static void move_to_now(timeline *story) {
    if (story->instant != ccb_now(story->sim))
        tell_what_waits(story);
    story->instant = ccb_now(story->sim);
}

static void on_changed(void *user, ccb_chip *chip, unsigned what) {
    (void)what;
    timeline *story = user;
    watched_glass *glass = &story->glasses[ccb_chip_index(chip)];
    move_to_now(story);
    view_look(&glass->now, chip, session_panel(story->run, chip));
    glass->looked = true;
}

static void on_diagnostic(void *user, const ccb_diagnostic *diagnostic) {
    (void)diagnostic;
    timeline *story = user;
    move_to_now(story);
    story->diagnostics_heard++;
}

static bool is_same_write(const ccb_transfer *a, const ccb_transfer *b) {
    return a->chip == b->chip && a->bits == b->bits && a->format == b->format &&
           memcmp(a->data_in, b->data_in, sizeof a->data_in) == 0;
}

/* Most hosts send the same few writes over and over, and to name their bits takes long. */
static const char *describe_write(timeline *story, const ccb_transfer *transfer) {
    for (int i = 0; i < WRITES_REMEMBERED; i++) {
        if (is_same_write(&story->writes[i].transfer, transfer))
            return story->writes[i].text;
    }
    described_write *oldest = &story->writes[story->writes_described++ % WRITES_REMEMBERED];
    oldest->transfer = *transfer;
    ccb_describe(story->sim, transfer, oldest->text, sizeof oldest->text);
    return oldest->text;
}

static void on_transfer(void *user, const ccb_transfer *transfer) {
    static const char *const labels[] = {
        [CCB_TRANSFER_WRITE] = "write",     [CCB_TRANSFER_READ] = "read",
        [CCB_TRANSFER_COMMAND] = "command", [CCB_TRANSFER_FOREIGN] = "other",
        [CCB_TRANSFER_EMPTY] = "empty",
    };
    timeline *story = user;
    sentence line;
    char keys[KEYS_TEXT_SIZE];
    move_to_now(story);
    start_sentence(story, transfer->chip, &line);
    if (transfer->kind == CCB_TRANSFER_WRITE)
        append(&line, "%s", describe_write(story, transfer));
    else if (transfer->kind != CCB_TRANSFER_READ)
        ccb_describe(story->sim, transfer, line.text + line.length, sizeof line.text - line.length);
    else if (story->keys_unknown)
        append(&line, "keys unknown without DO");
    else
        append(&line, "%s, SA=%d", format_keys(transfer->keys, keys), transfer->sleep_acknowledge);
    if (transfer->kind == CCB_TRANSFER_READ && transfer->keys && !story->keys_unknown)
        folder_show(story->folder, story->instant, "read", line.text);
    else
        folder_add(story->folder, story->instant, labels[transfer->kind], line.text);
}

/* ---- The interface -------------------------------------------------------------------------- */

timeline *timeline_open(session *run, ccb_sim *sim) {
    timeline *story = allocate(1, sizeof *story);
    story->run = run;
    story->sim = sim;
    story->out = session_text_stream(run);
    if (!story->out)
        return story;
    story->folder = folder_open(story->out);
    story->instant = ccb_now(sim);
    while (ccb_diagnostic_at(sim, story->diagnostics_heard))
        story->diagnostics_heard++;
    session_also_watch(run, CCB_WATCH_GLASS);
    story->observer = ccb_observe(sim, &(ccb_observer){.user = story,
                                                       .watch = CCB_WATCH_GLASS,
                                                       .changed = on_changed,
                                                       .transfer = on_transfer,
                                                       .diagnostic = on_diagnostic});
    return story;
}

void timeline_keys_unknown(timeline *story) {
    story->keys_unknown = true;
}

void timeline_tell(timeline *story, const char *label, const char *format, ...) {
    if (!story->folder)
        return;
    sentence line;
    start_sentence(story, -1, &line);
    va_list arguments;
    va_start(arguments, format);
    vappend(&line, format, arguments);
    va_end(arguments);
    move_to_now(story);
    folder_show(story->folder, story->instant, label, line.text);
}

void timeline_close(timeline *story) {
    if (story && story->folder) {
        ccb_unobserve(story->sim, story->observer);
        tell_what_waits(story);
        folder_close(story->folder);
        fputc('\n', story->out);
    }
    free(story);
}
