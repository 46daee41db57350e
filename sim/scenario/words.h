/* The words of one line of a scenario, taken from left to right. Blanks, commas and '=' part them,
 * and '#' ends them. A take_ function that returns false has reported why, except take_keyword().
 */
#ifndef SIM_SCENARIO_WORDS_H
#define SIM_SCENARIO_WORDS_H

#include "ccbsim.h"
#include "sim/support/error.h"
#include "sim/support/units.h"

typedef struct {
    const char *file;
    int64_t line;
    const char *next;
    char *word;        /* the word taken last; it has room for a whole line */
    const char *usage; /* of the statement, shown when a word is missing or one too many */
} words;

/* S5, S5-8 or S5-S8. */
typedef struct {
    int first, last;
} range;

/* Turns the quotes and dashes of word processors into those of ASCII, in place. */
void straighten_punctuation(char *text);

/* Reports an error on this line. Returns false. */
bool refuse(const words *in, const char *format, ...) PRINTF_LIKE(2, 3);
/* Reports that the word taken last, which may be "", is not `wanted`. Returns false. */
bool refuse_word(const words *in, const char *wanted);
/* Reports that the next word is none of `choices`, which ends with NULL. Returns false. */
bool refuse_choice(words *in, const char *const *choices);
/* Whether the word starts a comment in C or assembler, and the error for the word taken last. */
bool is_foreign_comment(const char *word);
bool refuse_comment(const words *in);

/* From the start of the next word. */
const char *rest_of_line(words *in);
bool at_end(words *in);
bool at_text(words *in);
/* Whether the next word starts with a digit or a decimal point. */
bool at_number(words *in);
bool take_end(words *in);

/* "" at the end of the line. */
const char *take_word(words *in);
/* Takes the next word only if it is this one, in any letter case. */
bool take_keyword(words *in, const char *keyword);
/* `choices` ends with NULL. */
bool take_choice(words *in, const char *const *choices, int *index);
bool take_rule(words *in, ccb_rule *rule);
/* `no` or `yes`. */
bool take_either(words *in, const char *no, const char *yes, bool *value);
/* Text in quotes, into `word`. */
bool take_text(words *in);
/* The same, or else one word. */
bool take_name(words *in, const char *wanted);

/* A number and its unit, which may stand apart, as one word. */
const char *take_quantity(words *in);
bool take_duration(words *in, duration *span);
bool take_frequency(words *in, double *hz);
bool take_voltage(words *in, double *volts);
bool take_count(words *in, int64_t max, int64_t *count);
/* Turns what a parser of units.h said of `word` into an error, if it is one. */
bool accept_word(const words *in, const char *wanted, const char *cause);

/* Returns what follows the range, or NULL if `text` does not start with one. */
const char *scan_range(const char *text, const char *prefix, range *numbers);
/* Whether the range runs upwards and lies between 1 and `max`. */
bool range_fits(range numbers, int max);

#endif
