/* A panel file: the digits, points and icons that are wired to a chip's COM and S pins. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include "ccbsim.h"
#include "sim/support/input.h"

struct panel;

/* Reads a panel for a chip of this part. NULL if the file is unusable: the error has been
 * reported, with its file and line. */
struct panel *panel_load(const char *path, const ccb_part *part);
/* The same from an input, which it closes. */
struct panel *panel_parse(input *in, const ccb_part *part);
/* Takes NULL. */
void panel_free(struct panel *panel);

/* In any letter case. False if the panel has no such icon. */
bool panel_find_icon(const struct panel *panel, const char *name, int *segment, int *common);
/* NULL past the last. */
const char *panel_icon_name(const struct panel *panel, int index);

/* Puts `text` in the host's image of the digits and marks, as far to the right as it fits, and
 * clears the others. Icons stay as they are. False if the text fits nowhere, or if the image's duty
 * lacks a pin of the panel. */
bool panel_print(const struct panel *panel, ccb_chip *chip, const char *text);

#endif
