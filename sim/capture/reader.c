#include "sim/capture/reader.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"

enum { MAX_NAMES_MIB = 128 };

static bool has_room_for(struct capture *capture, int64_t line, size_t path_bytes) {
    const char *file = capture->info.name;
    capture->name_bytes += path_bytes;
    if (capture->signal_count == LIMIT_SIGNALS)
        return fail_at(file, line, "more signals than the limit of %d", LIMIT_SIGNALS);
    if (path_bytes > MAX_PATH_BYTES)
        return fail_at(file, line, "a name is longer than the limit of %d bytes", MAX_PATH_BYTES);
    if (capture->name_bytes > (size_t)MAX_NAMES_MIB << 20)
        return fail_at(file, line, "the names take more than the limit of %d MiB", MAX_NAMES_MIB);
    return true;
}

capture_signal *add_signal(struct capture *capture, int64_t line, const char *scope,
                           const char *name) {
    if (!has_room_for(capture, line, strlen(scope) + strlen(name)))
        return NULL;
    int index = capture->signal_count++;
    if ((index & (index - 1)) == 0) { /* the room doubles at each power of two */
        size_t room = 2 * (size_t)capture->signal_count;
        capture->signals = reallocate(capture->signals, room, sizeof *capture->signals);
        capture->first_channel = reallocate(capture->first_channel, room, sizeof(int));
    }
    char *path = format_text("%s%s", scope, name);
    capture->signals[index] =
        (capture_signal){.path = path, .name = path + strlen(scope), .width = 1, .net = index};
    capture->first_channel[index] = NO_CHANNEL;
    return &capture->signals[index];
}

void add_note(struct capture *capture, const char *format, ...) {
    for (int i = 0; i < capture->note_count; i++)
        if (capture->notes[i].format == format)
            return;
    if (capture->note_count == MAX_NOTES)
        return;
    capture_note *note = &capture->notes[capture->note_count++];
    note->format = format;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note->text, sizeof note->text, format, arguments);
    va_end(arguments);
}

bool set_time(struct capture *capture, int64_t line, long double picoseconds) {
    char text[32];
    char before[32];
    if (!(fabsl(picoseconds) + capture->shift <= CCB_TIME_MAX))
        return fail_at(capture->info.name, line, "the time is beyond the limit of 100 days");
    ccb_time time = llroundl(picoseconds);
    if (!capture->has_time && time < 0) {
        capture->shift = -time;
        add_note(capture, "the file starts at -%s: times are counted from there",
                 ccb_format_time(-time, text));
    }
    capture->has_time = true;
    time += capture->shift;
    if (time < capture->info.end)
        return fail_at(capture->info.name, line, "the time goes back, from %s to %s",
                       ccb_format_time(capture->info.end - capture->shift, before),
                       ccb_format_time(time - capture->shift, text));
    capture->info.end = time;
    return true;
}

bool set_sample(struct capture *capture, int64_t line, long double sample) {
    if (capture->info.sample_rate <= 0)
        return fail_at(capture->info.name, line,
                       "the file gives neither times nor a sample rate: add --sample-rate, as in "
                       "--sample-rate 24MHz");
    return set_time(capture, line, sample * CCB_S / capture->info.sample_rate);
}
