/* What a statement is compiled to: an action, and the operands that only it understands. */
#ifndef SIM_SCENARIO_STEP_H
#define SIM_SCENARIO_STEP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct runner runner;

/* False ends the run. */
typedef bool action(runner *run, const void *operands);

typedef struct {
    action *act;
    const void *operands;
    const char *claim; /* of a step that can fail: what it expects, as the author wrote it */
    int32_t line;
    int32_t body; /* of a repeat: the steps after it that belong to it */
    uint8_t chip;
    bool joins_update; /* what was set by name need not be sent before this step */
} step;

#endif
