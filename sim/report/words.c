#include "sim/report/words.h"

#include <inttypes.h>

#include "sim/support/escape.h"

char *format_keys(uint64_t keys, char text[KEYS_TEXT_SIZE]) {
    size_t length = 0;
    snprintf(text, KEYS_TEXT_SIZE, "no key");
    for (int kd = 1; kd < 64; kd++) {
        if (keys >> kd & 1)
            length += (size_t)snprintf(text + length, KEYS_TEXT_SIZE - length, "%sKD%d",
                                       length ? " " : "", kd);
    }
    return text;
}

const char *chip_name_at(ccb_sim *sim, int index) {
    return ccb_chip_name(ccb_chip_at(sim, index));
}

void print_chip_and_time(FILE *out, ccb_sim *sim, int chip, ccb_time time) {
    char text[32];
    write_terminal_text(out, chip_name_at(sim, chip));
    fprintf(out, " at %s: ", ccb_format_time(time, text));
}

void print_diagnostic(FILE *out, ccb_sim *sim, const ccb_diagnostic *diagnostic) {
    print_chip_and_time(out, sim, diagnostic->chip, diagnostic->time);
    write_terminal_text(out, diagnostic->message);
    fprintf(out, " [%s: %s", ccb_severity_name(diagnostic->severity),
            ccb_rule_name(diagnostic->rule));
    if (diagnostic->count > 1)
        fprintf(out, ", %" PRIu64 " times", diagnostic->count);
    fputs("]\n", out);
}
