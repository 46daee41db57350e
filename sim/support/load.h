/* A user's layout or font, from its file into a chip. Every failure is reported here. */
#ifndef SIM_SUPPORT_LOAD_H
#define SIM_SUPPORT_LOAD_H

#include "ccbsim.h"

bool load_layout_file(ccb_chip *chip, const char *path);
bool load_font_file(ccb_chip *chip, const char *path);
/* The text of a layout file in new memory, or NULL if the part would refuse it. */
char *read_valid_layout(const ccb_part *part, const char *path);

#endif
