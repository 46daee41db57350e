/* The times and the value changes of a VCD. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/numbers.h"
#include "sim/capture/vcd.h"
#include "sim/support/alloc.h"

enum { NOT_A_LEVEL = -1 };

/* Includes VHDL's weak levels, and its three other kinds of unknown. */
static int level_of(char letter) {
    switch (letter) {
    case '0':
    case 'L':
    case 'l':
        return CCB_0;
    case '1':
    case 'H':
    case 'h':
        return CCB_1;
    case 'Z':
    case 'z':
        return CCB_Z;
    case 'X':
    case 'x':
    case 'U':
    case 'u':
    case 'W':
    case 'w':
    case '-':
        return CCB_X;
    default:
        return NOT_A_LEVEL;
    }
}

/* Whether the latest word is the file's last, and may have lost its end. */
static bool may_be_cut(vcd_reader *vcd) {
    return text_ended_in_line(vcd->text) && !vcd_skip_blanks(vcd);
}

static bool leave_out_last_word(vcd_reader *vcd) {
    add_note(vcd->capture, "the file is cut short in line %" PRId64 ", whose end is left out",
             vcd->word_line);
    return true;
}

static bool refuse(vcd_reader *vcd, const char *word, const char *cause) {
    if (may_be_cut(vcd))
        return leave_out_last_word(vcd);
    return fail_at(vcd->capture->info.name, vcd->word_line, "'%.40s' %s", word, cause);
}

static bool read_time(vcd_reader *vcd, const char *word) {
    struct capture *capture = vcd->capture;
    long double ticks = 0;
    const char *rest = scan_number(word + 1, &ticks);
    if (!rest || *rest)
        return refuse(vcd, word, "is not a time");
    if (may_be_cut(vcd) && ticks * vcd->tick + capture->shift < capture->info.end)
        return leave_out_last_word(vcd);
    return set_time(capture, vcd->word_line, ticks * vcd->tick);
}

/* A value that is shorter than its signal goes on to the left with 0, X or Z. */
static bool take_bits(const char *digits, size_t count, const capture_channel *channel,
                      capture_change *change) {
    int fill = level_of(digits[0]) == CCB_1 ? CCB_0 : level_of(digits[0]);
    for (int bit = 0; bit < channel->width; bit++) {
        size_t place = (size_t)channel->offset + (size_t)bit;
        int level = place < count ? level_of(digits[count - 1 - place]) : fill;
        if (level == NOT_A_LEVEL)
            return false;
        change->bits |= (uint16_t)((level & 1) << bit);
        change->unknown |= (uint16_t)((level >> 1) << bit);
    }
    return true;
}

static bool take_real(const char *text, capture_change *change) {
    char *end = NULL;
    change->real = strtod(text, &end);
    if (!isfinite(change->real))
        *change = (capture_change){change->time, 0, 1, 1, change->channel};
    return end > text && !*end;
}

static bool take_value(struct capture *capture, int index, const char *value, size_t length) {
    const capture_channel *channel = &capture->channels[index];
    const capture_signal *signal = &capture->signals[channel->signal];
    capture_change *change = add_change(capture, index);
    if (*value == 'r' || *value == 'R')
        return signal->kind == SIGNAL_REAL && take_real(value + 1, change);
    size_t prefix = *value == 'b' || *value == 'B';
    return length - prefix <= (size_t)signal->width &&
           take_bits(value + prefix, length - prefix, channel, change) &&
           (signal->kind == SIGNAL_LOGIC || change->unknown);
}

static bool change_value(vcd_reader *vcd, const char *value, size_t length, const char *code) {
    struct capture *capture = vcd->capture;
    int net = code_find(&vcd->codes, code);
    if (net == NO_NET)
        return refuse(vcd, code, "is a code that no $var declares");
    if (may_be_cut(vcd) && strlen(code) < vcd->longest_code)
        return leave_out_last_word(vcd);
    for (int i = capture->first_channel[net]; i != NO_CHANNEL; i = capture->channels[i].next)
        if (!take_value(capture, i, value, length))
            return fail_at(capture->info.name, vcd->word_line, "'%.*s' is not a value for %s",
                           length < 40 ? (int)length : 40, value, capture->signals[net].path);
    return true;
}

/* A value whose code is the next word. */
static bool read_value(vcd_reader *vcd, const char *value) {
    if (!vcd_skip_blanks(vcd)) {
        free(vcd->carried_value);
        value = vcd->carried_value = copy_text(value);
    }
    const char *code = vcd_next_word(vcd);
    if (!code)
        return !text_failed(vcd->text) && leave_out_last_word(vcd);
    return change_value(vcd, value, strlen(value), code);
}

/* $dumpvars and its like only wrap ordinary changes. Any other section is skipped. */
static bool read_keyword(vcd_reader *vcd, const char *word) {
    if (strcmp(word, "$dumpoff") == 0)
        add_note(vcd->capture, "$dumpoff in line %" PRId64 " leaves a gap in the record",
                 vcd->word_line);
    if (strncmp(word, "$dump", strlen("$dump")) == 0 || strcmp(word, "$end") == 0)
        return true;
    if (strcmp(word, "$var") == 0)
        return refuse(vcd, word, "comes after $enddefinitions");
    int64_t line = vcd->word_line;
    while ((word = vcd_next_word(vcd)))
        if (strcmp(word, "$end") == 0)
            return true;
    add_note(vcd->capture, "the section that starts in line %" PRId64 " has no $end", line);
    return !text_failed(vcd->text);
}

static bool read_any_word(vcd_reader *vcd) {
    const char *word = vcd_next_word(vcd);
    if (*word == '#')
        return read_time(vcd, word);
    if (*word == '$')
        return read_keyword(vcd, word);
    if (level_of(*word) != NOT_A_LEVEL)
        return word[1] ? change_value(vcd, word, 1, word + 1) : read_value(vcd, word);
    if (strchr("bBrRsS", *word))
        return read_value(vcd, word);
    return refuse(vcd, word, "is not a time, a value or a keyword");
}

/* The two functions below take the words that fill a bus capture, and return the blank after the
 * word. For any other word they do nothing, and return NULL. */

static char *read_plain_time(const vcd_reader *vcd, char *word) {
    uint64_t ticks = 0;
    uint64_t time = 0;
    char *end = scan_digits(word + 1, &ticks);
    if (!is_blank(*end) || end == word + 1 || end > word + 1 + SAFE_DIGITS)
        return NULL;
    if (!vcd->whole_tick)
        time = (uint64_t)fminl(ticks * vcd->tick + 0.5L, CCB_NEVER);
    else if (__builtin_mul_overflow(ticks, vcd->whole_tick, &time))
        return NULL;
    return advance_time(vcd->capture, time) ? end : NULL;
}

static char *read_plain_bit(const vcd_reader *vcd, char *word) {
    struct capture *capture = vcd->capture;
    int net = vcd->short_codes[(unsigned char)word[1]];
    if ((*word & ~1) != '0' || net == NO_NET || !is_blank(word[2]))
        return NULL;
    for (int i = capture->first_channel[net]; i != NO_CHANNEL; i = capture->channels[i].next)
        add_change(capture, i)->bits = *word & 1;
    return word + 2;
}

static void read_plain_words(vcd_reader *vcd) {
    char *next = vcd->next;
    int64_t line = vcd->line;
    while (next < vcd->end && !batch_is_full(vcd->capture)) {
        char *blank = *next == '#' ? read_plain_time(vcd, next) : read_plain_bit(vcd, next);
        if (!blank)
            break;
        line += *blank == '\n';
        next = blank + 1;
    }
    vcd->next = next;
    vcd->line = line;
}

read_result vcd_read_changes(struct capture *capture) {
    vcd_reader *vcd = capture->state;
    if (!vcd_skip_blanks(vcd) && !vcd_next_block(vcd))
        return text_failed(vcd->text) ? READ_FAILED : READ_END;
    bool whole_lines = !text_ended_in_line(vcd->text);
    while (!batch_is_full(capture) && vcd_skip_blanks(vcd)) {
        const char *start = vcd->next;
        if (whole_lines)
            read_plain_words(vcd);
        if (vcd->next == start && !read_any_word(vcd))
            return READ_FAILED;
    }
    return READ_MORE;
}
