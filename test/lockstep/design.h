// The one twin that is linked into a lockstep program.
#ifndef TEST_LOCKSTEP_DESIGN_H
#define TEST_LOCKSTEP_DESIGN_H

#include "test/lockstep/twin.h"

const ccb_part &design_part();
// The caller deletes it.
Twin *new_twin();

#endif
