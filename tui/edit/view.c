#include "edit/view.h"

static void follow_change(void *context, const TextChange *change) {
    View *view = context;
    view->cursor = position_after_change(view->cursor, change);
    view->anchor = position_after_change(view->anchor, change);
    view->has_goal = false;
    // Another view of the document keeps showing the same text.
    if (change->old_end.line < view->top_line)
        view->top_line = view->top_line - change->old_end.line + change->new_end.line;
}

void view_open(View *view, Document *document) {
    *view = (View){.document = document, .rows = 1, .listener = {.changed = follow_change, .context = view}};
    buffer_add_listener(document->buffer, &view->listener);
}

void view_close(View *view) {
    buffer_remove_listener(view->document->buffer, &view->listener);
}

Column view_cursor_column(const View *view) {
    return buffer_column(view->document->buffer, view->cursor.line, BY_BYTE, view->cursor.byte);
}

static void reveal_line(View *view) {
    size_t line = view->cursor.line;
    bool is_above = line < view->top_line, is_below = line >= view->top_line + view->rows;
    if (view->has_jumped && (is_above || is_below))
        view->top_line = minus(line, view->rows / 2);
    else if (is_above)
        view->top_line = line;
    else if (is_below)
        view->top_line = line + 1 - view->rows;
    view->has_jumped = false;
}

// Scrolling sideways repaints every row, so it goes in strides.
static void reveal_cell(View *view, size_t cells) {
    size_t cell = view_cursor_column(view).cell;
    if (cells != view->cells || cell < view->left_cell || cell >= view->left_cell + cells)
        view->left_cell = cell < cells ? 0 : cell - cells * 2 / 3;
    view->cells = cells;
}

void view_reveal_cursor(View *view, size_t rows, size_t cells) {
    view->rows = rows ? rows : 1;
    if (!view->is_scrolled_away)
        reveal_line(view);
    size_t last_top = minus(buffer_line_count(view->document->buffer), view->rows);
    if (view->top_line > last_top)
        view->top_line = last_top;
    reveal_cell(view, cells ? cells : 1);
}

void view_scroll(View *view, int lines) {
    view->top_line = lines < 0 ? minus(view->top_line, (size_t)-lines) : view->top_line + (size_t)lines;
    view->is_scrolled_away = true;
}

void view_move(View *view, TextPosition position) {
    view->cursor = buffer_clamp(view->document->buffer, position);
    view->has_goal = false;
    view->is_scrolled_away = false;
    buffer_end_step(view->document->buffer);
}

static size_t nearest_line(const View *view, size_t line) {
    size_t last = buffer_line_count(view->document->buffer) - 1;
    return line < last ? line : last;
}

void view_move_to_line(View *view, size_t line) {
    if (!view->has_goal)
        view->goal_cell = view_cursor_column(view).cell;
    line = nearest_line(view, line);
    view_move(view, (TextPosition){line, buffer_column(view->document->buffer, line, BY_CELL, view->goal_cell).byte});
    view->has_goal = true;
}

void view_jump(View *view, TextPosition position) {
    view_move(view, position);
    view->has_jumped = true;
    if (view->selection != SELECTION_MARKED)
        view->selection = SELECTION_NONE;
}

void view_jump_to_character(View *view, size_t line, size_t character) {
    line = nearest_line(view, line);
    view_jump(view, (TextPosition){line, buffer_column(view->document->buffer, line, BY_CHARACTER, character).byte});
}

// ---- The selection

TextRange view_selected(const View *view) {
    return range_between(view->selection == SELECTION_NONE ? view->cursor : view->anchor, view->cursor);
}

void view_select(View *view, TextPosition anchor, TextPosition cursor) {
    view_move(view, cursor);
    view->anchor = buffer_clamp(view->document->buffer, anchor);
    view->selection = SELECTION_HELD;
}

void view_start_selecting(View *view) {
    if (view->selection != SELECTION_NONE)
        return;
    view->anchor = view->cursor;
    view->selection = SELECTION_HELD;
}

void view_toggle_mark(View *view) {
    view_start_selecting(view);
    view->selection = view->selection == SELECTION_MARKED ? SELECTION_NONE : SELECTION_MARKED;
}
