/* The limits on users' input, each far above real use. The docs state them. Those of the
 * simulation itself (chips, simulated time, clock rates) are in ccbsim.h. */
#ifndef SIM_SUPPORT_BOUNDS_H
#define SIM_SUPPORT_BOUNDS_H

#include <stdint.h>

#define LIMIT_LINE_BYTES (INT64_C(1) << 20)
#define LIMIT_TEXT_FILE_BYTES (INT64_C(16) << 20) /* a scenario, layout, font or panel */
#define LIMIT_UNPACKED_BYTES (INT64_C(64) << 30)  /* a capture, after decompression */
#define LIMIT_NESTING 32                          /* of repeat blocks */
#define LIMIT_REPEAT INT64_C(1000000000)
#define LIMIT_SIGNALS 1000000 /* in a capture */

#endif
