/* The declarations of a VCD, up to $enddefinitions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/numbers.h"
#include "sim/capture/vcd.h"
#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/wording.h"

enum { MAX_SCOPE_DEPTH = 256, MAX_WIDTH = LIMIT_LINE_BYTES };

typedef struct {
    vcd_reader *vcd;
    struct capture *capture;

    /* The declaration in hand: its words after the keyword, with one space between them. */
    int64_t line;
    char keyword[32];
    char words[MAX_PATH_BYTES];
    bool too_long;

    char scope[MAX_PATH_BYTES]; /* "bench.cpu." */
    size_t scope_lengths[MAX_SCOPE_DEPTH];
    int depth;
} header;

static bool refuse(const header *head, const char *cause) {
    return fail_at(head->capture->info.name, head->line, "%s %s", head->keyword, cause);
}

static bool read_words(header *head) {
    size_t length = 0;
    head->words[0] = '\0';
    head->too_long = false;
    for (const char *word = NULL; (word = vcd_next_word(head->vcd));) {
        if (strcmp(word, "$end") == 0)
            return true;
        if (length + strlen(word) + 2 > sizeof head->words)
            head->too_long = true;
        else
            length += (size_t)sprintf(head->words + length, length ? " %s" : "%s", word);
    }
    return !text_failed(head->vcd->text) && refuse(head, "has no $end: the file ends there");
}

/* Cuts off the first word. */
static char *take_word(char **words) {
    char *word = *words;
    *words += strcspn(word, " ");
    if (**words)
        *(*words)++ = '\0';
    return word;
}

/* Drops the backslash of an escaped name, and the space in "count [2]". */
static char *tidy_name(char *name) {
    name += *name == '\\';
    char *out = name;
    for (const char *in = name; *in; in++)
        if (in[0] != ' ' || in[1] != '[')
            *out++ = *in;
    *out = '\0';
    return name;
}

static bool parse_index(const char *text, char closer, int *index) {
    char *end = NULL;
    long value = strtol(text, &end, 10);
    *index = (int)value;
    return end > text && *end == closer && value > -INT32_MAX / 2 && value < INT32_MAX / 2;
}

/* Cuts "[7:0]" off the name. A range that does not fit the width counts as [width-1:0]. */
static void take_range(char *name, int width, int *left, int *right) {
    char *bracket = strrchr(name, '[');
    const char *colon = bracket && bracket > name ? strchr(bracket, ':') : NULL;
    bool ranged =
        colon && parse_index(bracket + 1, ':', left) && parse_index(colon + 1, ']', right);
    if (ranged)
        *bracket = '\0';
    if (!ranged || abs(*left - *right) + 1 != width) {
        *left = width - 1;
        *right = 0;
    }
}

static signal_kind kind_of(const char *type) {
    if (strstr(type, "real"))
        return SIGNAL_REAL;
    return strcmp(type, "string") == 0 ? SIGNAL_TEXT : SIGNAL_LOGIC;
}

static void assign_code(vcd_reader *vcd, const char *code, capture_signal *signal) {
    int net = code_find(&vcd->codes, code);
    if (net != NO_NET) {
        signal->net = net;
        return;
    }
    code_add(&vcd->codes, code, signal->net);
    if (strlen(code) > vcd->longest_code)
        vcd->longest_code = strlen(code);
    if (!code[1] && signal->kind == SIGNAL_LOGIC && signal->width == 1)
        vcd->short_codes[(unsigned char)*code] = signal->net;
}

/* $var wire 8 ! data [7:0] $end */
static bool declare_variable(header *head) {
    char *words = head->words;
    const char *type = take_word(&words);
    const char *size = take_word(&words);
    const char *code = take_word(&words);
    char *name = tidy_name(words);
    int width = 0;
    if (!*name || !parse_index(size, '\0', &width) || width < 0)
        return refuse(head, "needs a type, a width, a code and a name");
    if (width > MAX_WIDTH)
        return refuse(head, "is wider than the limit of a million bits");

    capture_signal shape = {.kind = kind_of(type)};
    shape.width = shape.kind == SIGNAL_LOGIC && width > 0 ? width : 1;
    take_range(name, shape.width, &shape.left, &shape.right);
    capture_signal *signal = add_signal(head->capture, head->line, head->scope, name);
    if (!signal)
        return false;
    signal->kind = shape.kind;
    signal->width = shape.width;
    signal->left = shape.left;
    signal->right = shape.right;
    assign_code(head->vcd, code, signal);
    /* A logic analyser writes one scope of wires. */
    head->capture->info.simulated |= head->depth > 1 || strcmp(type, "reg") == 0;
    return true;
}

static bool open_scope(header *head) {
    char *words = head->words;
    take_word(&words);
    const char *name = tidy_name(words);
    size_t length = strlen(head->scope);
    if (head->depth == MAX_SCOPE_DEPTH)
        return refuse(head, "is nested deeper than the limit of 256");
    if (length + strlen(name) + 2 > sizeof head->scope)
        return refuse(head, "makes a name longer than the limit of 4096 bytes");
    head->scope_lengths[head->depth++] = length;
    if (*name)
        sprintf(head->scope + length, "%s.", name);
    return true;
}

static bool close_scope(header *head) {
    if (head->depth > 0)
        head->scope[head->scope_lengths[--head->depth]] = '\0';
    return true;
}

static bool set_timescale(header *head) {
    long double count = 0;
    const char *unit = scan_number(head->words, &count);
    long double tick = unit ? count * time_unit(unit + (*unit == ' ')) : 0;
    if (tick <= 0 || tick > CCB_TIME_MAX)
        return refuse(head, "needs a number and a unit, as in 10 ns");
    head->vcd->tick = tick;
    return true;
}

static bool read_version(header *head) {
    static const char *const simulators[] = {"sim", "icarus", "verilat", "ghdl", "nvc", "systemc"};
    for (size_t i = 0; i < COUNT_OF(simulators); i++)
        head->capture->info.simulated |= find_text(head->words, simulators[i]) != NULL;
    return true;
}

/* sigrok and DSView write "Acquisition with 4/8 channels at 24 MHz". */
static bool read_comment(header *head) {
    double rate = find_sample_rate(head->words, "channels at");
    if (rate > 0)
        head->capture->info.sample_rate = rate;
    return true;
}

static bool read_declaration(header *head) {
    static const struct {
        const char *keyword;
        bool (*read)(header *head);
        bool free_text;
    } declarations[] = {
        {"$var", declare_variable, false}, {"$scope", open_scope, false},
        {"$upscope", close_scope, false},  {"$timescale", set_timescale, false},
        {"$version", read_version, true},  {"$comment", read_comment, true},
    };
    if (!read_words(head))
        return false;
    for (size_t i = 0; i < COUNT_OF(declarations); i++) {
        if (strcmp(head->keyword, declarations[i].keyword) != 0)
            continue;
        if (head->too_long && !declarations[i].free_text)
            return refuse(head, "is longer than the limit of 4096 bytes");
        return declarations[i].read(head);
    }
    return true;
}

static bool finish(header *head) {
    vcd_reader *vcd = head->vcd;
    if (head->capture->signal_count == 0)
        return fail_at(head->capture->info.name, head->line, "the file declares no signal");
    if (vcd->tick == 0) {
        vcd->tick = CCB_NS;
        add_note(head->capture, "the file has no $timescale: its times are taken as nanoseconds");
    }
    if ((long double)(uint64_t)vcd->tick == vcd->tick)
        vcd->whole_tick = (uint64_t)vcd->tick;
    return true;
}

bool vcd_read_header(vcd_reader *vcd) {
    header head = {.vcd = vcd, .capture = vcd->capture};
    const char *file = vcd->capture->info.name;
    for (const char *word = NULL; (word = vcd_next_word(vcd));) {
        head.line = vcd->word_line;
        if (*word != '$' && *head.keyword)
            return fail_at(file, head.line, "'%.40s' comes before $enddefinitions", word);
        if (*word != '$' || strcmp(word, "$end") == 0)
            continue;
        snprintf(head.keyword, sizeof head.keyword, "%s", word);
        /* Its $end, which some writers forget, is left to the reader of the changes. */
        if (strcmp(word, "$enddefinitions") == 0)
            return finish(&head);
        if (!read_declaration(&head))
            return false;
    }
    return !text_failed(vcd->text) &&
           fail_at(file, head.line, "the file ends before $enddefinitions");
}
