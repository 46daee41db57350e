#include "sim/replay/channels.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/replay/guess.h"
#include "sim/support/alloc.h"
#include "sim/support/nearest.h"
#include "sim/support/wording.h"

enum { MAX_LISTED = 24, MAX_RIVALS = 4 };

/* ---- Channels in words ---------------------------------------------------------------------- */

static char *format_channel(const struct capture *capture, channel wire) {
    const capture_signal *signal = capture_signal_at(capture, wire.signal);
    const char *sign = wire.inverted ? "~" : "";
    if (signal->width == 1)
        return format_text("%s%s", sign, signal->path);
    int index = signal->right + (signal->left > signal->right ? wire.offset : -wire.offset);
    return format_text("%s%s[%d]", sign, signal->path, index);
}

char *format_channels(const struct capture *capture, const ccb_part *part,
                      const channel channels[PIN_COUNT]) {
    char *text = copy_text("");
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        if (channels[pin].signal == NO_SIGNAL)
            continue;
        extend_text(&text, format_text("%s%s=", *text ? "," : "", replay_pin_name(part, pin)));
        extend_text(&text, format_channel(capture, channels[pin]));
    }
    return text;
}

static char *list_signals(const struct capture *capture) {
    char *text = copy_text("The channels are:");
    const capture_signal *signal = NULL;
    for (int i = 0; i < MAX_LISTED && (signal = capture_signal_at(capture, i)); i++) {
        extend_text(&text, format_text("\n  %s", signal->path));
        if (signal->width > 1)
            extend_text(&text, format_text("[%d:%d]", signal->left, signal->right));
        if (signal->kind == SIGNAL_TEXT)
            extend_text(&text, copy_text(" (holds no levels)"));
    }
    if (capture_signal_at(capture, MAX_LISTED))
        extend_text(&text, copy_text("\n  and more, which 'ccbsim signals' lists"));
    return text;
}

/* ---- The best of the signals ---------------------------------------------------------------- */

/* The signals that fit best, one for each wire. */
typedef struct {
    int fit;
    int signals[MAX_RIVALS];
    int count;
} rivals;

static void offer(const struct capture *capture, rivals *best, int signal, int fit) {
    if (fit > best->fit)
        *best = (rivals){.fit = fit};
    if (fit == 0 || fit < best->fit || best->count == MAX_RIVALS)
        return;
    for (int i = 0; i < best->count; i++) {
        if (capture_signal_at(capture, best->signals[i])->net ==
            capture_signal_at(capture, signal)->net)
            return;
    }
    best->signals[best->count++] = signal;
}

static char *list_rivals(const struct capture *capture, const rivals *best) {
    char *text = copy_text("");
    for (int i = 0; i < best->count; i++)
        extend_text(&text, format_text("%s'%s'", i ? " or " : "",
                                       capture_signal_at(capture, best->signals[i])->path));
    return text;
}

/* ---- A channel that the user has named ------------------------------------------------------ */

/* "3" also stands for "Channel 3" and "D3". */
static bool has_number(const char *name, const char *typed) {
    return !typed[strspn(typed, "0123456789")] &&
           strcmp(name + strcspn(name, "0123456789"), typed) == 0;
}

static int typed_fit(const capture_signal *signal, const char *typed) {
    if (strlen(typed) > strlen(signal->path))
        return 0;
    const char *tail = signal->path + strlen(signal->path) - strlen(typed);
    bool whole = tail == signal->path;
    if (strcasecmp(tail, typed) != 0 || (!whole && tail[-1] != '.'))
        return has_number(signal->name, typed);
    return 2 + 2 * whole + (strcmp(tail, typed) == 0);
}

static rivals find_typed(const struct capture *capture, const char *typed) {
    rivals best = {0};
    const capture_signal *signal = NULL;
    for (int i = 0; *typed && (signal = capture_signal_at(capture, i)); i++)
        offer(capture, &best, i, typed_fit(signal, typed));
    return best;
}

/* Cuts "[2]" off the name. */
static bool take_index(char *name, long *index) {
    char *bracket = strrchr(name, '[');
    char *end = NULL;
    if (bracket)
        *index = strtol(bracket + 1, &end, 10);
    if (!bracket || end == bracket + 1 || strcmp(end, "]") != 0)
        return false;
    *bracket = '\0';
    return true;
}

static bool refuse_name(const struct capture *capture, const char *name, const rivals *best) {
    const char *file = capture_about(capture)->name;
    char *list = best->count ? list_rivals(capture, best) : list_signals(capture);
    suggestion nearest = suggestion_for(name);
    for (int i = 0; capture_signal_at(capture, i); i++)
        suggestion_offer(&nearest, capture_signal_at(capture, i)->name);
    if (best->count)
        fail_at(file, 0, "--map: '%s' could be %s", name, list);
    else
        fail_at(file, 0, "--map: there is no channel '%s'%s\n%s", name, nearest.hint, list);
    free(list);
    return false;
}

static bool find_mapped(const struct capture *capture, const char *typed, channel *found) {
    char name[CHANNEL_TEXT_SIZE];
    found->inverted = *typed == '~' && find_typed(capture, typed).count == 0;
    memcpy(name, typed + found->inverted, strlen(typed + found->inverted) + 1);
    long index = 0;
    bool indexed = find_typed(capture, name).count == 0 && take_index(name, &index);
    rivals best = find_typed(capture, name);
    if (best.count != 1)
        return refuse_name(capture, name, &best);

    found->signal = best.signals[0];
    const capture_signal *signal = capture_signal_at(capture, found->signal);
    bool descends = signal->left >= signal->right;
    int lowest = descends ? signal->right : signal->left;
    if (!indexed && signal->width == 1)
        return true;
    if (!indexed || index < lowest || index >= lowest + signal->width)
        return fail_at(capture_about(capture)->name, 0,
                       "--map: '%s' has the bits [%d:%d]: name one of them, as in %s[%d]", name,
                       signal->left, signal->right, name, lowest);
    found->offset = abs((int)index - signal->right);
    return true;
}

/* ---- A channel by its own name -------------------------------------------------------------- */

static bool is_taken(const struct capture *capture, const channel channels[PIN_COUNT], int signal) {
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        if (is_same_wire(capture, channels[pin], (channel){.signal = signal}))
            return true;
    }
    return false;
}

/* Adds a line to `doubts` if the names do not tell. */
static int find_named(const struct capture *capture, const ccb_part *part, replay_pin pin,
                      const channel mapped[PIN_COUNT], char **doubts) {
    const char *pin_name = replay_pin_name(part, pin);
    rivals best = {0};
    const capture_signal *signal = NULL;
    for (int i = 0; (signal = capture_signal_at(capture, i)); i++) {
        if (!is_taken(capture, mapped, i))
            offer(capture, &best, i,
                  name_fit(signal, pin, part, capture_about(capture)->simulated));
    }
    if (best.count > 1) {
        extend_text(doubts, format_text("\n  %s could be ", pin_name));
        extend_text(doubts, list_rivals(capture, &best));
        if ((int)pin >= NEEDED_PINS)
            extend_text(doubts, format_text("; %s=none leaves it out", pin_name));
    } else if (best.count == 0 && (int)pin < NEEDED_PINS) {
        extend_text(doubts, format_text("\n  no channel is named like %s", pin_name));
    }
    return best.count ? best.signals[0] : NO_SIGNAL;
}

/* Fills the needed pins with something to show, where the traffic tells nothing either. */
static void make_example(const struct capture *capture, channel channels[PIN_COUNT]) {
    channel next = {0};
    for (int pin = 0; pin < NEEDED_PINS; pin++) {
        while (is_taken(capture, channels, next.signal) && next.offset == 0 &&
               capture_signal_at(capture, next.signal + 1))
            next.signal++;
        if (channels[pin].signal != NO_SIGNAL)
            continue;
        channels[pin] = next;
        next.offset = (next.offset + 1) % capture_signal_at(capture, next.signal)->width;
    }
}

static char *suggest_map(struct capture *capture, const ccb_part *part,
                         channel channels[PIN_COUNT]) {
    bool guessed = guess_channels(capture, part, channels);
    if (!guessed)
        make_example(capture, channels);
    if (!capture_signal_at(capture, NEEDED_PINS - 1) &&
        is_same_wire(capture, channels[PIN_CL], channels[PIN_DI]))
        return copy_text("A replay needs three channels.");
    char *map = format_channels(capture, part, channels);
    char *text = copy_text(guessed ? "Judging by the traffic, add --map "
                                   : "Say which is which, as in --map ");
    extend_text(&text, quote_for_shell(map));
    free(map);
    return text;
}

static bool ask_for_map(struct capture *capture, const ccb_part *part, const char *doubts,
                        channel channels[PIN_COUNT]) {
    char *list = list_signals(capture);
    char *advice = suggest_map(capture, part, channels);
    fail_at(capture_about(capture)->name, 0,
            "the names do not tell which channel is which:%s\n%s\n%s", doubts, list, advice);
    free(advice);
    free(list);
    return false;
}

/* ---- All pins ------------------------------------------------------------------------------- */

bool is_same_wire(const struct capture *capture, channel a, channel b) {
    return a.signal != NO_SIGNAL && b.signal != NO_SIGNAL && a.offset == b.offset &&
           capture_signal_at(capture, a.signal)->net == capture_signal_at(capture, b.signal)->net;
}

/* DI and DO are one wire in three-line wiring. */
static bool are_distinct(const struct capture *capture, const ccb_part *part,
                         const channel channels[PIN_COUNT]) {
    for (replay_pin a = 0; a < PIN_COUNT; a++) {
        for (replay_pin b = a + 1; b < PIN_COUNT; b++) {
            if (is_same_wire(capture, channels[a], channels[b]) && !(a == PIN_DI && b == PIN_DO))
                return fail_at(capture_about(capture)->name, 0,
                               "%s and %s are both on '%s': give each its own with --map",
                               replay_pin_name(part, a), replay_pin_name(part, b),
                               capture_signal_at(capture, channels[a].signal)->path);
        }
    }
    return true;
}

bool find_channels(struct capture *capture, const ccb_part *part, const channel_map *map,
                   channel channels[PIN_COUNT]) {
    channel mapped[PIN_COUNT];
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        const char *typed = map->names[pin];
        bool left_out = (int)pin >= NEEDED_PINS && strcasecmp(typed, "none") == 0;
        mapped[pin] = (channel){.signal = NO_SIGNAL};
        if (*typed && !left_out && !find_mapped(capture, typed, &mapped[pin]))
            return false;
    }
    char *doubts = copy_text("");
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        channels[pin] = mapped[pin];
        if (!*map->names[pin] && (pin != PIN_DO || part->keys > 0))
            channels[pin].signal = find_named(capture, part, pin, mapped, &doubts);
    }
    bool found = *doubts ? ask_for_map(capture, part, doubts, channels)
                         : are_distinct(capture, part, channels);
    free(doubts);
    return found;
}
