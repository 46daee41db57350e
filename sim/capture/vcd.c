/* Opens a VCD, and splits it into words. */
#include "sim/capture/vcd.h"

#include <stdlib.h>

#include "sim/support/alloc.h"

bool vcd_skip_blanks(vcd_reader *vcd) {
    for (; vcd->next < vcd->end && is_blank(*vcd->next); vcd->next++)
        vcd->line += *vcd->next == '\n';
    return vcd->next < vcd->end;
}

bool vcd_next_block(vcd_reader *vcd) {
    text_block block;
    if (!text_next_block(vcd->text, &block))
        return false;
    vcd->next = block.start;
    vcd->end = block.end;
    vcd->line = block.first_line;
    return true;
}

char *vcd_next_word(vcd_reader *vcd) {
    while (!vcd_skip_blanks(vcd))
        if (!vcd_next_block(vcd))
            return NULL;
    char *word = vcd->next;
    char *end = word;
    while (!is_blank(*end))
        end++;
    vcd->word_line = vcd->line;
    vcd->line += *end == '\n';
    *end = '\0';
    vcd->next = end + 1;
    return word;
}

static void vcd_close(void *state) {
    vcd_reader *vcd = state;
    text_close(vcd->text);
    code_free(&vcd->codes);
    free(vcd->carried_value);
    free(vcd);
}

bool vcd_open(struct capture *capture) {
    vcd_reader *vcd = allocate(1, sizeof *vcd);
    vcd->capture = capture;
    vcd->text = text_open(capture->in);
    for (size_t i = 0; i < COUNT_OF(vcd->short_codes); i++)
        vcd->short_codes[i] = NO_NET;
    capture->info.format = "VCD";
    capture->state = vcd;
    capture->read = vcd_read_changes;
    capture->close = vcd_close;
    return vcd_read_header(vcd);
}
