#include "sim/scenario/parser.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/nearest.h"
#include "sim/support/wording.h"

static const statement *const all_statements[] = {
    bus_statements,    flow_statements, key_statements,
    image_statements,  text_statements, board_statements,
    expect_statements, chip_statements, NULL,
};

const statement *find_statement(const statement *const *tables, const char *name) {
    for (; *tables; tables++) {
        for (const statement *row = *tables; row->name; row++) {
            if (strcasecmp(name, row->name) == 0)
                return row;
        }
    }
    return NULL;
}

bool refuse_statement(const parser *p, const statement *const *tables, const char *kind) {
    suggestion best = suggestion_for(p->in.word);
    char names[512] = "";
    for (; *tables; tables++) {
        for (const statement *row = *tables; row->name; row++) {
            suggestion_offer(&best, row->name);
            append_text(names, sizeof names, " %s", row->name);
        }
    }
    if (is_foreign_comment(p->in.word))
        return refuse_comment(&p->in);
    if (*best.hint)
        return refuse(&p->in, "unknown %s '%.60s'%s", kind, p->in.word, best.hint);
    return refuse(&p->in, "unknown %s '%.60s'\nthe %ss are:%s", kind, p->in.word, kind, names);
}

bool require_host(const parser *p, const char *what) {
    return !p->has_firmware ||
           refuse(&p->in, "'%s' cannot be used here: the firmware is the host, on a powered board",
                  what);
}

static bool suits_part(const parser *p, const statement *row) {
    const char *lack = NULL;
    if ((row->flags & FOR_KEYS) && p->part->keys == 0)
        lack = "has no key scan";
    else if ((row->flags & FOR_SEGMENTS) && p->part->digits > 0)
        lack = "takes characters, not segments; use print, glyph or accessory";
    else if ((row->flags & FOR_DOT_MATRIX) && p->part->digits == 0)
        lack = "is not a dot-matrix controller";
    return !lack ||
           refuse(&p->in, "'%s' cannot be used: the %s %s", row->name, p->part->name, lack);
}

bool parse_statement(parser *p, const statement *row) {
    p->in.usage = row->usage;
    p->flags = row->flags;
    if ((row->flags & FOR_HOST) && !require_host(p, row->name))
        return false;
    return suits_part(p, row) && row->parse(p) && take_end(&p->in);
}

void pick_chip(parser *p, ccb_chip *chip) {
    p->chip = chip;
    p->part = chip ? ccb_chip_part(chip) : NULL;
}

static bool parse_line(parser *p, stage now) {
    if (at_end(&p->in))
        return true;
    const statement *row = find_statement(all_statements, take_word(&p->in));
    if (!row)
        return refuse_statement(p, all_statements, "statement");
    bool is_due = row->stage == now || (row->stage < now && (row->flags & PICKS_CHIP));
    return !is_due || parse_statement(p, row);
}

static bool parse_lines(parser *p, const char *text, char *line, stage now) {
    for (p->in.line = 1; *text; p->in.line++) {
        size_t length = strcspn(text, "\n");
        memcpy(line, text, length);
        line[length] = '\0';
        text += length + (text[length] == '\n');
        p->in.next = line;
        if (!parse_line(p, now))
            return false;
    }
    if (p->depth == 0)
        return true;
    const step *open = &p->out->steps[p->repeats[p->depth - 1].step];
    return fail_at(p->in.file, open->line, "this 'repeat' has no 'end'");
}

bool parse_stage(parser *p, const char *text, stage now) {
    size_t room = strlen(text) + 1;
    char *line = allocate(room, 1);
    p->in.word = allocate(room, 1);
    p->chips_named = 0;
    p->passes = 1;
    pick_chip(p, ccb_chip_at(p->sim, 0));
    bool parsed = parse_lines(p, text, line, now);
    free(p->in.word);
    free(line);
    return parsed;
}

void *keep(parser *p, const void *data, size_t size) {
    if (size == 0)
        return NULL;
    program *out = p->out;
    out->blocks = grow_array(out->blocks, out->block_count, &out->block_capacity, sizeof(void *));
    out->bytes += (int64_t)(size + sizeof(void *));
    return out->blocks[out->block_count++] = memcpy(allocate(1, size), data, size);
}

void set_claim(parser *p, const char *text, size_t length) {
    while (length > 0 && strchr(" \t", text[length - 1]))
        length--;
    char *claim = keep(p, text, length + 1);
    claim[length] = '\0';
    p->out->steps[p->out->count - 1].claim = claim;
}

bool add_work(parser *p, double statements) {
    p->out->work += statements * p->passes;
    return p->out->work <= LIMIT_STATEMENTS_RUN ||
           refuse(&p->in, "with its repeats, the scenario passes the limit of %.0f statements here",
                  LIMIT_STATEMENTS_RUN);
}

bool emit(parser *p, action *act, const void *operands, size_t size) {
    program *out = p->out;
    out->steps = grow_array(out->steps, out->count, &out->capacity, sizeof(step));
    out->steps[out->count++] = (step){
        .act = act,
        .operands = keep(p, operands, size),
        .line = (int32_t)p->in.line,
        .chip = (uint8_t)ccb_chip_index(p->chip),
        .joins_update = p->flags & JOINS_UPDATE,
    };
    out->bytes += (int64_t)sizeof(step);
    if (out->bytes > LIMIT_PROGRAM_BYTES)
        return refuse(&p->in,
                      "the scenario passes the limit of %d MiB in memory here; use 'repeat'",
                      (int)(LIMIT_PROGRAM_BYTES >> 20));
    return add_work(p, 1);
}

void program_free(program *compiled) {
    for (size_t i = 0; i < compiled->block_count; i++)
        free(compiled->blocks[i]);
    free(compiled->blocks);
    free(compiled->steps);
}
