/* The rows of a CSV. Plain ones take a quick path; any other is cut into cells. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "sim/capture/csv.h"
#include "sim/capture/numbers.h"

/* In csv_column.level, beside '0' and '1'. */
enum { LEVEL_NO_DATA = 'X', LEVEL_FLOATING = 'Z', LEVEL_VOLTS = 'V' };

static inline void announce(struct capture *capture, int signal, ccb_logic level, double volts) {
    for (int i = capture->first_channel[signal]; i != NO_CHANNEL; i = capture->channels[i].next) {
        capture_change *change = add_change(capture, i);
        change->bits = level & 1;
        change->unknown = (uint16_t)(level >> 1);
        change->real = volts;
    }
}

static bool is_selected(const csv_reader *csv, const csv_column *column) {
    return csv->capture->first_channel[column->signal] != NO_CHANNEL;
}

static bool judge_odd_change(const csv_reader *csv, const csv_column *column) {
    struct capture *capture = csv->capture;
    const char *path = capture->signals[column->signal].path;
    if (!is_selected(csv, column))
        return true;
    if (column->changed == capture->info.end && column->changed != csv->start)
        return fail_at(capture->info.name, csv->line,
                       "%s changes twice at the same time: the times have too few digits, as after "
                       "a spreadsheet has rounded them",
                       path);
    if (column->level == LEVEL_NO_DATA)
        add_note(capture, "%.60s has no data (X) before line %" PRId64 ": its level is held there",
                 path, csv->line);
    return true;
}

static inline bool set_level(csv_reader *csv, csv_column *column, char level) {
    struct capture *capture = csv->capture;
    ccb_time now = capture->info.end;
    bool is_odd = column->changed == now || column->level == LEVEL_NO_DATA;
    if (is_odd && !judge_odd_change(csv, column))
        return false;
    column->level = level;
    column->changed = now;
    column->has_been_one |= level == '1';
    announce(capture, column->signal, level == LEVEL_FLOATING ? CCB_Z : level & 1, level == '1');
    return true;
}

/* ---- Any row -------------------------------------------------------------------------------- */

/* An analog column that has been exactly 0 so far shows only now what it is. */
static bool take_number(csv_reader *csv, csv_column *column, long double number) {
    capture_signal *signal = &csv->capture->signals[column->signal];
    if (number != 0 && number != 1 && !column->has_been_one)
        signal->kind = SIGNAL_REAL;
    if (signal->kind != SIGNAL_REAL || !isfinite((double)number))
        return false;
    column->level = LEVEL_VOLTS;
    announce(csv->capture, column->signal, CCB_0, (double)number);
    return true;
}

static bool take_level(csv_reader *csv, csv_column *column, const char *cell) {
    cell_value value = csv_cell_value(cell);
    if (value.kind == CELL_NO_DATA) {
        column->level = column->level ? LEVEL_NO_DATA : 0;
        return true;
    }
    if (value.kind == CELL_NUMBER && take_number(csv, column, value.number))
        return true;
    char level = LEVEL_FLOATING;
    if (value.kind == CELL_NUMBER && (value.number == 0 || value.number == 1))
        level = value.number == 0 ? '0' : '1';
    else if (value.kind != CELL_FLOATING)
        return fail_at(csv->capture->info.name, csv->line, "'%.40s' is not a level for %s", cell,
                       csv->capture->signals[column->signal].path);
    return level == column->level || set_level(csv, column, level);
}

static bool take_time(csv_reader *csv, const char *cell) {
    struct capture *capture = csv->capture;
    cell_value value = csv_cell_value(cell);
    if (value.kind == CELL_TIME)
        return set_time(capture, csv->line, value.number);
    if (value.kind != CELL_NUMBER)
        return fail_at(capture->info.name, csv->line, "'%.40s' is not a time", cell);
    if (csv->time_unit)
        return set_time(capture, csv->line, value.number * csv->time_unit);
    return set_sample(capture, csv->line, (value.number - csv->first_sample) / csv->sample_step);
}

/* Returns the cells up to the last one that is filled. */
static int split_row(const csv_reader *csv, char *line, const char *cells[CSV_MAX_COLUMNS]) {
    int filled = 0;
    for (int i = 0; line; i++) {
        const char *cell = csv_take_cell(&line, csv->separator);
        if (i < CSV_MAX_COLUMNS)
            cells[i] = cell;
        filled = *cell ? i + 1 : filled;
    }
    return filled;
}

static bool take_cells(csv_reader *csv, const char *const cells[], int count) {
    struct capture *capture = csv->capture;
    if (csv->time_column == NO_COLUMN ? !set_sample(capture, csv->line, csv->rows)
                                      : !take_time(csv, cells[csv->time_column]))
        return false;
    if (csv->rows++ == 0)
        csv->start = capture->info.end;
    for (int i = 0; i < count; i++) {
        csv_column *column = &csv->columns[i];
        if (i != csv->time_column && is_selected(csv, column) && !take_level(csv, column, cells[i]))
            return false;
    }
    return true;
}

static bool read_any_row(csv_reader *csv) {
    char *line = csv->next;
    char *newline = memchr(line, '\n', (size_t)(csv->end - line));
    *newline = '\0';
    csv->next = newline + 1;
    if (csv_is_remark(line))
        return true;
    const char *cells[CSV_MAX_COLUMNS];
    int count = split_row(csv, line, cells);
    if (count >= csv->needed_columns && count <= csv->column_count)
        return take_cells(csv, cells, count);
    if (count > csv->column_count || csv->next < csv->end || !text_ended_in_line(csv->text))
        return fail_at(csv->capture->info.name, csv->line, "the row has %d values, not %d", count,
                       csv->column_count);
    add_note(csv->capture, "the file is cut short in line %" PRId64 ", which is left out",
             csv->line);
    return true;
}

/* ---- A plain row: perhaps a time without sign or exponent, and then only 0 and 1 ------------- */

/* Multiplies by `unit`. Returns what follows the number, or NULL if it is not plain. */
static char *scan_plain_time(const csv_reader *csv, char *text, uint64_t unit, uint64_t *time) {
    static const uint64_t tens[] = {
        1,        10,        100,        1000,        10000,        100000,        1000000,
        10000000, 100000000, 1000000000, 10000000000, 100000000000, 1000000000000,
    };
    uint64_t whole = 0;
    char *end = scan_digits(text, &whole);
    if (end == text || end - text > SAFE_DIGITS || __builtin_mul_overflow(whole, unit, time) ||
        *time > CCB_TIME_MAX)
        return NULL;
    if (*end != '.' && (*end != ',' || csv->separator == ','))
        return end;

    uint64_t fraction = 0;
    text = end + 1;
    end = scan_digits(text, &fraction);
    if (end - text > SAFE_DIGITS)
        return NULL;
    long spare = csv->unit_digits - (end - text);
    for (; spare < 0; spare++) /* digits below a picosecond */
        fraction = (fraction + (spare == -1 ? 5 : 0)) / 10;
    *time += fraction * tens[spare];
    return csv->time_unit ? end : NULL;
}

typedef struct {
    csv_column *column;
    char level;
} new_level;

/* Lists the levels that have changed, and moves `*changes` past them. Returns the start of the next
 * row, or NULL if this one is not plain. */
static char *scan_plain_levels(csv_reader *csv, char *text, int first, new_level **changes) {
    const char separator = csv->separator;
    const csv_column *end = csv->columns + csv->needed_columns;
    new_level *change = *changes;
    if (first > 0 && *text++ != separator)
        return NULL;
    for (csv_column *column = csv->columns + first;; text++) {
        char level = *text++;
        if ((level & ~1) != '0') {
            if (level != ' ' || (*text & ~1) != '0')
                return NULL;
            level = *text++;
        }
        if (level != column->level)
            *change++ = (new_level){column, level};
        if (++column >= end)
            break;
        if (*text != separator)
            return NULL;
    }
    *changes = change;
    return *text == '\n' ? text + 1 : NULL;
}

static bool set_plain_time(csv_reader *csv, uint64_t number) {
    struct capture *capture = csv->capture;
    if (csv->time_column == NO_COLUMN)
        return set_sample(capture, csv->line, csv->rows);
    if (!csv->time_unit)
        return set_sample(capture, csv->line,
                          ((long double)number - csv->first_sample) / csv->sample_step);
    return advance_time(capture, number) || set_time(capture, csv->line, number);
}

static bool read_row(csv_reader *csv) {
    new_level changes[CSV_MAX_COLUMNS];
    new_level *end = changes;
    uint64_t number = 0;
    int first = csv->time_column + 1;
    if (csv->rows == 0 || first > 1 || first >= csv->needed_columns)
        return read_any_row(csv);
    char *next = csv->next;
    if (first == 1) {
        next = scan_plain_time(csv, next, csv->time_unit ? csv->time_unit : 1, &number);
        if (!next)
            return read_any_row(csv);
    }
    next = scan_plain_levels(csv, next, first, &end);
    if (!next)
        return read_any_row(csv);

    if (!set_plain_time(csv, number))
        return false;
    csv->next = next;
    csv->rows++;
    for (const new_level *change = changes; change < end; change++)
        if (!set_level(csv, change->column, change->level))
            return false;
    return true;
}

read_result csv_read_rows(struct capture *capture) {
    csv_reader *csv = capture->state;
    if (csv->next == csv->end) {
        text_block block;
        if (!text_next_block(csv->text, &block))
            return text_failed(csv->text) ? READ_FAILED : READ_END;
        csv->next = block.start;
        csv->end = block.end;
    }
    for (; csv->next < csv->end && !batch_is_full(capture); csv->line++)
        if (!read_row(csv))
            return READ_FAILED;
    return READ_MORE;
}
