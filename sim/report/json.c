/* The report as JSON. The key reads can be more than memory holds, so the outer object and its
 * arrays are written here, an element a line, and jansson writes each element. */
#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>

#include "sim/report/report.h"
#include "sim/report/words.h"
#include "sim/support/error.h"
#include "sim/support/escape.h"

typedef struct {
    FILE *out;
    report *result;
    bool array_empty;
} json_writer;

static void begin_array(json_writer *writer, const char *name) {
    fprintf(writer->out, "  \"%s\": [", name);
    writer->array_empty = true;
}

/* Frees the element. */
static void write_element(json_writer *writer, json_t *element) {
    fputs(writer->array_empty ? "\n    " : ",\n    ", writer->out);
    writer->array_empty = false;
    json_dumpf(element, writer->out, JSON_ENCODE_ANY | JSON_REAL_PRECISION(12));
    json_decref(element);
}

static void end_array(json_writer *writer) {
    fputs(writer->array_empty ? "],\n" : "\n  ],\n", writer->out);
}

/* A file's name need not be UTF-8, which JSON has to be. */
static json_t *text_of(const char *text) {
    json_t *string = json_string(text);
    if (string)
        return string;
    char *printable = printable_copy(text);
    string = json_string(printable);
    free(printable);
    return string;
}

static json_int_t ns_of(ccb_time time) {
    return time / CCB_NS;
}

static json_t *lit_segments(const ccb_glass *glass) {
    json_t *lit = json_array();
    for (int segment = 1; segment <= CCB_MAX_SEGMENTS; segment++) {
        for (int common = 1; common <= CCB_MAX_COMMONS; common++) {
            if (glass->lit[segment][common])
                json_array_append_new(lit, json_pack("[i, i]", segment, common));
        }
    }
    return lit;
}

static json_t *chip_object(const glass_view *view, const char *assumption) {
    json_t *chip = json_pack("{s:o, s:s, s:o}", "name", text_of(view->name), "part",
                             view->part->name, "lit", lit_segments(&view->glass));
    char text[VIEW_TEXT_SIZE];
    if (view_text(view, text))
        json_object_set_new(chip, "text", text_of(text));
    if (view->glass.lit_count == 0)
        json_object_set_new(chip, "dark", text_of(view->glass.dark));
    if (assumption)
        json_object_set_new(chip, "assumed", json_string(assumption));
    return chip;
}

static json_t *key_numbers(uint64_t keys) {
    json_t *numbers = json_array();
    for (int kd = 1; kd < 64; kd++) {
        if (keys >> kd & 1)
            json_array_append_new(numbers, json_integer(kd));
    }
    return numbers;
}

static void write_read(void *user, const key_read *read) {
    json_writer *writer = user;
    bool known = !writer->result->reads.keys_unknown;
    write_element(writer, json_pack("{s:I, s:o, s:o, s:o}", "time_ns", ns_of(read->time), "chip",
                                    text_of(chip_name_at(writer->result->sim, read->chip)), "keys",
                                    known ? key_numbers(read->keys) : json_null(), "sa",
                                    known ? json_integer(read->sleep_acknowledge) : json_null()));
}

static json_t *diagnostic_object(ccb_sim *sim, const ccb_diagnostic *entry) {
    json_t *object = json_object();
    json_object_set_new(object, "time_ns", json_integer(ns_of(entry->time)));
    json_object_set_new(object, "chip", text_of(chip_name_at(sim, entry->chip)));
    json_object_set_new(object, "rule", json_string(ccb_rule_name(entry->rule)));
    json_object_set_new(object, "severity", json_string(ccb_severity_name(entry->severity)));
    json_object_set_new(object, "message", text_of(entry->message));
    json_object_set_new(object, "count", json_integer((json_int_t)entry->count));
    if (*entry->unit) {
        json_object_set_new(object, "measured", json_real(entry->measured));
        json_object_set_new(object, "limit", json_real(entry->limit));
        json_object_set_new(object, "unit", json_string(entry->unit));
    }
    return object;
}

static json_t *failure_object(const failure *failed) {
    return json_pack("{s:I, s:o, s:I, s:o, s:I}", "time_ns", ns_of(failed->time), "file",
                     text_of(failed->file), "line", (json_int_t)failed->line, "message",
                     text_of(failed->message), "count", (json_int_t)failed->count);
}

static void write_findings(json_writer *writer, const findings *found) {
    begin_array(writer, "failures");
    for (int i = 0; i < found->failure_count; i++)
        write_element(writer, failure_object(&found->failures[i]));
    end_array(writer);

    begin_array(writer, "notes");
    for (int i = 0; i < found->note_count; i++)
        write_element(writer, text_of(found->notes[i]));
    end_array(writer);

    fprintf(writer->out,
            "  \"expectations\": {\"passed\": %" PRIu64 ", \"failed\": %" PRIu64 "},\n",
            found->passed, found->failed);
}

bool print_json_report(FILE *out, report *result) {
    json_writer writer = {.out = out, .result = result};
    fputs("{\n", out);

    begin_array(&writer, "chips");
    for (int i = 0; i < ccb_chip_count(result->sim); i++)
        write_element(&writer, chip_object(&result->views[i], result->assumptions[i]));
    end_array(&writer);

    begin_array(&writer, "reads");
    bool complete = reads_visit(&result->reads, write_read, &writer);
    end_array(&writer);

    begin_array(&writer, "diagnostics");
    for (int i = 0; result->diagnostics[i]; i++)
        write_element(&writer, diagnostic_object(result->sim, result->diagnostics[i]));
    end_array(&writer);

    write_findings(&writer, &result->found);
    fprintf(out, "  \"time_ns\": %" JSON_INTEGER_FORMAT ",\n  \"status\": %d\n}\n",
            ns_of(ccb_now(result->sim)), complete ? result->status : STATUS_UNUSABLE);
    return complete;
}
