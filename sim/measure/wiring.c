#include "sim/measure/wiring.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"
#include "sim/support/wording.h"

enum { MAX_SCOPES = 1024, SCOPES_LISTED = 8 };

/* A scope with at least one output of the chip. */
struct scope {
    char *path;
    bool has[CCB_MAX_PINS];
    int pin_count;
};

struct survey {
    const struct capture *capture;
    const ccb_part *part;
    int count;
    struct scope scopes[MAX_SCOPES];
};

static char *scope_of(const capture_signal *signal) {
    int length = (int)(signal->name - signal->path);
    return format_text("%.*s", length > 0 ? length - 1 : 0, signal->path);
}

/* Takes over `path`. NULL if there are too many. */
static struct scope *enter_scope(struct survey *survey, char *path) {
    int i = 0;
    while (i < survey->count && strcmp(survey->scopes[i].path, path) != 0)
        i++;
    if (i == survey->count && i < MAX_SCOPES)
        survey->scopes[survey->count++].path = path;
    else
        free(path);
    return i < MAX_SCOPES ? &survey->scopes[i] : NULL;
}

static bool survey_scopes(struct survey *survey) {
    const capture_signal *signal = NULL;
    for (int index = 0; (signal = capture_signal_at(survey->capture, index)); index++) {
        struct tap taps[CCB_MAX_PINS];
        int count = taps_of_signal(survey->part, survey->capture, index, taps);
        if (count == 0 || !is_output_pin(&survey->part->pins[taps[0].pin]))
            continue;
        struct scope *scope = enter_scope(survey, scope_of(signal));
        if (!scope)
            return fail_at(capture_about(survey->capture)->name, 0,
                           "more than %d scopes have signals that are named as pins; dump fewer",
                           MAX_SCOPES);
        for (int i = 0; i < count; i++) {
            scope->pin_count += !scope->has[taps[i].pin];
            scope->has[taps[i].pin] = true;
        }
    }
    return true;
}

static bool ends_with_scope(const char *path, const char *end) {
    if (strlen(end) > strlen(path))
        return false;
    const char *tail = path + strlen(path) - strlen(end);
    return strcasecmp(tail, end) == 0 && (tail == path || tail[-1] == '.');
}

static bool is_within(const char *inner, const char *outer) {
    size_t length = strlen(outer);
    return strncmp(inner, outer, length) == 0 &&
           (length == 0 || inner[length] == '.' || inner[length] == '\0');
}

/* Higher is better, and 0 is out of the question. */
static int merit(const struct survey *survey, const struct scope *scope, const char *wanted) {
    if (wanted)
        return ends_with_scope(scope->path, wanted) + (strcmp(scope->path, wanted) == 0);
    return ends_with_scope(scope->path, survey->part->name) ? CCB_MAX_PINS : scope->pin_count;
}

static void list_scopes(const struct survey *survey, const char *problem) {
    char *text = format_text("%s. Choose one with --scope:", problem);
    for (int i = 0; i < survey->count && i < SCOPES_LISTED; i++) {
        const struct scope *scope = &survey->scopes[i];
        extend_text(&text, format_text("\n  %s (%d outputs)", scope->path, scope->pin_count));
    }
    fail_at(capture_about(survey->capture)->name, 0, "%s%s", text,
            survey->count > SCOPES_LISTED ? "\n  ..." : "");
    free(text);
}

/* Scopes inside one another that are equally good hold one chip, whose ports pass through. */
static const struct scope *choose_scope(const struct survey *survey, const char *wanted) {
    const struct scope *best = survey->scopes;
    const struct scope *end = survey->scopes + survey->count;
    for (const struct scope *scope = survey->scopes; scope < end; scope++) {
        int lead = merit(survey, scope, wanted) - merit(survey, best, wanted);
        if (lead > 0 || (lead == 0 && is_within(scope->path, best->path)))
            best = scope;
    }
    if (merit(survey, best, wanted) == 0) {
        list_scopes(survey, "no scope of that name has the chip's pins");
        return NULL;
    }
    for (const struct scope *scope = survey->scopes; scope < end; scope++) {
        if (merit(survey, scope, wanted) == merit(survey, best, wanted) &&
            !is_within(best->path, scope->path)) {
            list_scopes(survey, "several scopes have the chip's pins");
            return NULL;
        }
    }
    return best;
}

static void offer(struct wiring *wiring, const struct tap *tap) {
    struct tap *held = &wiring->taps[tap->pin][tap->port_bit ? TAP_PORT_BIT : TAP_MAIN];
    if (tap->form > held->form || (tap->form == held->form && tap->suffixed && !held->suffixed))
        *held = *tap;
}

/* The bus may also come from a scope around the chip's, where the chip's own lacks it. */
static void take_taps(struct wiring *wiring, const struct survey *survey, bool from_outside) {
    const capture_signal *signal = NULL;
    for (int index = 0; (signal = capture_signal_at(survey->capture, index)); index++) {
        struct tap taps[CCB_MAX_PINS];
        int count = taps_of_signal(survey->part, survey->capture, index, taps);
        char *scope = scope_of(signal);
        for (int i = 0; i < count; i++) {
            int pin = taps[i].pin;
            if (from_outside ? is_within(wiring->scope, scope) && !wiring_has(wiring, pin) &&
                                   !is_output_pin(&survey->part->pins[pin])
                             : strcmp(wiring->scope, scope) == 0)
                offer(wiring, &taps[i]);
        }
        free(scope);
    }
}

/* Volts and codes cannot be set against each other, so COM1 decides which count. */
static void drop_misfits(struct wiring *wiring, const ccb_part *part) {
    signal_form drive = wiring->taps[ccb_find_pin(part, "COM1")][TAP_MAIN].form;
    wiring->in_volts = drive == FORM_VOLTS;
    for (int pin = 0; pin < part->pin_count; pin++) {
        const ccb_pin *about = &part->pins[pin];
        struct tap *taps = wiring->taps[pin];
        bool is_logic = taps[TAP_MAIN].form == FORM_BIT && (about->port || about->key_scan);
        if (drive && about->kind == CCB_PIN_LCD && !is_logic &&
            wiring->in_volts != (taps[TAP_MAIN].form == FORM_VOLTS))
            taps[TAP_MAIN].form = FORM_NONE;
        if (taps[TAP_MAIN].form > FORM_BIT)
            taps[TAP_PORT_BIT].form = FORM_NONE;
    }
}

static bool wire(struct wiring *wiring, struct survey *survey, const char *wanted) {
    if (!survey_scopes(survey))
        return false;
    if (survey->count == 0)
        return fail_at(capture_about(survey->capture)->name, 0,
                       "no signal is named as a COM, S, KS or P pin of the %s, such as COM1\n"
                       "'ccbsim signals' lists the signals of a file.",
                       survey->part->title);
    const struct scope *scope = choose_scope(survey, wanted);
    if (!scope)
        return false;
    wiring->scope = copy_text(scope->path);
    take_taps(wiring, survey, false);
    take_taps(wiring, survey, true);
    drop_misfits(wiring, survey->part);
    return true;
}

bool wiring_find(struct wiring *wiring, const struct capture *capture, const ccb_part *part,
                 const char *scope) {
    *wiring = (struct wiring){0};
    struct survey *survey = allocate(1, sizeof *survey);
    survey->capture = capture;
    survey->part = part;
    bool found = wire(wiring, survey, scope);
    for (int i = 0; i < survey->count; i++)
        free(survey->scopes[i].path);
    free(survey);
    return found;
}

bool wiring_has(const struct wiring *wiring, int pin) {
    return wiring->taps[pin][TAP_MAIN].form || wiring->taps[pin][TAP_PORT_BIT].form;
}
