#include "sim/scenario/scenario.h"

#include <stdlib.h>

#include "sim/scenario/parser.h"
#include "sim/scenario/runner.h"
#include "sim/support/alloc.h"
#include "sim/support/text.h"

struct scenario {
    char *file, *text;
    ccb_sim *sim;
    session *session;
    scenario_firmware firmware; /* all zeros if there is none */
    program compiled;
};

static parser parser_for(scenario *script) {
    return (parser){
        .in = {.file = script->file},
        .out = &script->compiled,
        .sim = script->sim,
        .session = script->session,
        .has_firmware = script->firmware.advance != NULL,
        .chips_given = ccb_chip_count(script->sim) > 0,
    };
}

static bool add_chips(scenario *script) {
    parser p = parser_for(script);
    if (!parse_stage(&p, script->text, STAGE_CHIPS))
        return false;
    return ccb_chip_count(script->sim) > 0 ||
           fail_at(script->file, 1,
                   "the scenario names no chip; begin with a line such as 'chip %s'",
                   ccb_part_at(0)->name);
}

scenario *scenario_read(input *in, ccb_sim *sim) {
    if (!in)
        return NULL;
    scenario *script = allocate(1, sizeof *script);
    script->sim = sim;
    script->file = copy_text(input_name(in));
    script->text = text_read_all(in, NULL);
    if (script->text) {
        straighten_punctuation(script->text);
        if (add_chips(script))
            return script;
    }
    scenario_free(script);
    return NULL;
}

static bool run_on(const scenario *script, ccb_sim *sim) {
    runner run = {
        .file = script->file,
        .sim = sim,
        .session = script->session,
        .firmware = script->firmware.advance ? &script->firmware : NULL,
        .work = script->compiled.work,
        .rehearsing = sim != script->sim,
    };
    return run_program(&run, script->compiled.steps, script->compiled.count);
}

static bool rehearse(const scenario *script) {
    ccb_sim *copy = must_have(ccb_copy(script->sim));
    bool usable = run_on(script, copy);
    ccb_free(copy);
    return usable;
}

bool scenario_check(scenario *script, session *run, const scenario_firmware *firmware) {
    script->session = run;
    if (firmware)
        script->firmware = *firmware;
    parser p = parser_for(script);
    return parse_stage(&p, script->text, STAGE_FILES) &&
           parse_stage(&p, script->text, STAGE_STEPS) && rehearse(script);
}

bool scenario_run(const scenario *script) {
    return run_on(script, script->sim);
}

void scenario_free(scenario *script) {
    if (!script)
        return;
    program_free(&script->compiled);
    free(script->text);
    free(script->file);
    free(script);
}
