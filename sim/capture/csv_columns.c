/* What each column of a CSV holds: the time, in which unit, or a signal, by which name. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/capture/csv.h"
#include "sim/capture/numbers.h"
#include "sim/support/alloc.h"
#include "sim/support/wording.h"

/* The unit that ends "Time [s]", "Time(ms)", "time_ns" or "nanoseconds", in picoseconds; or 0. */
static long double unit_in(const char *heading) {
    const char *end = heading + strlen(heading);
    while (end > heading && strchr(")] ", end[-1]))
        end--;
    const char *start = end;
    while (start > heading && !strchr("([ _/", start[-1]))
        start--;
    char word[16];
    snprintf(word, sizeof word, "%.*s", (int)(end - start), start);
    return time_unit(word);
}

static bool counts_samples(const char *heading) {
    return find_text(heading, "sample") || find_text(heading, "sequence");
}

static bool names_time(const char *heading) {
    return strncasecmp(heading, "time", strlen("time")) == 0 || unit_in(heading) > 0;
}

/* A column of levels may be called TIMER or DATA_S, but has no other numbers than 0 and 1. */
static int find_time_column(const csv_reader *csv, const csv_header *header) {
    for (int i = 0; i < csv->column_count; i++)
        if (names_time(header->names[i]) && header->surveys[i].other_than_bits)
            return i;
    const char *first = header->names[0];
    if (names_time(first) || counts_samples(first))
        return 0;
    return header->surveys[0].other_than_bits && !header->listed_names ? 0 : NO_COLUMN;
}

/* libsigrok takes the coarsest unit in which a sample lasts at least 1. Version 0.5 rounds that
 * period down and adds it up, which runs 1.6% short at 24 MHz: so its times count samples. */
static void define_sigrok_time(csv_reader *csv, const csv_header *header) {
    double rate = csv->capture->info.sample_rate;
    int64_t units_a_second = 1;
    while ((double)units_a_second < rate)
        units_a_second *= 1000;
    if (header->from_sigrok_05)
        csv->first_sample = csv->sample_step = (int64_t)((double)units_a_second / rate);
    else
        csv->time_unit = (uint64_t)(CCB_S / units_a_second);
}

static void assume_seconds(csv_reader *csv, const column_survey *survey) {
    csv->time_unit = CCB_S;
    if (!survey->units)
        add_note(csv->capture, "the times have no unit: they are taken as seconds");
}

static bool define_time(csv_reader *csv, const csv_header *header) {
    const char *heading = header->names[csv->time_column];
    const char *below = header->units[csv->time_column];
    long double unit = fmaxl(unit_in(heading), unit_in(below));
    csv->sample_step = 1;
    if (header->from_sigrok && csv->capture->info.sample_rate > 0 &&
        (header->from_sigrok_05 || unit == 0))
        define_sigrok_time(csv, header);
    else if (unit >= 1)
        csv->time_unit = (uint64_t)unit;
    else if (header->surveys[csv->time_column].fractions && !strpbrk(heading, "[("))
        assume_seconds(csv, &header->surveys[csv->time_column]);
    else if (*heading && !counts_samples(heading) && !counts_samples(below))
        return fail_at(csv->capture->info.name, header->line,
                       "the unit of '%.40s' is unknown: head the column Time[s], Time[ms], "
                       "Time[us], Time[ns] or Sample",
                       heading);
    for (uint64_t rest = csv->time_unit; rest > 1; rest /= 10)
        csv->unit_digits++;
    return true;
}

/* sigrok heads a column with its kind, and lists the names in a comment. */
static const char *name_of(csv_header *header, int column) {
    const char *listed = header->listed_names ? csv_take_cell(&header->listed_names, ',') : "";
    const char *heading = header->names[column];
    bool is_kind = strcmp(heading, "logic") == 0 || csv_is_volts(heading);
    return is_kind || !*heading ? listed : heading;
}

static bool is_name_taken(const struct capture *capture, const char *name) {
    for (int i = 0; i < capture->signal_count; i++)
        if (strcmp(capture->signals[i].path, name) == 0)
            return true;
    return false;
}

static bool define_signal(csv_reader *csv, csv_header *header, int column) {
    struct capture *capture = csv->capture;
    const char *name = name_of(header, column);
    char *numbered = format_text("%s %d", *name ? name : "Channel", capture->signal_count);
    bool is_usable = *name && !is_name_taken(capture, name);
    capture_signal *signal = add_signal(capture, header->line, "", is_usable ? name : numbered);
    free(numbered);
    if (!signal)
        return false;
    if (!header->surveys[column].values)
        signal->kind = SIGNAL_TEXT;
    else if (header->surveys[column].real || csv_is_volts(header->units[column]))
        signal->kind = SIGNAL_REAL;
    csv->columns[column].signal = signal->net;
    return true;
}

bool csv_define_columns(csv_reader *csv, csv_header *header) {
    csv->time_column = find_time_column(csv, header);
    if (csv->time_column != NO_COLUMN && !define_time(csv, header))
        return false;
    for (int i = 0; i < csv->column_count; i++) {
        if (i != csv->time_column && !define_signal(csv, header, i))
            return false;
        if (i == csv->time_column || header->surveys[i].values)
            csv->needed_columns = i + 1;
    }
    return true;
}
