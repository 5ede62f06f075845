#include "panes/editor.h"

#include "edit/block.h"
#include "edit/indent.h"
#include "edit/motion.h"
#include "edit/typing.h"
#include "panes/page.h"
#include "panes/paint.h"

enum { WHEEL_LINES = 3 };

static void draw(Pane *pane, const Canvas *canvas) {
    Editor *editor = (Editor *)pane;
    Canvas page = *canvas;
    int bar_rows = smaller(editor->bar_rows, page.area.height);
    page.area.height -= bar_rows;
    editor->bar = (Area){page.area.row + page.area.height, page.area.column, bar_rows, page.area.width};
    if (editor->marker.has_margin)
        page.area = page_beside_margin(page.area);
    page_draw(editor->view, editor->sought, &editor->marker, &page, canvas->area.width - page.area.width);
}

// ---- Keys

static Motion *const motions[ACTION_COUNT] = {
    [ACTION_LEFT] = motion_left,
    [ACTION_RIGHT] = motion_right,
    [ACTION_UP] = motion_up,
    [ACTION_DOWN] = motion_down,
    [ACTION_PAGE_UP] = motion_page_up,
    [ACTION_PAGE_DOWN] = motion_page_down,
    [ACTION_WORD_LEFT] = motion_word_left,
    [ACTION_WORD_RIGHT] = motion_word_right,
    [ACTION_PARAGRAPH_UP] = motion_paragraph_up,
    [ACTION_PARAGRAPH_DOWN] = motion_paragraph_down,
    [ACTION_HOME] = motion_line_start,
    [ACTION_END] = motion_line_end,
    [ACTION_TOP] = motion_text_start,
    [ACTION_BOTTOM] = motion_text_end,
};

static EditResult tab(View *view) {
    return range_is_empty(view_selected(view)) ? typing_tab(view) : block_indent(view);
}

static EditResult (*const edits[ACTION_COUNT])(View *) = {
    [ACTION_ENTER] = typing_new_line,
    [ACTION_TAB] = tab,
    [ACTION_BACKSPACE] = typing_backspace,
    [ACTION_DELETE] = typing_delete,
    [ACTION_DELETE_WORD_LEFT] = typing_delete_word_left,
    [ACTION_DELETE_WORD_RIGHT] = typing_delete_word_right,
    [ACTION_INDENT] = block_indent,
    [ACTION_OUTDENT] = block_outdent,
    [ACTION_COMMENT] = block_toggle_comment,
    [ACTION_DUPLICATE] = block_duplicate,
    [ACTION_DELETE_LINES] = block_delete,
    [ACTION_LINES_UP] = block_move_up,
    [ACTION_LINES_DOWN] = block_move_down,
};

Reply reply_to_edit(EditResult result) {
    return (Reply){.problem = result == EDIT_DONE ? NULL : edit_result_message(result)};
}

static bool jump_to_partner(View *view) {
    Reach everywhere = {0, buffer_line_count(view->document->buffer) - 1, SIZE_MAX};
    TextPosition partner;
    if (!indent_find_partner(view->document, view->cursor, everywhere, &partner))
        return false;
    view_jump(view, partner);
    return true;
}

static Reply act(Pane *pane, Action action) {
    View *view = ((Editor *)pane)->view;
    if (edits[action])
        return reply_to_edit(edits[action](view));
    if (action == ACTION_UNDO && !typing_undo(view))
        return (Reply){.problem = N_("There is nothing to undo.")};
    if (action == ACTION_REDO && !typing_redo(view))
        return (Reply){.problem = N_("There is nothing to redo.")};
    if (action == ACTION_BRACKET && !jump_to_partner(view))
        return (Reply){.problem = N_("There is no bracket here that has a partner.")};
    if (action == ACTION_SELECT_ALL)
        view_select(view, (TextPosition){0}, buffer_end(view->document->buffer));
    if (motions[action])
        motion_make(view, motions[action], false);
    return (Reply){0};
}

bool editor_select(Editor *editor, Action action) {
    if (motions[action])
        motion_make(editor->view, motions[action], true);
    return motions[action] != NULL;
}

static Reply type(Pane *pane, const char *character, size_t size) {
    return reply_to_edit(typing_character(((Editor *)pane)->view, character, size));
}

static Reply paste(Pane *pane, const char *text, size_t size) {
    return reply_to_edit(typing_paste(((Editor *)pane)->view, text, size));
}

// ---- The mouse

// Two clicks select a word, and three, or one on its number, a line.
static void press(View *view, const Pointer *pointer) {
    TextPosition place = page_position(view, pointer);
    if (pointer->has_shift) {
        view_start_selecting(view);
        view_move(view, place);
    } else if (pointer->clicks > 2 || page_is_in_gutter(view, pointer)) {
        view_select(view, (TextPosition){place.line, 0}, (TextPosition){place.line + 1, 0});
    } else if (pointer->clicks == 2) {
        TextRange word = word_around(view->document->buffer, place);
        view_select(view, word.from, word.to);
    } else {
        view->selection = SELECTION_NONE;
        view_move(view, place);
    }
}

static Reply mouse(Pane *pane, const Pointer *on_pane) {
    const Editor *editor = (Editor *)pane;
    View *view = editor->view;
    Pointer on_page = *on_pane, *pointer = &on_page;
    if (editor->marker.has_margin)
        on_page.area = page_beside_margin(on_page.area);
    switch (pointer->kind) {
    case POINTER_PRESS: press(view, pointer); break;
    case POINTER_DRAG:
        view_start_selecting(view);
        view_move(view, page_position(view, pointer));
        break;
    case POINTER_WHEEL_UP: view_scroll(view, -WHEEL_LINES); break;
    case POINTER_WHEEL_DOWN: view_scroll(view, WHEEL_LINES); break;
    case POINTER_RELEASE: break;
    }
    return (Reply){0};
}

void editor_show(Editor *editor, View *view) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = type, .paste = paste, .mouse = mouse};
    *editor = (Editor){.pane = {&operations}, .view = view};
}
