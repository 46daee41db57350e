/* The CSV reader's own parts: cells, the header and the rows. */
#ifndef CAPTURE_CSV_H
#define CAPTURE_CSV_H

#include "sim/capture/reader.h"
#include "sim/support/text.h"

enum { CSV_MAX_COLUMNS = 1024, NO_COLUMN = -1 };

typedef enum {
    CELL_EMPTY,
    CELL_NUMBER,
    CELL_TIME, /* a number with a unit of time; in picoseconds */
    CELL_NO_DATA,
    CELL_FLOATING,
    CELL_TEXT,
} cell_kind;

typedef struct {
    cell_kind kind;
    long double number;
} cell_value;

/* Cuts the next cell off a line that ends in NUL, and strips its blanks and quotes. `*line` is NULL
 * after the last. */
char *csv_take_cell(char **line, char separator);
cell_value csv_cell_value(const char *cell);
/* Whether the line is a comment, or has nothing but separators. */
bool csv_is_remark(const char *line);
/* Whether a heading is only the unit of an analog column. */
bool csv_is_volts(const char *heading);

/* The first rows of values, which show what the columns hold. */
typedef struct {
    bool values;          /* anything but text */
    bool other_than_bits; /* a number other than 0 or 1 */
    bool fractions;       /* one that is not whole, or has a unit */
    bool units;           /* one that has a unit */
    bool decided, real;   /* by the first number other than 0 */
} column_survey;

typedef struct {
    int signal;
    char level;        /* the latest: '0', '1', or another letter; 0 before the first */
    bool has_been_one; /* and so cannot be volts */
    ccb_time changed;  /* when */
} csv_column;

typedef struct {
    struct capture *capture;
    text_reader *text;
    char *opening; /* the lines that were read to make out the form, which are the first block */
    char *next, *end;
    int64_t line; /* of `next` */

    char separator;
    csv_column columns[CSV_MAX_COLUMNS];
    int column_count;
    int needed_columns; /* those after them hold only remarks, and may be empty */

    int time_column;      /* or NO_COLUMN, if each row is a sample */
    uint64_t time_unit;   /* in picoseconds; 0 if the column counts samples */
    int unit_digits;      /* the zeros of that number */
    int64_t first_sample; /* what the column holds for sample 0 */
    int64_t sample_step;  /* and what it adds for each sample */
    int64_t rows;
    ccb_time start;
} csv_reader;

/* What stands above the rows. */
typedef struct {
    const char *names[CSV_MAX_COLUMNS]; /* "" where there is none */
    const char *units[CSV_MAX_COLUMNS];
    char *listed_names; /* in a comment of sigrok's, or NULL */
    bool from_sigrok, from_sigrok_05;
    int64_t line;
    column_survey surveys[CSV_MAX_COLUMNS];
} csv_header;

bool csv_define_columns(csv_reader *csv, csv_header *header);
read_result csv_read_rows(struct capture *capture);

#endif
