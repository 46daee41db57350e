/* What a person sees of one chip: its glass, through a panel file if there is one. */
#ifndef PANEL_VIEW_H
#define PANEL_VIEW_H

#include "ccbsim.h"
#include "sim/panel/panel.h"

#include <stdio.h>

/* Holds the text of any glass and panel. */
#define VIEW_TEXT_SIZE 2048

typedef struct {
    const char *name; /* the chip's */
    const ccb_part *part;
    const struct panel *panel; /* or NULL */
    ccb_glass glass;
} glass_view;

/* ccb_look(), with what is needed to draw the result. The chip and the panel outlive the view. */
void view_look(glass_view *view, ccb_chip *chip, const struct panel *panel);

/* What a person would read, in UTF-8: " SANYO LSI LC" off a dot matrix, "FM 1 CH 1 87.9" off a
 * panel. False, with an empty text, for bare segments. */
bool view_text(const glass_view *view, char text[VIEW_TEXT_SIZE]);

/* Draws the glass in at most 80 columns: the dot matrix, the panel, or else an S-by-COM grid. The
 * chip's name, the text and the reason for a dark glass are left to the caller. */
void view_print(FILE *out, const glass_view *view, bool unicode);

/* Whether the locale in the environment is UTF-8. */
bool terminal_is_unicode(void);

#endif
