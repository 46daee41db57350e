#include "sim/replay/pins.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "sim/support/wording.h"

/* A point outweighs any depth of scopes. */
enum { WORD_SIZE = 16, POINT = 1 << 16 };

/* Lists of words, each between spaces. */
static const struct {
    const char *datasheet, *others;
} pin_words[PIN_COUNT] = {
    [PIN_CE] = {" ce ", " cs ss nss csn ncs en enable stb strobe chipenable chipselect "},
    [PIN_CL] = {" cl ", " clk sck sclk scl clock "},
    [PIN_DI] = {" di dido dio ", " mosi copi pico din sdi si datain data dat sda "},
    [PIN_DO] = {" do dido dio ", " miso cipo poci dout sdo so dataout "},
    [PIN_RESET] = {" res resn nres resb inh inhn ninh inhb ", " rst rstn nrst reset nreset "},
    [PIN_OSC] = {"", ""}, /* sampled edges make a poor clock, so only --map connects it */
};
static const char endings[] = " i o in out io pin line n b q r w ";

const char *replay_pin_name(const ccb_part *part, replay_pin pin) {
    static const char *const names[] = {"CE", "CL", "DI", "DO", "RES", "OSC"};
    return pin == PIN_RESET && ccb_find_pin(part, "INH") >= 0 ? "INH" : names[pin];
}

static bool is_listed(const char *list, const char *first, const char *second) {
    char entry[2 * WORD_SIZE + 2];
    snprintf(entry, sizeof entry, " %s%s ", first, second);
    return strstr(list, entry) != NULL;
}

static bool starts_word(const char *name, const char *at) {
    unsigned char before = at > name ? (unsigned char)at[-1] : ' ';
    return !isalnum(before) || (islower(before) && isupper((unsigned char)*at));
}

/* Copies the last word before `end` in lower case, and returns where it starts. */
static const char *word_before(const char *name, const char *end, char word[WORD_SIZE]) {
    while (end > name && !isalnum((unsigned char)end[-1]))
        end--;
    const char *start = end > name ? end - 1 : end;
    while (!starts_word(name, start))
        start--;
    size_t length = 0;
    for (; start + length < end && length < WORD_SIZE - 1; length++)
        word[length] = (char)tolower((unsigned char)start[length]);
    word[length] = '\0';
    return start;
}

typedef enum { WORD_NONE, WORD_OTHER, WORD_DATASHEET } word_kind;

static word_kind kind_of(replay_pin pin, const char *first, const char *second) {
    if (is_listed(pin_words[pin].datasheet, first, second))
        return WORD_DATASHEET;
    return is_listed(pin_words[pin].others, first, second) ? WORD_OTHER : WORD_NONE;
}

/* The last word decides, but for endings such as "_i" or "(D10)": so `data_valid` is no data line.
 * Two words that are one name together, as in "Data Out", go before that. */
static word_kind judge_name(const char *name, replay_pin pin) {
    char last[WORD_SIZE];
    char before[WORD_SIZE];
    for (const char *end = name + strlen(name); end > name;) {
        end = word_before(name, end, last);
        word_before(name, end, before);
        for (replay_pin any = 0; *before && strlen(last) > 1 && any < PIN_COUNT; any++) {
            if (kind_of(any, before, last) != WORD_NONE)
                return kind_of(pin, before, last);
        }
        if (!is_listed(endings, last, "") && !strpbrk(last, "0123456789"))
            return kind_of(pin, last, "");
    }
    return WORD_NONE;
}

static bool mentions_display(const char *text, const ccb_part *part) {
    return find_text(text, "lcd") || find_text(text, "ccb") || find_text(text, part->name);
}

static int depth_of(const capture_signal *signal) {
    int depth = 0;
    for (const char *c = signal->path; c < signal->name; c++)
        depth += *c == '.';
    return depth;
}

int name_fit(const capture_signal *signal, replay_pin pin, const ccb_part *part, bool simulated) {
    if (signal->kind == SIGNAL_TEXT || signal->width > 1)
        return 0;
    word_kind kind = judge_name(signal->name, pin);
    bool own_reset = pin == PIN_RESET && simulated && !mentions_display(signal->name, part);
    if (kind == WORD_NONE || (kind == WORD_OTHER && own_reset))
        return 0;
    int points =
        mentions_display(signal->name, part) ? 4 : 1 + mentions_display(signal->path, part);
    points += pin == PIN_RESET && find_text(signal->name, replay_pin_name(part, pin));
    /* In a dump, `DO` beats the model's inner `pull_do`. */
    int whole_name =
        simulated && strcmp(signal->name, replay_pin_name(part, pin)) == 0 ? POINT / 2 : 0;
    /* A dump shows a wire again in each module that it enters, and not always under the same code.
     * But an outer `clk` is seldom an inner one. */
    return kind == WORD_DATASHEET ? (points + 2) * POINT + whole_name - depth_of(signal)
                                  : points * POINT;
}
