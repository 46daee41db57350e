/* KEY SCAN and KEY BUFFER: two passes over the rows, and a request if they agree. */
#ifndef MODELS_KEY_SCAN_H
#define MODELS_KEY_SCAN_H

#include "models/clock.h"

enum { KEY_COLUMNS = 5, MAX_KEY_ROWS = 7 };

typedef struct {
    int rows;
    int pulse;   /* the cycles for which one KS pin is high */
    int request; /* the cycles from the start of a scan to the fall of DO */
} scan_timing;

typedef enum { SCAN_IDLE, SCAN_RUNNING, SCAN_REQUESTING } scan_state;

/* Starts as all zeros. In a mask of rows bit 0 is KS1; in key data bit 0 is KD1. */
typedef struct {
    scan_state state;
    int count;
    uint64_t passes[2];
    bool sleep_acknowledge;
} key_scan;

/* What the scan sees of the rest of the chip. */
typedef struct {
    unsigned standby_rows; /* the KS pins that stand by high */
    unsigned key_inputs;   /* bit 0 is KI1 */
    bool asleep;
} scan_inputs;

/* The edges until the scan next acts, if the inputs stay as they are. */
int64_t key_scan_edges_left(const key_scan *scan, const scan_timing *timing, unsigned key_inputs);
/* `edges` must not exceed key_scan_edges_left(). True if the scan has acted. */
bool key_scan_advance(key_scan *scan, const scan_timing *timing, scan_inputs inputs, int64_t edges);
/* The KS pins that are high. */
unsigned key_scan_rows(const key_scan *scan, const scan_timing *timing, unsigned standby_rows);
/* What a read shifts out: the key data, then SA. */
uint64_t key_scan_data(const key_scan *scan, const scan_timing *timing);
/* "Output Data", SA: a mode that is set while DO asks replaces that of the press. */
void key_scan_mode_set(key_scan *scan, bool asleep);

#endif
