#include "panes/welcome.h"

#include "panes/paint.h"

enum { MARGIN = 4, INDENT = 2, HINT_ROW = 1, LIST_ROW = 3, FEWEST_ROWS = 2, WIDEST_LIST = 76 };

static void draw_row(const Welcome *welcome, const Canvas *canvas, Strip strip, size_t index, int detail_column) {
    Terminal *terminal = canvas->terminal;
    const WelcomeRow *row = &welcome->rows[index];
    if (row->is_heading) {
        draw_label(terminal, strip, (Role)CEIBA_STYLE_KEYWORD, ceiba_translate(canvas->locale, row->label));
        return;
    }
    bool is_selected = index == welcome->selected;
    Role role = is_selected ? ROLE_SELECTED : ROLE_TEXT;
    draw_blank(terminal, strip, role);
    if (is_selected)
        paint_glyph(terminal, strip, role, GLYPH_POINTER);
    draw_label(terminal, strip_skip(strip, INDENT), role, row->label);
    if (row->detail)
        draw_label(terminal, strip_skip(strip, detail_column), is_selected ? role : ROLE_HINT,
                   ceiba_translate(canvas->locale, row->detail));
}

static void draw(Pane *pane, const Canvas *canvas) {
    Welcome *welcome = (Welcome *)pane;
    welcome->editor->operations->draw(welcome->editor, canvas);
    Area area = canvas->area;
    area.column += MARGIN;
    area.width = smaller(WIDEST_LIST, area.width - MARGIN - 1);
    welcome->list = (Area){0};
    if (area.width <= 0 || area.height < LIST_ROW + FEWEST_ROWS) {
        welcome->selected = 0;
        return;
    }
    draw_label(canvas->terminal, area_row(area, HINT_ROW), ROLE_HINT,
               ceiba_translate(canvas->locale, N_("Start typing, or open one of these with the arrows and Enter.")));
    Area list = welcome->list = (Area){area.row + LIST_ROW, area.column, area.height - LIST_ROW, area.width};

    int detail_column = 0;
    for (size_t i = 0; i < welcome->count; i++)
        if (welcome->rows[i].detail)
            detail_column = larger(detail_column, label_width(welcome->rows[i].label) + 2 * INDENT);
    scroll_fit(&welcome->scroll, list.height, welcome->count);
    scroll_reveal(&welcome->scroll, welcome->selected ? welcome->selected - 1 : 0);
    scroll_reveal(&welcome->scroll, welcome->selected);
    size_t index = welcome->scroll.top;
    for (int row = 0; row < list.height && index < welcome->count; row++)
        draw_row(welcome, canvas, area_row(list, row), index++, detail_column);
    if (index < welcome->count)
        paint_glyph(canvas->terminal, strip_skip(area_row(list, list.height - 1), list.width - 1), ROLE_HINT,
                    GLYPH_ELLIPSIS);
}

static void move(Welcome *welcome, Action action) {
    size_t row = scroll_step(&welcome->scroll, action, welcome->selected, welcome->count - 1);
    if (row > 0 && welcome->rows[row].is_heading)
        row = row > welcome->selected && row + 1 < welcome->count ? row + 1 : row - 1;
    welcome->selected = row;
}

static Reply act(Pane *pane, Action action) {
    Welcome *welcome = (Welcome *)pane;
    if (action == ACTION_ENTER && welcome->selected)
        return (Reply){.has_chosen = true};
    if (action != ACTION_UP && action != ACTION_DOWN && action != ACTION_PAGE_UP && action != ACTION_PAGE_DOWN)
        return welcome->editor->operations->act(welcome->editor, action);
    move(welcome, action);
    return (Reply){0};
}

static Reply type(Pane *pane, const char *character, size_t size) {
    Pane *editor = ((Welcome *)pane)->editor;
    return editor->operations->type(editor, character, size);
}

static Reply paste(Pane *pane, const char *text, size_t size) {
    Pane *editor = ((Welcome *)pane)->editor;
    return editor->operations->paste(editor, text, size);
}

static Reply point(Pane *pane, const Pointer *pointer) {
    Welcome *welcome = (Welcome *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    size_t index = welcome->scroll.top + (size_t)(pointer->row - welcome->list.row);
    if (pointer->kind != POINTER_PRESS || !area_contains(welcome->list, pointer->row, pointer->column) ||
        index >= welcome->count || welcome->rows[index].is_heading)
        return (Reply){0};
    welcome->selected = index;
    return (Reply){.has_chosen = true};
}

void welcome_open(Welcome *welcome, Pane *editor) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = type, .paste = paste, .mouse = point};
    *welcome = (Welcome){.pane = {&operations}, .editor = editor};
}

void welcome_add(Welcome *welcome, WelcomeRow row) {
    if (welcome->count < WELCOME_MAX_ROWS)
        welcome->rows[welcome->count++] = row;
}
