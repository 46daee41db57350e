#include "test/unit/waves.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "sim/support/alloc.h"
#include "test/unit/unit.h"

/* Check notes every assertion that passes, which is too slow for each word of a file. */
#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg("malformed VCD: %s", #condition);                                         \
    } while (0)

void make_trace_path(char path[TRACE_PATH_SIZE]) {
    char folder[] = "/tmp/ccbsim-test-XXXXXX";
    ck_assert(mkdtemp(folder));
    snprintf(path, TRACE_PATH_SIZE, "%s/t.vcd", folder);
}

void remove_trace(const char *path) {
    char *folder = format_text("%.*s", (int)(strrchr(path, '/') - path), path);
    char *view = format_text("%s/t.gtkw", folder);
    remove(path);
    remove(view);
    ck_assert_int_eq(rmdir(folder), 0);
    free(view);
    free(folder);
}

char *read_whole_file(const char *path) {
    FILE *file = fopen(path, "r");
    ck_assert_msg(file, "cannot open %s", path);
    fseek(file, 0, SEEK_END);
    size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = allocate(size + 1, 1);
    ck_assert_uint_eq(fread(text, 1, size, file), size);
    fclose(file);
    return text;
}

static char *next_word(char **rest) {
    char *word = strtok_r(NULL, " \n", rest);
    require(word);
    return word;
}

static void declare(wave_file *file, const char *scope, char **rest) {
    file->waves = reallocate(file->waves, file->count + 1, sizeof *file->waves);
    wave *signal = &file->waves[file->count++];
    *signal = (wave){.type = next_word(rest)};
    next_word(rest);
    signal->code = next_word(rest);
    snprintf(signal->path, sizeof signal->path, "%s.%s", scope + 1, next_word(rest));
}

static void read_header(wave_file *file, char **rest) {
    char scope[128] = "";
    const char *word = strtok_r(file->text, " \n", rest);
    for (; word && strcmp(word, "$enddefinitions") != 0; word = next_word(rest)) {
        if (strcmp(word, "$scope") == 0) {
            next_word(rest);
            size_t length = strlen(scope);
            snprintf(scope + length, sizeof scope - length, ".%s", next_word(rest));
        } else if (strcmp(word, "$upscope") == 0) {
            char *dot = strrchr(scope, '.');
            require(dot);
            *dot = '\0';
        } else if (strcmp(word, "$var") == 0) {
            declare(file, scope, rest);
        }
    }
    require(word && !*scope && strcmp(next_word(rest), "$end") == 0);
}

static void add_change(wave_file *file, const char *code, const char *value) {
    size_t i = 0;
    while (i < file->count && strcmp(file->waves[i].code, code) != 0)
        i++;
    require(i < file->count && file->start_ns >= 0);
    wave *signal = &file->waves[i];
    if (signal->count && signal->changes[signal->count - 1].ns == file->end_ns)
        signal->count--;
    if (signal->count && strcmp(signal->changes[signal->count - 1].value, value) == 0)
        return;
    if (signal->count % 1024 == 0)
        signal->changes = reallocate(signal->changes, signal->count + 1024, sizeof(wave_change));
    signal->changes[signal->count++] = (wave_change){file->end_ns, value};
}

static void set_time(wave_file *file, int64_t ns) {
    require(ns > file->end_ns);
    file->end_ns = ns;
    if (file->start_ns < 0)
        file->start_ns = ns;
}

static const char *scalar_value(char digit) {
    static const char *const values[] = {"0", "1", "x", "z"};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (*values[i] == digit)
            return values[i];
    }
    ck_abort_msg("malformed VCD: a word starts with '%c'", digit);
    return "";
}

wave_file waves_read(const char *path) {
    wave_file file = {.text = read_whole_file(path), .start_ns = -1, .end_ns = -1};
    char *rest = NULL;
    read_header(&file, &rest);
    for (char *word = NULL; (word = strtok_r(NULL, " \n", &rest));) {
        if (*word == '#')
            set_time(&file, strtoll(word + 1, NULL, 10));
        else if (strchr("brs", *word))
            add_change(&file, next_word(&rest), word + 1);
        else
            add_change(&file, word + 1, scalar_value(*word));
    }
    for (size_t i = 0; i < file.count; i++)
        require(file.waves[i].count && file.waves[i].changes[0].ns == file.start_ns);
    return file;
}

void waves_free(wave_file *file) {
    for (size_t i = 0; i < file->count; i++)
        free(file->waves[i].changes);
    free(file->waves);
    free(file->text);
}

const wave *waves_find(const wave_file *file, const char *path) {
    for (size_t i = 0; i < file->count; i++) {
        if (strcmp(file->waves[i].path, path) == 0)
            return &file->waves[i];
    }
    return NULL;
}

const char *value_at(const wave *signal, int64_t ns) {
    require(signal);
    size_t low = 0;
    for (size_t high = signal->count; high - low > 1;) {
        size_t middle = (low + high) / 2;
        if (signal->changes[middle].ns <= ns)
            low = middle;
        else
            high = middle;
    }
    return signal->changes[low].value;
}
