/* The key reads of a run, in constant memory. */
#ifndef SIM_REPORT_READS_H
#define SIM_REPORT_READS_H

#include <stdio.h>

#include "ccbsim.h"

enum { READ_SERIES_KEPT = 12, READS_IN_MEMORY = 1024 };

typedef struct {
    ccb_time time; /* of the fall of CE */
    uint64_t keys;
    int32_t chip;
    int32_t sleep_acknowledge;
} key_read;

/* Reads in a row that gave the same. */
typedef struct {
    key_read first;
    ccb_time last;
    uint64_t count;
} read_series;

/* Starts as all zeros, but for the two settings. */
typedef struct {
    bool keep_all;     /* for reads_visit() */
    bool keys_unknown; /* DO was not recorded */
    read_series series[READ_SERIES_KEPT];
    int series_count;
    uint64_t beyond_series;
    key_read latest[READS_IN_MEMORY];
    size_t latest_count;
    FILE *earlier; /* a temporary file, once `latest` has overflowed */
    bool failed;   /* and the error has been reported */
} read_log;

void reads_add(read_log *log, const ccb_transfer *transfer);
/* Calls `visit` for every read, oldest first. False, with the error reported, if some are lost. */
bool reads_visit(read_log *log, void (*visit)(void *user, const key_read *read), void *user);
void reads_free(read_log *log);

#endif
