// A scenario as traffic: it runs on a board of its own, and the lockstep follows the pins of one of
// its chips. That chip is compared too.
#ifndef TEST_LOCKSTEP_FOLLOW_H
#define TEST_LOCKSTEP_FOLLOW_H

#include "test/lockstep/lockstep.h"

enum class Followed { DONE, NO_SUCH_CHIP, UNUSABLE };

// `number` counts, from 0, among the scenario's chips that are of the twin's part.
Followed follow_scenario(Lockstep &lockstep, const char *path, int number);

#endif
