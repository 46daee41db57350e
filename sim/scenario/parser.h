/* From the lines of a scenario to its steps. Each family of statements has a file with a table. */
#ifndef SIM_SCENARIO_PARSER_H
#define SIM_SCENARIO_PARSER_H

#include "sim/report/session.h"
#include "sim/scenario/step.h"
#include "sim/scenario/words.h"
#include "sim/support/bounds.h"

#define LIMIT_STATEMENTS_RUN 1e9
#define LIMIT_PROGRAM_BYTES (INT64_C(64) << 20)

/* The steps, and the memory that their operands live in. */
typedef struct {
    step *steps;
    size_t count, capacity;
    void **blocks;
    size_t block_count, block_capacity;
    int64_t bytes;
    double work; /* the statements that a run carries out */
} program;

typedef struct {
    size_t step;
    double passes; /* of the code around it */
} open_repeat;

typedef struct {
    words in;
    program *out;
    ccb_sim *sim;
    session *session;
    bool has_firmware;
    bool chips_given; /* the simulation came with its chips */
    int chips_named;  /* by the chip statements so far */
    ccb_chip *chip;   /* the one that statements speak of; NULL until the chips are known */
    const ccb_part *part;
    unsigned flags; /* of the statement at hand */
    double passes;  /* how often a run comes by this line */
    open_repeat repeats[LIMIT_NESTING];
    int depth;
} parser;

/* The text is gone through once for each stage, so that a statement can rely on the chips and on
 * their files wherever those are named. */
typedef enum { STAGE_CHIPS, STAGE_FILES, STAGE_STEPS } stage;

enum {
    FOR_HOST = 1 << 0,       /* not when firmware drives the bus */
    FOR_KEYS = 1 << 1,       /* only for a chip with a key scan */
    FOR_SEGMENTS = 1 << 2,   /* only for a segment driver */
    FOR_DOT_MATRIX = 1 << 3, /* only for a dot-matrix controller */
    JOINS_UPDATE = 1 << 4,   /* see step.joins_update */
    PICKS_CHIP = 1 << 5,     /* parsed in the later stages too */
    BY_NAME = FOR_HOST | JOINS_UPDATE,
};

typedef struct {
    const char *name;
    const char *usage;
    bool (*parse)(parser *p);
    unsigned flags;
    stage stage;
} statement;

/* Each ends with {0}. */
extern const statement chip_statements[], board_statements[], key_statements[], bus_statements[],
    image_statements[], text_statements[], flow_statements[], expect_statements[];
/* What can follow `expect`, beside the rows in expect.c. */
extern const statement glass_expectations[], key_expectations[];

/* Goes through the whole text for one stage. */
bool parse_stage(parser *p, const char *text, stage now);
/* `tables` ends with NULL. NULL if no row has this name. */
const statement *find_statement(const statement *const *tables, const char *name);
/* Reports that the word taken last names no row. `kind` is what to call one. Returns false. */
bool refuse_statement(const parser *p, const statement *const *tables, const char *kind);
/* Checks the row's flags, and parses the rest of the line by it. */
bool parse_statement(parser *p, const statement *row);
/* For a statement that needs a host only in some of its forms. */
bool require_host(const parser *p, const char *what);
void pick_chip(parser *p, ccb_chip *chip);

/* Adds a step, with a copy of the operands. */
bool emit(parser *p, action *act, const void *operands, size_t size);
/* A copy that lives as long as the program. */
void *keep(parser *p, const void *data, size_t size);
/* Says what the last step expects. */
void set_claim(parser *p, const char *text, size_t length);
/* Counts this many statements more against the limit, each time that this line runs. */
bool add_work(parser *p, double statements);
void program_free(program *compiled);

#endif
