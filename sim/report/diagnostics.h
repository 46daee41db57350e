/* The library's log, in order of time. The log itself is in the order of discovery: a fault in an
 * address is found only when CE rises. */
#ifndef SIM_REPORT_DIAGNOSTICS_H
#define SIM_REPORT_DIAGNOSTICS_H

#include "ccbsim.h"

/* In new memory, and ending with NULL. Entries of the same time keep their order. */
const ccb_diagnostic **diagnostics_by_time(const ccb_sim *sim);

#endif
