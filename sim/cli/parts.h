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
/* The text of a layout file in new memory, or NULL if the part would refuse it. */
char *read_valid_layout(const ccb_part *part, const char *path);

#endif
