/* A panel file: the digits, points and icons that are wired to a chip's COM and S pins. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include "ccbsim.h"

struct panel;

/* Reads a panel for a chip of this part. NULL if the file is unusable: the error has been
 * reported, with its file and line. */
struct panel *panel_load(const char *path, const ccb_part *part);
void panel_free(struct panel *panel);

#endif
