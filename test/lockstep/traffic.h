// Seeded random traffic. A seed gives one episode, from power-up on.
#ifndef TEST_LOCKSTEP_TRAFFIC_H
#define TEST_LOCKSTEP_TRAFFIC_H

#include "test/lockstep/lockstep.h"

void run_episode(Lockstep &lockstep, uint64_t seed);

#endif
