#include "panes/tree.h"

#include <stdio.h>

#include "panes/paint.h"

// The margin holds the pointer to the selected row.
enum { MARGIN = 2, LEVEL_WIDTH = 2, PLACE_SIZE = 32 };

static int fold_mark_cell(const TreePane *tree, const CeibaTreeNode *node) {
    return MARGIN + (node->depth > tree->hidden_levels ? (int)(node->depth - tree->hidden_levels) * LEVEL_WIDTH : 0);
}

static void draw_row(const TreePane *tree, const Canvas *canvas, Strip strip, size_t row) {
    Terminal *terminal = canvas->terminal;
    const Outline *outline = tree->outline;
    const CeibaTreeNode *node = &outline->nodes[outline->rows[row]];
    Role role = ROLE_TEXT, faint = ROLE_HINT, styled = (Role)node->style;
    if (row == outline->selected) {
        role = faint = styled = canvas->has_focus ? ROLE_SELECTED : ROLE_SELECTED_UNFOCUSED;
        draw_blank(terminal, strip, role);
        paint_glyph(terminal, strip, role, canvas->has_focus ? GLYPH_POINTER : GLYPH_MORE_RIGHT);
    }
    char place[PLACE_SIZE];
    int place_width = snprintf(place, sizeof place, " %u:%u ", node->line, node->column);
    draw_label(terminal, strip_skip(strip, larger(0, strip.width - place_width)), faint, place);
    strip = strip_skip(strip_take(strip, larger(0, strip.width - place_width)), fold_mark_cell(tree, node));
    const char *mark = !node->descendants ? "  " : outline->is_folded[outline->rows[row]] ? "+ " : "- ";
    strip = draw_label(terminal, strip, faint, mark);
    if (*node->part)
        strip = draw_label(terminal, draw_label(terminal, strip, faint, node->part), faint, ": ");
    strip = draw_label(terminal, strip, styled, node->label);
    draw_label(terminal, strip_skip(strip, 1), role, node->text);
}

static void draw(Pane *pane, const Canvas *canvas) {
    TreePane *tree = (TreePane *)pane;
    const Outline *outline = tree->outline;
    if (outline->row_count == 0) {
        paint_placeholder(canvas, tree->when_empty);
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    scroll_fit(&tree->scroll, canvas->area.height, outline->row_count);
    scroll_reveal(&tree->scroll, outline->selected);
    // The selected node starts in the left half, however deep it is.
    size_t depth = outline_selected(outline)->depth, room = (size_t)canvas->area.width / 2 / LEVEL_WIDTH;
    tree->hidden_levels = depth > room ? depth - room : 0;
    size_t index = tree->scroll.top;
    for (int row = 0; row < canvas->area.height && index < outline->row_count; row++)
        draw_row(tree, canvas, area_row(canvas->area, row), index++);
}

static bool is_open(const Outline *outline) {
    return outline_selected(outline)->descendants > 0 && !outline->is_folded[outline->rows[outline->selected]];
}

static Reply act(Pane *pane, Action action) {
    TreePane *tree = (TreePane *)pane;
    Outline *outline = tree->outline;
    if (outline->row_count == 0)
        return (Reply){0};
    switch (action) {
    case ACTION_LEFT:
        if (is_open(outline))
            outline_fold(outline, true);
        else
            outline_select_node(outline, outline_selected(outline)->parent);
        break;
    case ACTION_RIGHT:
        if (is_open(outline))
            outline->selected++;
        else
            outline_fold(outline, false);
        break;
    case ACTION_TAB: outline_toggle_all(outline); break;
    default: outline->selected = scroll_step(&tree->scroll, action, outline->selected, outline->row_count - 1); break;
    }
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

static Reply point(Pane *pane, const Pointer *pointer) {
    TreePane *tree = (TreePane *)pane;
    Outline *outline = tree->outline;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    size_t row = tree->scroll.top + (size_t)(pointer->row - pointer->area.row);
    if (pointer->kind != POINTER_PRESS || row >= outline->row_count)
        return (Reply){0};
    outline->selected = row;
    if (pointer->column - pointer->area.column != fold_mark_cell(tree, outline_selected(outline)))
        return (Reply){.has_chosen = pointer->clicks > 1};
    outline_fold(outline, is_open(outline));
    return (Reply){0};
}

void tree_pane_show(TreePane *tree, Outline *outline, const char *when_empty) {
    static const PaneOperations operations = {.draw = draw, .act = act, .mouse = point};
    Scroll scroll = tree->outline == outline ? tree->scroll : (Scroll){0};
    *tree = (TreePane){.pane = {&operations}, .outline = outline, .when_empty = when_empty, .scroll = scroll};
}
