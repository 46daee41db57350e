#include "sim/check/ledger.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/escape.h"

static const char *const corner_names[CORNERS] = {"min", "typ", "max"};

struct figure *ledger_at(struct ledger *ledger, size_t index) {
    ledger->figures =
        grow_array(ledger->figures, index, &ledger->capacity, sizeof *ledger->figures);
    if (index == ledger->count)
        ledger->figures[ledger->count++] = (struct figure){0};
    return &ledger->figures[index];
}

void ledger_free(struct ledger *ledger) {
    free(ledger->figures);
}

static bool figure_passes_at(const struct figure *figure, int corner) {
    return strcmp(figure->runs[corner].measured.text, figure->expected.text) == 0;
}

/* The clock whose result is shown: one that fails, if any does. */
static int telling_corner(const struct figure *figure) {
    if (!figure_passes_at(figure, CLOCK_TYP))
        return CLOCK_TYP;
    return figure_passes_at(figure, CLOCK_MIN) ? CLOCK_MAX : CLOCK_MIN;
}

static bool figure_passes(const struct figure *figure) {
    return figure_passes_at(figure, telling_corner(figure));
}

size_t ledger_failures(const struct ledger *ledger) {
    size_t failures = 0;
    for (size_t i = 0; i < ledger->count; i++)
        failures += !figure_passes(&ledger->figures[i]);
    return failures;
}

static phrase verdict(const struct figure *figure) {
    phrase text = phrase_of(figure_passes(figure) ? "ok" : "FAILED at");
    for (int corner = 0; corner < CORNERS; corner++) {
        if (!figure_passes_at(figure, corner))
            phrase_add(&text, "%gkHz", figure->runs[corner].hz / 1e3);
    }
    if (figure->grade != CCB_GRADE_DATASHEET)
        phrase_add(&text, "(%s)", ccb_grade_name(figure->grade));
    return text;
}

static void print_figure(const struct figure *figure, FILE *stream) {
    char *measured = printable_copy(figure->runs[telling_corner(figure)].measured.text);
    fprintf(stream, "  %-44s  expected %-11s  measured %-11s  %s\n", figure->name.text,
            figure->expected.text, measured, verdict(figure).text);
    free(measured);
}

void ledger_print(const struct ledger *ledger, bool only_failures, FILE *stream) {
    const struct figure *last = NULL;
    size_t graded[CCB_GRADE_ASSUMED + 1] = {0};
    for (size_t i = 0; i < ledger->count; i++) {
        const struct figure *figure = &ledger->figures[i];
        graded[figure->grade]++;
        if (only_failures && figure_passes(figure))
            continue;
        if (!last || last->chip != figure->chip || strcmp(last->heading, figure->heading) != 0)
            fprintf(stream, "%s: %s\n", figure->chip, figure->heading);
        print_figure(figure, stream);
        last = figure;
    }
    fprintf(stream,
            "%zu figures (%zu datasheet, %zu captured, %zu sibling, %zu assumed), each at the "
            "minimum, typical and maximum clock: %zu failed\n",
            ledger->count, graded[CCB_GRADE_DATASHEET], graded[CCB_GRADE_CAPTURED],
            graded[CCB_GRADE_SIBLING], graded[CCB_GRADE_ASSUMED], ledger_failures(ledger));
}

static json_t *figure_json(const struct figure *figure) {
    json_t *runs = json_array();
    for (int corner = 0; corner < CORNERS; corner++) {
        char *measured = printable_copy(figure->runs[corner].measured.text);
        json_array_append_new(runs,
                              json_pack("{ss sf ss sb}", "clock", corner_names[corner], "clock_hz",
                                        figure->runs[corner].hz, "measured", measured, "passed",
                                        figure_passes_at(figure, corner)));
        free(measured);
    }
    return json_pack("{ss ss ss ss ss sb so}", "chip", figure->chip, "heading", figure->heading,
                     "name", figure->name.text, "grade", ccb_grade_name(figure->grade), "expected",
                     figure->expected.text, "passed", figure_passes(figure), "runs", runs);
}

void ledger_write_json(const struct ledger *ledger, FILE *stream) {
    json_t *figures = json_array();
    for (size_t i = 0; i < ledger->count; i++)
        json_array_append_new(figures, figure_json(&ledger->figures[i]));
    size_t failures = ledger_failures(ledger);
    json_t *root = json_pack("{sb sI so}", "passed", failures == 0, "failures",
                             (json_int_t)failures, "figures", figures);
    json_dumpf(root, stream, JSON_INDENT(2));
    fputc('\n', stream);
    json_decref(root);
}

static void write_attribute(FILE *stream, const char *name, const char *value) {
    fprintf(stream, " %s=\"", name);
    write_xml_text(stream, value);
    fputc('"', stream);
}

static void write_test_case(const struct figure *figure, FILE *stream) {
    fputs("    <testcase", stream);
    write_attribute(stream, "classname", phrase_of("%s.%s", figure->chip, figure->heading).text);
    write_attribute(stream, "name", figure->name.text);
    fputs(">\n", stream);

    const char *element = figure_passes(figure) ? "system-out" : "failure";
    char *outcome =
        format_text("expected %s, measured %s: %s", figure->expected.text,
                    figure->runs[telling_corner(figure)].measured.text, verdict(figure).text);
    fprintf(stream, "      <%s", element);
    if (!figure_passes(figure))
        write_attribute(stream, "message", outcome);
    fputc('>', stream);
    write_xml_text(stream, outcome);
    fprintf(stream, "</%s>\n    </testcase>\n", element);
    free(outcome);
}

void ledger_write_junit(const struct ledger *ledger, FILE *stream) {
    fprintf(stream,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "  <testsuite name=\"ccbsim check\" tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n",
            ledger->count, ledger_failures(ledger));
    for (size_t i = 0; i < ledger->count; i++)
        write_test_case(&ledger->figures[i], stream);
    fputs("  </testsuite>\n</testsuites>\n", stream);
}
