#include "sim/report/reads.h"

#include <errno.h>
#include <string.h>

#include "sim/support/error.h"

static bool continues(const read_series *series, const key_read *read) {
    return series->first.chip == read->chip && series->first.keys == read->keys &&
           series->first.sleep_acknowledge == read->sleep_acknowledge;
}

static void add_to_series(read_log *log, const key_read *read) {
    read_series *series = log->series_count ? &log->series[log->series_count - 1] : NULL;
    if (series && !log->beyond_series && continues(series, read)) {
        series->last = read->time;
        series->count++;
    } else if (log->series_count < READ_SERIES_KEPT) {
        log->series[log->series_count++] = (read_series){*read, read->time, 1};
    } else {
        log->beyond_series++;
    }
}

static void fail_to_keep(read_log *log) {
    if (!log->failed)
        fail_with("cannot keep the key reads in a temporary file: %s", strerror(errno));
    log->failed = true;
}

static void spill(read_log *log) {
    if (!log->earlier)
        log->earlier = tmpfile();
    if (!log->earlier || fwrite(log->latest, sizeof log->latest, 1, log->earlier) != 1 ||
        fflush(log->earlier) != 0)
        fail_to_keep(log);
    log->latest_count = 0;
}

void reads_add(read_log *log, const ccb_transfer *transfer) {
    key_read read = {.time = transfer->end, .chip = transfer->chip};
    if (!log->keys_unknown) {
        read.keys = transfer->keys;
        read.sleep_acknowledge = transfer->sleep_acknowledge;
    }
    add_to_series(log, &read);
    if (!log->keep_all)
        return;
    if (log->latest_count == READS_IN_MEMORY)
        spill(log);
    log->latest[log->latest_count++] = read;
}

bool reads_visit(read_log *log, void (*visit)(void *user, const key_read *read), void *user) {
    if (log->earlier) {
        key_read read;
        bool rewound = fseek(log->earlier, 0, SEEK_SET) == 0;
        while (rewound && fread(&read, sizeof read, 1, log->earlier) == 1)
            visit(user, &read);
        if (!feof(log->earlier))
            fail_to_keep(log);
    }
    for (size_t i = 0; i < log->latest_count; i++)
        visit(user, &log->latest[i]);
    return !log->failed;
}

void reads_free(read_log *log) {
    if (log->earlier)
        fclose(log->earlier);
}
