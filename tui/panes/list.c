#include "panes/list.h"

#include "panes/paint.h"

// It holds the pointer to the selected row.
enum { MARGIN = 2 };

static void draw(Pane *pane, const Canvas *canvas) {
    List *list = (List *)pane;
    if (list->count == 0) {
        paint_placeholder(canvas, list->when_empty);
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    size_t above = (size_t)canvas->area.height / 2;
    if (list->has_jumped)
        list->scroll.top = list->selected > above ? list->selected - above : 0;
    list->has_jumped = false;
    scroll_fit(&list->scroll, canvas->area.height, list->count);
    scroll_reveal(&list->scroll, list->selected);
    size_t index = list->scroll.top;
    for (int row = 0; row < canvas->area.height && index < list->count; row++, index++) {
        Strip strip = area_row(canvas->area, row);
        Role role = ROLE_TEXT;
        if (index == list->selected && canvas->has_focus) {
            role = ROLE_SELECTED;
            draw_blank(canvas->terminal, strip, role);
            paint_glyph(canvas->terminal, strip, role, GLYPH_POINTER);
        }
        list->kind->draw_row(list, canvas, strip_skip(strip, MARGIN), index, role);
    }
}

static Reply act(Pane *pane, Action action) {
    List *list = (List *)pane;
    if (list->count == 0 || (list->kind->act && list->kind->act(list, action)))
        return (Reply){0};
    list->selected = scroll_step(&list->scroll, action, list->selected, list->count - 1);
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

static Reply point(Pane *pane, const Pointer *pointer) {
    List *list = (List *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    size_t row = list->scroll.top + (size_t)(pointer->row - pointer->area.row);
    if (pointer->kind != POINTER_PRESS || row >= list->count)
        return (Reply){0};
    list->selected = row;
    return pointer->clicks > 1 ? act(pane, ACTION_ENTER) : (Reply){0};
}

void list_init(List *list, const ListKind *kind) {
    static const PaneOperations operations = {.draw = draw, .act = act, .mouse = point};
    *list = (List){
        .pane = {&operations}, .kind = kind, .when_empty = N_("This pane fills when the debugger stops a program.")};
}
