#include "edit/view.h"

#include "edit/indent.h"

static void follow_change(void *context, const TextChange *change) {
    View *view = context;
    view->cursor = position_after_change(view->cursor, change);
    view->has_goal = false;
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

static size_t minus(size_t number, size_t amount) {
    return number > amount ? number - amount : 0;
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

    size_t last_top = minus(buffer_line_count(view->document->buffer), view->rows);
    if (view->top_line > last_top)
        view->top_line = last_top;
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
    reveal_line(view);
    reveal_cell(view, cells ? cells : 1);
}

static void move_to(View *view, TextPosition position) {
    view->cursor = buffer_clamp(view->document->buffer, position);
    view->has_goal = false;
    buffer_end_step(view->document->buffer);
}

static size_t nearest_line(const View *view, size_t line) {
    size_t last = buffer_line_count(view->document->buffer) - 1;
    return line < last ? line : last;
}

static void move_to_line(View *view, size_t line) {
    if (!view->has_goal)
        view->goal_cell = view_cursor_column(view).cell;
    line = nearest_line(view, line);
    move_to(view, (TextPosition){line, buffer_column(view->document->buffer, line, BY_CELL, view->goal_cell).byte});
    view->has_goal = true;
}

void view_jump(View *view, TextPosition position) {
    move_to(view, position);
    view->has_jumped = true;
}

void view_jump_to_character(View *view, size_t line, size_t character) {
    line = nearest_line(view, line);
    view_jump(view, (TextPosition){line, buffer_column(view->document->buffer, line, BY_CHARACTER, character).byte});
}

void view_left(View *view) {
    move_to(view, buffer_previous(view->document->buffer, view->cursor));
}

void view_right(View *view) {
    move_to(view, buffer_next(view->document->buffer, view->cursor));
}

void view_up(View *view) {
    move_to_line(view, minus(view->cursor.line, 1));
}

void view_down(View *view) {
    move_to_line(view, view->cursor.line + 1);
}

// One line stays on the screen, to keep the reader's place.
static size_t page_size(const View *view) {
    return view->rows > 1 ? view->rows - 1 : 1;
}

void view_page_up(View *view) {
    view->top_line = minus(view->top_line, page_size(view));
    move_to_line(view, minus(view->cursor.line, page_size(view)));
}

void view_page_down(View *view) {
    view->top_line += page_size(view);
    move_to_line(view, view->cursor.line + page_size(view));
}

void view_line_start(View *view) {
    size_t indentation = indent_size(view->document, view->cursor.line);
    move_to(view, (TextPosition){view->cursor.line, view->cursor.byte == indentation ? 0 : indentation});
}

void view_line_end(View *view) {
    size_t size;
    buffer_line(view->document->buffer, view->cursor.line, &size);
    move_to(view, (TextPosition){view->cursor.line, size});
}

void view_text_start(View *view) {
    move_to(view, (TextPosition){0, 0});
}

void view_text_end(View *view) {
    move_to(view, buffer_end(view->document->buffer));
}
