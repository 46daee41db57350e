#include "sim/scenario/segments.h"

#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/nearest.h"

static bool has_display_bit(const ccb_part *part, int number) {
    int segment = 0;
    int common = 0;
    return ccb_locate_display_bit(part, part->commons, number, &segment, &common);
}

static bool check_bits(const parser *p, range bits) {
    if (p->part->digits > 0)
        return refuse(&p->in, "the %s has no D numbers; name a dot as S11/COM2", p->part->name);
    if (range_fits(bits, bits.last) && has_display_bit(p->part, bits.last))
        return true;
    int last = 0;
    while (has_display_bit(p->part, last + 1))
        last++;
    return refuse(&p->in, "there is no %.60s: the %s has D1 to D%d", p->in.word, p->part->name,
                  last);
}

static bool check_pins(const parser *p, const segment_item *item, bool has_commons) {
    const ccb_part *part = p->part;
    if (range_fits(item->numbers, part->segments) &&
        (!has_commons || range_fits(item->commons, part->commons)))
        return true;
    return refuse(&p->in, "there is no %.60s: the %s has S1 to S%d and COM1 to COM%d", p->in.word,
                  part->name, part->segments, part->commons);
}

static bool find_icon(const parser *p, segment_item *item) {
    const struct panel *panel = session_panel(p->session, p->chip);
    if (!panel || !*p->in.word)
        return refuse_word(&p->in, "a segment, such as S11/COM2 or D42");
    int segment = 0;
    int common = 0;
    if (panel_find_icon(panel, p->in.word, &segment, &common)) {
        *item = (segment_item){.numbers = {segment, segment}, .commons = {common, common}};
        return true;
    }
    suggestion best = suggestion_for(p->in.word);
    for (int i = 0; panel_icon_name(panel, i); i++)
        suggestion_offer(&best, panel_icon_name(panel, i));
    return refuse(&p->in, "'%.60s' is neither a segment nor an icon of the panel%s", p->in.word,
                  best.hint);
}

static bool take_item(parser *p, segment_item *item) {
    *item = (segment_item){0};
    if (at_text(&p->in))
        return take_text(&p->in) && find_icon(p, item);
    const char *word = take_word(&p->in);
    const char *rest = scan_range(word, "D", &item->numbers);
    item->by_bit = rest && !*rest;
    if (item->by_bit)
        return check_bits(p, item->numbers);
    rest = scan_range(word, "S", &item->numbers);
    bool has_commons = rest && *rest == '/';
    if (has_commons)
        rest = scan_range(rest + 1, "COM", &item->commons);
    return rest && !*rest ? check_pins(p, item, has_commons) : find_icon(p, item);
}

bool take_segments(parser *p, segment_list *list) {
    *list = (segment_list){.latest = keep(p, &(segment_set){0}, sizeof(segment_set))};
    list->all = take_keyword(&p->in, "all");
    if (list->all)
        return true;
    segment_item *items = NULL;
    size_t capacity = 0;
    bool taken = false;
    do {
        items = grow_array(items, list->count, &capacity, sizeof *items);
        taken = take_item(p, &items[list->count++]);
    } while (taken && !at_end(&p->in));
    list->items = keep(p, items, list->count * sizeof *items);
    free(items);
    return taken;
}

static void add_pins(segment_set *set, range segments, range commons) {
    uint16_t mask = (uint16_t)((2U << commons.last) - (1U << commons.first));
    for (int segment = segments.first; segment <= segments.last; segment++)
        set->commons[segment] |= mask;
}

/* Returns 0, or the first of the bits that the duty lacks. */
static int add_bits(segment_set *set, range bits, const ccb_part *part, int commons) {
    for (int number = bits.first; number <= bits.last; number++) {
        int segment = 0;
        int common = 0;
        if (!ccb_locate_display_bit(part, commons, number, &segment, &common))
            return number;
        set->commons[segment] |= (uint16_t)(1U << common);
    }
    return 0;
}

const segment_set *resolve_segments(const segment_list *list, const ccb_part *part, int commons) {
    segment_set *set = list->latest;
    if (set->duty == commons)
        return set;
    *set = (segment_set){.duty = commons};
    range every_common = {1, commons};
    if (list->all && part->digits > 0)
        add_pins(set, (range){1, part->segments}, every_common);
    else if (list->all)
        add_bits(set, (range){1, part->segments * commons}, part, commons);
    for (size_t i = 0; i < list->count && !set->missing_bit; i++) {
        const segment_item *item = &list->items[i];
        if (item->by_bit)
            set->missing_bit = add_bits(set, item->numbers, part, commons);
        else
            add_pins(set, item->numbers, item->commons.first ? item->commons : every_common);
    }
    return set;
}
