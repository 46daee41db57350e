/* The characters that 7- and 14-segment digits show. Strokes are as lit_strokes() gives them. */
#ifndef PANEL_CHARACTERS_H
#define PANEL_CHARACTERS_H

#define UNREADABLE "\xEF\xBF\xBD" /* U+FFFD, as on the dot matrix */

/* "" for a dark digit, and UNREADABLE for a form that is no character. */
const char *character_of(unsigned strokes);
/* The forms of one character, the most common first. 0 past the last. */
unsigned character_form(const char *text, int index);

#endif
