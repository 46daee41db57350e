/* Opens a CSV: finds the separator, the first row of values, and the headings above it. */
#include "sim/capture/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/capture/numbers.h"
#include "sim/support/alloc.h"
#include "sim/support/wording.h"

enum { OPENING_BYTES = 1 << 16 };

static const char export_advice[] =
    "export the raw levels of the channels instead (Saleae Logic 2: File > Export Raw Data > CSV; "
    "Logic 1: Options > Export data; PulseView: save as .sr)";

/* The lines above the first row of values. */
typedef struct {
    char *last, *before_last; /* the last two that are not remarks, or NULL */
    int64_t last_line;
    bool decoded;        /* one has the headings of a protocol analyser */
    int64_t first_dated; /* the first that starts with a date and a time of day, or 0 */
} preamble;

/* The same amount however a pipe delivers it, so that the same file reads the same. */
static bool read_opening(csv_reader *csv) {
    size_t size = 0;
    csv->opening = allocate(1, TEXT_PADDING);
    for (const char *line = NULL; size < OPENING_BYTES && (line = text_next_line(csv->text));) {
        size_t length = strlen(line);
        csv->opening = reallocate(csv->opening, size + length + 1 + TEXT_PADDING, 1);
        memcpy(csv->opening + size, line, length);
        size += length;
        csv->opening[size++] = '\n';
    }
    memset(csv->opening + size, 0, TEXT_PADDING);
    csv->next = csv->opening;
    csv->end = csv->opening + size;
    csv->line = 1;
    return !text_failed(csv->text);
}

static char *take_line(char **lines) {
    char *line = *lines;
    *lines = strchr(line, '\n') + 1;
    (*lines)[-1] = '\0';
    return line;
}

typedef struct {
    int filled; /* the cells up to the last one that is not empty */
    int values, texts;
} row_shape;

static row_shape shape_of(const char *line, char separator) {
    char *copy = copy_text(line);
    row_shape shape = {0};
    char *rest = copy;
    for (int cells = 1; rest; cells++) {
        cell_kind kind = csv_cell_value(csv_take_cell(&rest, separator)).kind;
        shape.filled = kind == CELL_EMPTY ? shape.filled : cells;
        shape.texts += kind == CELL_TEXT;
        shape.values += kind != CELL_TEXT && kind != CELL_EMPTY;
    }
    free(copy);
    return shape;
}

/* An oscilloscope lists its settings first, in lines such as "Probe,10,10". */
static bool is_heading(const char *line) {
    const char *start = line ? line + strspn(line, " \"") : "";
    return find_text(start, "time") == start || find_text(start, "logic") == start;
}

/* Below its headings a row may also hold some text: a remark, or a fault that must not turn it into
 * a heading. The comma comes last, since beside another separator it is a decimal point. */
static bool is_first_row(csv_reader *csv, const char *line, const char *above) {
    for (const char *separator = "\t;|,"; *separator; separator++) {
        row_shape row = shape_of(line, *separator);
        bool is_headed = is_heading(above) && row.values >= 2 && row.values >= row.texts &&
                         shape_of(above, *separator).filled >= row.filled;
        csv->separator = *separator;
        csv->column_count = row.filled;
        if (is_headed || (row.filled >= 2 && row.texts == 0))
            return true;
    }
    return false;
}

/* A spreadsheet has split the list into cells, and may have quoted them. */
static char *tidy_list(char *list) {
    for (char *c = list; (c = strpbrk(c, ";\t\"")); c++)
        *c = *c == '"' ? ' ' : ',';
    return list;
}

static void read_remark(struct capture *capture, csv_header *header, char *line) {
    double rate = fmax(find_sample_rate(line, "samplerate"), find_sample_rate(line, "sample rate"));
    if (rate > 0)
        capture->info.sample_rate = rate;
    header->from_sigrok |= find_text(line, "libsigrok ") != NULL;
    header->from_sigrok_05 |= find_text(line, "libsigrok 0.5") != NULL;
    char *list = strstr(line, "): ");
    if (list && find_text(line, "Channels ("))
        header->listed_names = tidy_list(list + strlen("): "));
}

/* Channels may be called 0, 1, 2. Their heading then looks like a row, but repeats the list. */
static bool repeats_list(const char *line, const char *list) {
    for (; list && (*line || *list); line++, list++) {
        line += strspn(line, " ");
        list += strspn(list, " ");
        if (*line != *list && !(*list == ',' && (*line == ';' || *line == '\t')))
            return false;
        if (!*line)
            break;
    }
    return list != NULL;
}

static bool has_decoded_headings(const char *line) {
    return find_text(line, "Packet ID") || find_text(line, "Analyzer Name") ||
           (find_text(line, "start_time") && find_text(line, "duration"));
}

static bool starts_with_date(const char *line) {
    const char *start = line + (*line == '"');
    size_t length = strspn(start, "0123456789-");
    return length == strlen("2024-05-01") && start[4] == '-' && strchr(start, ':');
}

/* Moves `*lines` and the reader to the first row of values. */
static bool find_first_row(csv_reader *csv, csv_header *header, char **lines, preamble *above) {
    for (; **lines; csv->line++) {
        char *line = take_line(lines);
        size_t length = strlen(line);
        if (!csv_is_remark(line)) {
            if (!repeats_list(line, header->listed_names) && !starts_with_date(line) &&
                is_first_row(csv, line, above->last)) {
                line[length] = '\n';
                *lines = line;
                return true;
            }
            above->before_last = above->last;
            above->last = line;
            above->last_line = csv->line;
            above->decoded |= has_decoded_headings(line);
            if (!above->first_dated && starts_with_date(line))
                above->first_dated = csv->line;
        }
        read_remark(csv->capture, header, line);
        csv->next += length + 1;
    }
    return false;
}

static void survey_cell(column_survey *survey, cell_value value) {
    survey->values |= value.kind != CELL_TEXT && value.kind != CELL_EMPTY;
    if (value.kind != CELL_NUMBER && value.kind != CELL_TIME)
        return;
    survey->other_than_bits |= value.number != 0 && value.number != 1;
    survey->fractions |= value.kind == CELL_TIME || value.number != floorl(value.number);
    survey->units |= value.kind == CELL_TIME;
    if (!survey->decided && value.number != 0) {
        survey->decided = true;
        survey->real = value.number != 1;
    }
}

static void survey_rows(const csv_reader *csv, csv_header *header, char *lines) {
    while (*lines) {
        char *rest = take_line(&lines);
        if (csv_is_remark(rest))
            continue;
        for (int i = 0; rest && i < csv->column_count; i++)
            survey_cell(&header->surveys[i], csv_cell_value(csv_take_cell(&rest, csv->separator)));
    }
}

/* Returns the cells up to the last one that is filled. */
static int split_headings(char *line, char separator, const char *cells[CSV_MAX_COLUMNS]) {
    int filled = 0;
    for (int i = 0; i < CSV_MAX_COLUMNS; i++) {
        cells[i] = line ? csv_take_cell(&line, separator) : "";
        filled = *cells[i] ? i + 1 : filled;
    }
    return filled;
}

static bool are_units(const char *const cells[], int count) {
    int units = 0;
    for (int i = 1; i < count; i++)
        units += csv_is_volts(cells[i]) || strcmp(cells[i], "-") == 0;
    return count > 1 && units == count - 1;
}

static bool read_headings(csv_reader *csv, csv_header *header, const preamble *above) {
    header->line = above->last ? above->last_line : csv->line;
    int count = split_headings(above->last, csv->separator, header->names);
    split_headings(NULL, csv->separator, header->units);
    if (are_units(header->names, count)) {
        memcpy(header->units, header->names, sizeof header->units);
        count = split_headings(above->before_last, csv->separator, header->names);
    }
    if (count <= 1) /* a title */
        header->names[0] = "";
    else if (count >= csv->column_count)
        csv->column_count = count;
    else
        return fail_at(
            csv->capture->info.name, csv->line,
            "the row has %d values, but line %lld has %d headings%s", csv->column_count,
            (long long)header->line, count,
            csv->separator == ',' ? "; with decimal commas, put semicolons between the cells" : "");
    return true;
}

static bool read_header(csv_reader *csv, csv_header *header, char *lines) {
    const char *file = csv->capture->info.name;
    preamble above = {0};
    bool found = find_first_row(csv, header, &lines, &above);
    if (above.decoded)
        return fail_at(file, 0, "this export of an analyser holds decoded bytes, not levels: %s",
                       export_advice);
    if (!found && above.first_dated)
        return fail_at(file, above.first_dated,
                       "the times are dates: export again with times in seconds (Saleae Logic 2: "
                       "without ISO8601 timestamps)");
    if (!found)
        return fail_at(file, 0,
                       "this is not a VCD, a sigrok .sr file, or a CSV with rows of times and "
                       "levels. If it holds decoded bytes, %s",
                       export_advice);
    if (csv->column_count > CSV_MAX_COLUMNS)
        return fail_at(file, csv->line, "more columns than the limit of %d", CSV_MAX_COLUMNS);
    if (!read_headings(csv, header, &above))
        return false;
    survey_rows(csv, header, lines);
    return csv_define_columns(csv, header);
}

static void csv_close(void *state) {
    csv_reader *csv = state;
    text_close(csv->text);
    free(csv->opening);
    free(csv);
}

bool csv_open(struct capture *capture) {
    csv_reader *csv = allocate(1, sizeof *csv);
    csv->capture = capture;
    csv->text = text_open(capture->in);
    capture->info.format = "CSV";
    capture->state = csv;
    capture->read = csv_read_rows;
    capture->close = csv_close;
    if (!read_opening(csv))
        return false;

    /* Cutting cells spoils the lines, and the rows are still to be read. */
    char *lines = copy_text(csv->opening);
    csv_header *header = allocate(1, sizeof *header);
    bool usable = read_header(csv, header, lines);
    free(header);
    free(lines);
    return usable;
}
