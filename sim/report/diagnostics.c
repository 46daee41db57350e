#include "sim/report/diagnostics.h"

#include "sim/support/alloc.h"

const ccb_diagnostic **diagnostics_by_time(const ccb_sim *sim) {
    int count = 0;
    while (ccb_diagnostic_at(sim, count))
        count++;
    const ccb_diagnostic **sorted = allocate((size_t)count + 1, sizeof(ccb_diagnostic *));
    for (int i = 0; i < count; i++) {
        const ccb_diagnostic *entry = ccb_diagnostic_at(sim, i);
        int place = i;
        for (; place > 0 && sorted[place - 1]->time > entry->time; place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = entry;
    }
    return sorted;
}
