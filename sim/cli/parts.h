/* What users say about a chip: which part it is, and which files replace its layout or font. Every
 * failure is reported here. */
#ifndef SIM_CLI_PARTS_H
#define SIM_CLI_PARTS_H

#include "ccbsim.h"
#include "sim/cli/options.h"

/* `file` and `line` say where the name was written, as for fail_at(). */
const ccb_part *find_part_or_fail(const char *file, int64_t line, const char *name);
option_setter option_part; /* const ccb_part * */

bool load_layout_file(ccb_chip *chip, const char *path);
bool load_font_file(ccb_chip *chip, const char *path);
/* Loads the layout, and returns its text in new memory. NULL on failure. */
char *load_layout_text(ccb_chip *chip, const char *path);

#endif
