#include "panes/editor.h"

#include <stdio.h>

#include "edit/typing.h"
#include "panes/paint.h"

// The gutter is the current line's pointer, an error's mark, the line number and a space.
enum { GUTTER_EXTRAS = 3, FEWEST_DIGITS = 3, NARROWEST_TEXT = 8 };

static int gutter_width(const Buffer *buffer, Area area) {
    int width = GUTTER_EXTRAS + larger(FEWEST_DIGITS, snprintf(NULL, 0, "%zu", buffer_line_count(buffer)));
    return area.width - width >= NARROWEST_TEXT ? width : 0;
}

static void draw_gutter(Terminal *terminal, Strip strip, const View *view, size_t line) {
    char number[24];
    int digits = snprintf(number, sizeof number, "%zu", line + 1);
    draw_blank(terminal, strip, ROLE_TEXT);
    // In the text's own colours, the pointer moves for a few bytes.
    if (line == view->cursor.line)
        paint_glyph(terminal, strip, ROLE_TEXT, GLYPH_POINTER);

    Role role = ROLE_GUTTER;
    const Finding *finding = findings_worst_on_line(&view->document->errors, line);
    if (finding) {
        bool is_error = finding->severity == CEIBA_ERROR;
        role = is_error ? ROLE_GUTTER_ERROR : ROLE_GUTTER_WARNING;
        paint_glyph(terminal, strip_skip(strip, 1), role, is_error ? GLYPH_ERROR : GLYPH_WARNING);
    }
    draw_label(terminal, strip_skip(strip, strip.width - 1 - digits), role, number);
}

// The strip's last cell is kept for the sign that the line goes on.
static void draw_code(Terminal *terminal, Strip strip, const View *view, size_t line) {
    Buffer *buffer = view->document->buffer;
    StyledLine styled = {.role = ROLE_TEXT, .first_cell = view->left_cell};
    styled.start = buffer_column(buffer, line, BY_CELL, view->left_cell);
    styled.roles = document_styles(view->document, line);
    styled.text = buffer_line(buffer, line, &styled.size);
    draw_line(terminal, strip, &styled);

    size_t right_cell = view->left_cell + (size_t)strip.width;
    if (unicode_seek(styled.text, styled.size, styled.start, BY_CELL, right_cell).byte < styled.size)
        paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_HINT, GLYPH_MORE_RIGHT);
    if (view->left_cell > 0 && styled.size > 0)
        paint_glyph(terminal, (Strip){strip.row, strip.column - 1, 1}, ROLE_HINT, GLYPH_MORE_LEFT);
}

static void draw(Pane *pane, const Canvas *canvas) {
    View *view = ((Editor *)pane)->view;
    const Buffer *buffer = view->document->buffer;
    Area area = canvas->area;
    int gutter = gutter_width(buffer, area);
    view_reveal_cursor(view, (size_t)area.height, (size_t)(area.width - gutter - 1));

    for (int row = 0; row < area.height; row++) {
        Strip strip = area_row(area, row);
        size_t line = view->top_line + (size_t)row;
        if (line >= buffer_line_count(buffer)) {
            draw_blank(canvas->terminal, strip, ROLE_TEXT);
            continue;
        }
        draw_gutter(canvas->terminal, strip_take(strip, gutter), view, line);
        draw_code(canvas->terminal, strip_skip(strip, gutter), view, line);
    }
    if (canvas->has_focus)
        draw_cursor(canvas->terminal, area.row + (int)(view->cursor.line - view->top_line),
                    area.column + gutter + (int)(view_cursor_column(view).cell - view->left_cell));
}

static void (*const motions[ACTION_COUNT])(View *) = {
    [ACTION_LEFT] = view_left,       [ACTION_RIGHT] = view_right,     [ACTION_UP] = view_up,
    [ACTION_DOWN] = view_down,       [ACTION_PAGE_UP] = view_page_up, [ACTION_PAGE_DOWN] = view_page_down,
    [ACTION_HOME] = view_line_start, [ACTION_END] = view_line_end,    [ACTION_TOP] = view_text_start,
    [ACTION_BOTTOM] = view_text_end,
};

static EditResult (*const edits[ACTION_COUNT])(View *) = {
    [ACTION_ENTER] = typing_new_line,
    [ACTION_TAB] = typing_tab,
    [ACTION_BACKSPACE] = typing_backspace,
    [ACTION_DELETE] = typing_delete,
};

static Reply reply_to_edit(EditResult result) {
    return (Reply){.problem = result == EDIT_DONE ? NULL : edit_result_message(result)};
}

static Reply act(Pane *pane, Action action) {
    View *view = ((Editor *)pane)->view;
    if (edits[action])
        return reply_to_edit(edits[action](view));
    if (action == ACTION_UNDO && !typing_undo(view))
        return (Reply){.problem = N_("There is nothing to undo.")};
    if (action == ACTION_REDO && !typing_redo(view))
        return (Reply){.problem = N_("There is nothing to redo.")};
    if (motions[action])
        motions[action](view);
    return (Reply){0};
}

static Reply type(Pane *pane, const char *character, size_t size) {
    return reply_to_edit(typing_character(((Editor *)pane)->view, character, size));
}

static Reply paste(Pane *pane, const char *text, size_t size) {
    return reply_to_edit(typing_paste(((Editor *)pane)->view, text, size));
}

void editor_show(Editor *editor, View *view) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = type, .paste = paste};
    *editor = (Editor){.pane = {&operations}, .view = view};
}
