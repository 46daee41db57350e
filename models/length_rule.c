#include "models/length_rule.h"

/* Several transfers in a row, with or without their addresses between them. */
static bool is_several(int count, int needed) {
    return count > needed &&
           (count % needed == 0 || (count - needed) % (needed + ADDRESS_BITS) == 0);
}

static void put_cause(sentence *out, const ccb_part *part, int count, int needed) {
    int excess = count - needed;
    if (part->read_address && count == part->read_bits)
        sentence_add(out, "; if this is a key read, it goes to %02XH, not %02XH",
                     part->read_address, part->write_address);
    else if (is_several(count, needed))
        sentence_put(out, "; only the last count, so each transfer needs a CE pulse of its own");
    else if (excess == 1)
        sentence_put(out, "; one bit too many. The last ones count, so the first is lost and every "
                          "bit before the extra one moves by one place");
    else if (excess > 0)
        sentence_add(out, "; the last ones count, so the first %d are lost", excess);
    else
        sentence_put(out, "; older bits in the shift register fill the start");
}

bool length_is_right(const chip_model *chip, const write_transfer *write, const char *what,
                     int needed) {
    if (write->count == needed)
        return true;
    char cause[160];
    sentence out = sentence_in(cause, sizeof cause);
    put_cause(&out, &chip->part->shown, write->count, needed);
    complain_of(write->to, CCB_RULE_LENGTH, CCB_ERROR, (rule_figures){write->count, needed, "bits"},
                "%s of %d bits, needs %d%s", what, write->count, needed, cause);
    return false;
}
