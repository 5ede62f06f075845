#include "edit/typing.h"

#include <stdlib.h>
#include <string.h>

#include "edit/indent.h"
#include "edit/motion.h"

// Replaces the text between the cursor and `other_end`.
static EditResult replace(View *view, TextPosition other_end, const char *text, size_t size, EditKind kind) {
    TextPosition cursor = view->cursor;
    EditResult result = buffer_replace(view->document->buffer, other_end, cursor, text, size, kind, &cursor);
    view->cursor = cursor;
    view->is_scrolled_away = false;
    if (result == EDIT_DONE)
        view->selection = SELECTION_NONE;
    return result;
}

static bool has_selection(const View *view) {
    return !range_is_empty(view_selected(view));
}

static EditResult replace_selection(View *view, const char *text, size_t size, EditKind kind) {
    return replace(view, has_selection(view) ? view->anchor : view->cursor, text, size, kind);
}

static TextPosition line_start(const View *view) {
    return (TextPosition){view->cursor.line, 0};
}

static bool is_in_indentation(const View *view) {
    return view->cursor.byte <= indent_size(view->document, view->cursor.line);
}

static const char *line_text(const View *view, size_t line) {
    size_t size;
    return buffer_line(view->document->buffer, line, &size);
}

static EditResult close_block(View *view, size_t opening_line) {
    size_t size = indent_size(view->document, opening_line);
    char *text = malloc(size + 1);
    if (!text)
        return EDIT_NO_MEMORY;
    memcpy(text, line_text(view, opening_line), size);
    text[size] = '}';
    EditResult result = replace(view, line_start(view), text, size + 1, EDIT_TYPING);
    free(text);
    return result;
}

EditResult typing_character(View *view, const char *text, size_t size) {
    size_t opening_line;
    if (text[0] == '}' && !has_selection(view) && is_in_indentation(view) &&
        indent_find_open_brace(view->document, view->cursor.line, &opening_line))
        return close_block(view, opening_line);
    return replace_selection(view, text, size, EDIT_TYPING);
}

EditResult typing_paste(View *view, const char *text, size_t size) {
    return replace_selection(view, text, size, EDIT_ALONE);
}

// Puts the closing bracket at the cursor on a line of its own, and leaves the cursor where it is.
static EditResult push_bracket_down(View *view, const char *line_break, size_t size) {
    TextPosition inside = view->cursor;
    EditResult result = replace(view, inside, line_break, size, EDIT_CONTINUED);
    view->cursor = inside;
    return result;
}

static EditResult break_line(View *view, EditKind kind) {
    Document *document = view->document;
    bool is_blank_before = is_in_indentation(view);
    char awaited = indent_awaited_bracket(document, view->cursor);
    size_t kept = is_blank_before ? view->cursor.byte : indent_size(document, view->cursor.line);
    size_t added = awaited ? strlen(document->indent) : 0;
    size_t size;
    const char *line = buffer_line(document->buffer, view->cursor.line, &size);
    bool is_between_brackets = awaited && view->cursor.byte < size && line[view->cursor.byte] == awaited;

    char *text = malloc(1 + kept + added);
    if (!text)
        return EDIT_NO_MEMORY;
    text[0] = '\n';
    memcpy(text + 1, line, kept);
    memcpy(text + 1 + kept, document->indent, added);
    // A line that is left with nothing but its indentation loses it.
    TextPosition from = is_blank_before ? line_start(view) : view->cursor;
    EditResult result = replace(view, from, text, 1 + kept + added, kind);
    if (result == EDIT_DONE && is_between_brackets)
        result = push_bracket_down(view, text, 1 + kept);
    free(text);
    return result;
}

EditResult typing_new_line(View *view) {
    if (!has_selection(view))
        return break_line(view, EDIT_TYPING);
    EditResult result = replace_selection(view, "", 0, EDIT_ALONE);
    return result == EDIT_DONE ? break_line(view, EDIT_CONTINUED) : result;
}

EditResult typing_tab(View *view) {
    const char *indent = view->document->indent;
    size_t level = strlen(indent);
    return replace(view, view->cursor, indent, level - view_cursor_column(view).cell % level, EDIT_TYPING);
}

static EditResult delete_to(View *view, TextPosition other_end) {
    if (has_selection(view))
        return replace_selection(view, "", 0, EDIT_ALONE);
    if (position_compare(other_end, view->cursor) == 0)
        return EDIT_DONE;
    return replace(view, other_end, "", 0, EDIT_DELETING);
}

EditResult typing_backspace(View *view) {
    TextPosition from = buffer_previous(view->document->buffer, view->cursor);
    if (view->cursor.byte > 0 && is_in_indentation(view)) {
        const char *line = line_text(view, from.line);
        size_t level = strlen(view->document->indent);
        while (from.byte % level != 0 && line[from.byte] == ' ' && line[from.byte - 1] == ' ')
            from.byte--;
    }
    return delete_to(view, from);
}

EditResult typing_delete(View *view) {
    return delete_to(view, buffer_next(view->document->buffer, view->cursor));
}

EditResult typing_delete_word_left(View *view) {
    buffer_end_step(view->document->buffer);
    return delete_to(view, word_before(view->document->buffer, view->cursor));
}

EditResult typing_delete_word_right(View *view) {
    buffer_end_step(view->document->buffer);
    return delete_to(view, word_after(view->document->buffer, view->cursor));
}

static bool take_step(View *view, bool (*step)(Buffer *, TextPosition *)) {
    TextPosition cursor = view->cursor;
    if (!step(view->document->buffer, &cursor))
        return false;
    view->selection = SELECTION_NONE;
    view_jump(view, cursor);
    return true;
}

bool typing_undo(View *view) {
    return take_step(view, buffer_undo);
}

bool typing_redo(View *view) {
    return take_step(view, buffer_redo);
}
