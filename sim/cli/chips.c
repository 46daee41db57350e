/* ccbsim chips: what is known of each chip, and how well. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/cli/commands.h"
#include "sim/cli/help.h"
#include "sim/cli/parts.h"
#include "sim/support/alloc.h"
#include "sim/support/escape.h"
#include "sim/support/input.h"
#include "sim/support/load.h"
#include "sim/support/wording.h"

enum { INDENT = 14 };

typedef struct {
    const char *layout;
    bool dump_layout;
} settings;

static const cli_option options[] = {
    {"--layout", 0, "FILE", "validate this layout, and show it in place of the built-in one",
     option_text, offsetof(settings, layout)},
    {"--dump-layout", 0, NULL, "print only the layout, as a file to edit and give to --layout",
     option_flag, offsetof(settings, dump_layout)},
    {0},
};

static void print_row(const char *label, const char *text) {
    char *indented = format_text("  %s", label);
    print_wrapped(indented, INDENT, text);
    free(indented);
}

static void list_parts(void) {
    const ccb_part *part = NULL;
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        char *text = format_text("%s: %s", part->title, part->summary);
        print_wrapped(part->name, 9, text);
        free(text);
    }
}

static void print_pins(const ccb_part *part) {
    static const char *const labels[] = {
        [CCB_PIN_BUS] = "bus",       [CCB_PIN_INPUT] = "inputs",   [CCB_PIN_CLOCK] = "clock",
        [CCB_PIN_SUPPLY] = "supply", [CCB_PIN_LCD] = "LCD levels", [CCB_PIN_LOGIC] = "logic out",
    };
    puts("\nPins (a trace writes / as _)");
    for (size_t kind = 0; kind < COUNT_OF(labels); kind++) {
        char names[CCB_MAX_PINS * 16] = "";
        for (int i = 0; i < part->pin_count; i++) {
            if (part->pins[i].kind == kind)
                append_text(names, sizeof names, "%s ", part->pins[i].name);
        }
        if (*names)
            print_row(labels[kind], names);
    }
}

static void print_addresses(const ccb_part *part) {
    puts("\nAddresses");
    printf("  %-*s%02XH\n", INDENT - 2, "write", part->write_address);
    if (part->read_address)
        printf("  %-*s%02XH, %d bits\n", INDENT - 2, "read", part->read_address, part->read_bits);
    if (part->three_line)
        print_row("three-line", "00H");
}

static void print_time_limit(const char *symbol, const char *bound, ccb_time time) {
    char text[32];
    if (time)
        printf("  %-*s%s %s\n", INDENT - 2, symbol, bound, ccb_format_time(time, text));
}

/* The figures are in thousandths of the unit. */
static void print_range(const char *symbol, const char *unit, int min, int typical, int max) {
    if (!max)
        return;
    printf("  %-*s%g to %g %s", INDENT - 2, symbol, min / 1e3, max / 1e3, unit);
    if (typical)
        printf(", and %g %s unless set", typical / 1e3, unit);
    putchar('\n');
}

static void print_limits(const ccb_limits *limits) {
    puts("\nLimits");
    print_range("VDD", "V", limits->vdd_min_mv, limits->vdd_typ_mv, limits->vdd_max_mv);
    print_range("VLCD", "V", limits->vlcd_min_mv, limits->vlcd_typ_mv, limits->vlcd_max_mv);
    if (limits->vdet_mv)
        printf("  %-*s%g V\n", INDENT - 2, "VDET", limits->vdet_mv / 1e3);
    print_range("fosc", "kHz", limits->fosc_min_hz, limits->fosc_typ_hz, limits->fosc_max_hz);
    print_range("fCK", "kHz", limits->fck_min_hz, 0, limits->fck_max_hz);
    print_time_limit("tds", "at least", limits->tds);
    print_time_limit("tdh", "at least", limits->tdh);
    print_time_limit("tcp", "at least", limits->tcp);
    print_time_limit("tcs", "at least", limits->tcs);
    print_time_limit("tch", "at least", limits->tch);
    print_time_limit("tphi-high", "at least", limits->tphi_high);
    print_time_limit("tphi-low", "at least", limits->tphi_low);
    print_time_limit("INH pulse", "at least", limits->inh_pulse);
    print_time_limit("VDD ramp", "at least", limits->supply_ramp);
    print_time_limit("refresh", "within", limits->refresh);
}

static void print_lines(const char *indent, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        fputs(length ? indent : "", stdout);
        write_terminal_span(stdout, text, length);
        putchar('\n');
        text += length + (text[length] == '\n');
    }
}

static void print_layout(const char *layout, const char *path) {
    if (path) {
        fputs("\nLayout, from ", stdout);
        write_terminal_text(stdout, input_name_of(path));
        puts(" (valid; the grades below are those of the built-in one)");
    } else {
        puts("\nLayout, built in (--dump-layout gives it as a file to edit)");
    }
    print_lines("  ", layout);
}

static void print_facts(const ccb_part *part) {
    printf("\nFacts about the %s\n", part->title);
    for (int i = 0; i < part->fact_count; i++)
        print_row(ccb_grade_name(part->facts[i].grade), part->facts[i].text);

    puts("\nFacts that all the chips share");
    const ccb_fact *fact = NULL;
    for (int i = 0; (fact = ccb_common_fact(i)); i++)
        print_row(ccb_grade_name(fact->grade), fact->text);

    puts("\nGrades");
    print_row(ccb_grade_name(CCB_GRADE_DATASHEET), "stated in the chip's own datasheet");
    print_row(ccb_grade_name(CCB_GRADE_CAPTURED), "seen in a capture of real silicon");
    print_row(ccb_grade_name(CCB_GRADE_SIBLING), "documented for a related chip, or for the bus");
    print_row(ccb_grade_name(CCB_GRADE_ASSUMED), "inferred, and never compared with silicon");
}

static void print_part(const ccb_part *part, const char *layout, const settings *chosen) {
    if (chosen->dump_layout) {
        print_lines("", layout);
        return;
    }
    print_wrapped(part->title, (int)strlen(part->title) + 2, part->summary);
    print_pins(part);
    print_addresses(part);
    print_limits(&part->limits);
    if (layout)
        print_layout(layout, chosen->layout);
    print_facts(part);
}

static bool show_part(const ccb_part *part, const settings *chosen) {
    if (!part->layout && (chosen->layout || chosen->dump_layout))
        return fail_with("the %s takes instructions, and has no layout", part->title);
    char *own = chosen->layout ? read_valid_layout(part, chosen->layout) : NULL;
    if (chosen->layout && !own)
        return false;
    print_part(part, own ? own : part->layout, chosen);
    free(own);
    return true;
}

int command_chips(int argc, char **argv) {
    settings chosen = {0};
    const cli_syntax syntax = {
        .command = "ccbsim chips",
        .operands = "[NAME]",
        .max_operands = 1,
        .description = "Lists the chips. Given a name, shows that chip's pins, addresses, limits "
                       "and wire layout, and the facts that its model rests on, each with a grade "
                       "that says how well it is known.",
        .examples = "ccbsim chips lc75886\n"
                    "ccbsim chips lc75886 --dump-layout > mine.layout\n"
                    "ccbsim chips lc75886 --layout mine.layout",
        .groups = {{options, &chosen}},
    };
    if (parse_options(&syntax, argc, argv) == 1) {
        const ccb_part *part = find_part_or_fail(NULL, 0, argv[1]);
        return part && show_part(part, &chosen) ? STATUS_OK : STATUS_UNUSABLE;
    }
    if (chosen.layout || chosen.dump_layout)
        return usage_error(&syntax, "missing NAME: a layout belongs to one chip");
    list_parts();
    return STATUS_OK;
}
