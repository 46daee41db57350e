#include "sim/panel/view.h"

#include "sim/panel/reading.h"

void view_look(glass_view *view, ccb_chip *chip, const struct panel *panel) {
    view->name = ccb_chip_name(chip);
    view->part = ccb_chip_part(chip);
    view->panel = panel;
    ccb_look(chip, &view->glass);
}

bool view_text(const glass_view *view, char text[VIEW_TEXT_SIZE]) {
    bool has_matrix = view->part->digits > 0;
    snprintf(text, VIEW_TEXT_SIZE, "%s", has_matrix ? view->glass.text : "");
    if (view->panel)
        panel_read(view->panel, &view->glass, text, VIEW_TEXT_SIZE);
    return has_matrix || view->panel;
}
