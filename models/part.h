/* A part: the tables that make one chip differ from the next. Each has a file in parts/. */
#ifndef MODELS_PART_H
#define MODELS_PART_H

#include "models/fields.h"
#include "models/key_scan.h"

typedef struct chip_family chip_family;
typedef struct segment_tables segment_tables;

enum { MAX_DUTIES = 2 };

typedef struct {
    ccb_part shown; /* first, so that part_model_of() is a cast */
    const chip_family *family;
    const named_field *fields;
    int duties[MAX_DUTIES]; /* the commons with DT=0 and with DT=1; 0 if there is one duty */
    scan_timing scan;
    bool outputs_on_vdd; /* KS and the ports, on a chip that also has VLCD */
    int32_t vlcd4_max_mv, lcd_span_min_mv;
    const segment_tables *tables;
} part_model;

extern const part_model lc75886, lc75857, lc75890, lc75812, lc75854, lc75853;

static inline const part_model *part_model_of(const ccb_part *part) {
    return (const part_model *)part;
}

/* VDET. A chip without that circuit also needs some supply to work (assumed). */
static inline int32_t part_alive_above_mv(const part_model *part) {
    return part->shown.limits.vdet_mv ? part->shown.limits.vdet_mv : 2000;
}

static inline int part_duty_count(const part_model *part) {
    return part->duties[1] ? 2 : 1;
}

/* The value of DT for a number of commons, or -1. */
int part_find_duty(const part_model *part, int commons);
/* The S pins that a duty can use: bit 0 is S1. COM4/S54 is not among them in 1/4 duty. */
bits128 part_segments_in(const part_model *part, int commons);
/* The number of the display bit behind a segment of those `pins`, or 0. */
int display_bit_among(uint64_t pins, int commons, int segment, int common);
/* 0 if the part has no such duty, or no display bits. */
int part_display_bits(const part_model *part, int commons);

#endif
