/* The VCD reader's own parts: words, identifier codes, the header and the value changes. */
#ifndef CAPTURE_VCD_H
#define CAPTURE_VCD_H

#include "sim/capture/reader.h"
#include "sim/support/text.h"

enum { NO_NET = -1 };

typedef struct {
    char *code;
    int net;
} code_entry;

/* The net of each identifier code. */
typedef struct {
    code_entry *entries; /* a hash table, at most half full */
    size_t size, count;
} code_table;

typedef struct {
    struct capture *capture;
    text_reader *text;
    char *next, *end;  /* what is left of the block */
    int64_t line;      /* of `next` */
    int64_t word_line; /* of the latest word */

    code_table codes;
    size_t longest_code;
    /* For the inner loop: the one-bit wires whose code is one character. Otherwise NO_NET. */
    int short_codes[256];

    long double tick;    /* in picoseconds */
    uint64_t whole_tick; /* the same if it is a whole number, otherwise 0 */
    char *carried_value; /* one whose code is in the next block */
} vcd_reader;

static inline bool is_blank(char c) {
    return (unsigned char)c <= ' ';
}

/* Moves to the next word of the block. False if there is none. */
bool vcd_skip_blanks(vcd_reader *vcd);
/* False at the end, or on failure. */
bool vcd_next_block(vcd_reader *vcd);
/* Valid until a later word is in another block. NULL at the end, or on failure. */
char *vcd_next_word(vcd_reader *vcd);

int code_find(const code_table *table, const char *code);
void code_add(code_table *table, const char *code, int net);
void code_free(code_table *table);

bool vcd_read_header(vcd_reader *vcd);
read_result vcd_read_changes(struct capture *capture);

#endif
