/* The part that a user names. An unknown name is reported here. */
#ifndef SIM_CLI_PARTS_H
#define SIM_CLI_PARTS_H

#include "ccbsim.h"
#include "sim/cli/options.h"

/* `file` and `line` say where the name was written, as for fail_at(). */
const ccb_part *find_part_or_fail(const char *file, int64_t line, const char *name);
option_setter option_part; /* const ccb_part * */

#endif
