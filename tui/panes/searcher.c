#include "panes/searcher.h"

#include <string.h>

#include "text/find.h"

// Typing must not wait long for a search, and even less for a count.
enum { COUNT_MILLISECONDS = 40, TYPING_MILLISECONDS = 400, SEARCH_MILLISECONDS = 3000 };

// ---- Searching

static void compile(Searcher *searcher) {
    pattern_free(searcher->pattern);
    const char *text = searcher->sought.text;
    searcher->pattern = *text ? pattern_new(text, searcher->options, &searcher->mistake) : NULL;
    searcher->found = *text && !searcher->pattern ? FOUND_BAD_PATTERN : FOUND_UNASKED;
    searcher->editor->sought = searcher->pattern;
}

static void search(Searcher *searcher, View *view, TextPosition from, bool goes_back, int milliseconds) {
    const Buffer *buffer = view->document->buffer;
    Pattern *pattern = searcher->pattern;
    TextRange match;
    pattern_allow(pattern, milliseconds);
    if (!(goes_back ? find_backwards : find_forwards)(buffer, pattern, buffer_clamp(buffer, from), &match)) {
        searcher->found = pattern_gave_up(pattern) ? FOUND_TOO_SLOW : FOUND_NOTHING;
        return;
    }
    searcher->found = FOUND_MATCH;
    view_jump(view, match.to);
    view_select(view, match.from, match.to);
    pattern_allow(pattern, COUNT_MILLISECONDS);
    searcher->total = find_count(buffer, pattern, match.from, &searcher->number);
    if (pattern_gave_up(pattern))
        searcher->total = 0;
}

static void search_afresh(Searcher *searcher) {
    View *view = searcher->editor->view;
    compile(searcher);
    view->selection = SELECTION_NONE;
    view_jump(view, searcher->origin);
    if (searcher->pattern)
        search(searcher, view, searcher->origin, false, TYPING_MILLISECONDS);
}

// After an empty match, such as that of "^", the search would find it again.
static TextPosition place_after(const Buffer *buffer, TextPosition end, bool was_empty) {
    if (!was_empty)
        return end;
    return position_compare(end, buffer_end(buffer)) == 0 ? (TextPosition){0} : buffer_next(buffer, end);
}

void searcher_step(Searcher *searcher, View *view, bool goes_back) {
    if (!searcher->pattern)
        return;
    TextRange selected = view_selected(view);
    bool is_empty_match = view->selection == SELECTION_HELD && range_is_empty(selected);
    TextPosition from = goes_back ? selected.from : place_after(view->document->buffer, selected.to, is_empty_match);
    search(searcher, view, from, goes_back, SEARCH_MILLISECONDS);
    searcher->origin = view_selected(view).from;
}

void searcher_toggle(Searcher *searcher, PatternOption option) {
    searcher->options ^= option;
    search_afresh(searcher);
}

// ---- Replacing

static Reply replace_one(Searcher *searcher) {
    View *view = searcher->editor->view;
    Buffer *buffer = view->document->buffer;
    if (searcher->found != FOUND_MATCH) {
        searcher_step(searcher, view, false);
        return (Reply){0};
    }
    TextRange match = view_selected(view);
    TextPosition cursor = match.from;
    pattern_allow(searcher->pattern, SEARCH_MILLISECONDS);
    EditResult result = find_replace(buffer, searcher->pattern, match.from, searcher->replacement.text, &cursor);
    if (result == EDIT_DONE) {
        view_jump(view, cursor);
        search(searcher, view, place_after(buffer, cursor, range_is_empty(match)), false, SEARCH_MILLISECONDS);
        searcher->origin = view_selected(view).from;
    }
    return reply_to_edit(result);
}

static Reply replace_all(Searcher *searcher) {
    View *view = searcher->editor->view;
    if (!searcher->pattern)
        return (Reply){0};
    TextPosition cursor = view_selected(view).from;
    pattern_allow(searcher->pattern, SEARCH_MILLISECONDS);
    EditResult result = find_replace_all(view->document->buffer, searcher->pattern, searcher->replacement.text, cursor,
                                         &searcher->replaced);
    view_jump(view, cursor);
    searcher->found = FOUND_UNASKED;
    if (result != EDIT_DONE)
        return reply_to_edit(result);
    if (searcher->replaced == 0)
        searcher->found = pattern_gave_up(searcher->pattern) ? FOUND_TOO_SLOW : FOUND_NOTHING;
    return (Reply){.has_chosen = searcher->replaced > 0};
}

// ---- Input

static bool searcher_has(const Searcher *searcher, SearcherControl control) {
    return searcher->replaces || (control != SEARCHER_REPLACEMENT && control != SEARCHER_ALL);
}

PatternOption searcher_option(SearcherControl control) {
    static const PatternOption options[SEARCHER_CONTROL_COUNT] = {
        [SEARCHER_CASE] = PATTERN_CASE, [SEARCHER_WHOLE_WORD] = PATTERN_WHOLE_WORD, [SEARCHER_REGEX] = PATTERN_REGEX};
    return options[control];
}

static Field *current_field(Searcher *searcher) {
    return searcher->control == SEARCHER_REPLACEMENT ? &searcher->replacement : &searcher->sought;
}

static void enter_control(Searcher *searcher, SearcherControl control) {
    searcher->control = control;
    searcher->is_suggestion = control == SEARCHER_REPLACEMENT;
}

static void cycle(Searcher *searcher, unsigned stride) {
    do
        enter_control(searcher, (searcher->control + stride) % SEARCHER_CONTROL_COUNT);
    while (!searcher_has(searcher, searcher->control));
}

static Reply press(Searcher *searcher) {
    if (searcher->control == SEARCHER_ALL)
        return replace_all(searcher);
    if (searcher->control == SEARCHER_REPLACEMENT)
        return replace_one(searcher);
    if (searcher_option(searcher->control)) {
        searcher_toggle(searcher, searcher_option(searcher->control));
        enter_control(searcher, SEARCHER_SOUGHT);
    } else if (searcher->replaces) {
        enter_control(searcher, SEARCHER_REPLACEMENT);
    } else {
        searcher_step(searcher, searcher->editor->view, false);
    }
    return (Reply){0};
}

static Reply paste(Pane *pane, const char *text, size_t size) {
    Searcher *searcher = (Searcher *)pane;
    if (searcher->control > SEARCHER_REPLACEMENT)
        enter_control(searcher, SEARCHER_SOUGHT);
    Field *field = current_field(searcher);
    if (searcher->is_suggestion)
        *field = (Field){0};
    searcher->is_suggestion = false;
    Reply reply = field_splice(field, field->cursor, field->cursor, text, field_line_size(text, size));
    if (field == &searcher->sought)
        search_afresh(searcher);
    return reply;
}

static Reply type(Pane *pane, const char *character, size_t size) {
    Searcher *searcher = (Searcher *)pane;
    return searcher->control > SEARCHER_REPLACEMENT && *character == ' ' ? press(searcher)
                                                                         : paste(pane, character, size);
}

static void edit_field(Searcher *searcher, Action action) {
    bool deletes = action == ACTION_BACKSPACE || action == ACTION_DELETE;
    if (deletes && searcher->is_suggestion)
        *current_field(searcher) = (Field){0};
    if (field_act(current_field(searcher), action))
        searcher->is_suggestion = false;
    if (deletes && current_field(searcher) == &searcher->sought)
        search_afresh(searcher);
}

static Reply act(Pane *pane, Action action) {
    Searcher *searcher = (Searcher *)pane;
    Pane *editor = &searcher->editor->pane;
    switch (action) {
    case ACTION_ENTER: return press(searcher);
    case ACTION_DOWN:
    case ACTION_UP: searcher_step(searcher, searcher->editor->view, action == ACTION_UP); break;
    case ACTION_TAB: cycle(searcher, 1); break;
    case ACTION_OUTDENT: cycle(searcher, SEARCHER_CONTROL_COUNT - 1); break;
    case ACTION_SELECT_ALL: searcher->is_suggestion = true; break;
    case ACTION_UNDO:
    case ACTION_REDO:
        if (searcher->pattern)
            searcher->found = FOUND_UNASKED;
        return editor->operations->act(editor, action);
    default: edit_field(searcher, action);
    }
    return (Reply){0};
}

static Reply mouse(Pane *pane, const Pointer *pointer) {
    Searcher *searcher = (Searcher *)pane;
    Pane *editor = &searcher->editor->pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return editor->operations->mouse(editor, pointer);
    if (pointer->kind != POINTER_PRESS)
        return (Reply){0};
    for (SearcherControl control = 0; control < SEARCHER_CONTROL_COUNT; control++) {
        Strip place = searcher->places[control];
        if (area_contains((Area){place.row, place.column, 1, place.width}, pointer->row, pointer->column)) {
            enter_control(searcher, control);
            return control > SEARCHER_REPLACEMENT ? press(searcher) : (Reply){0};
        }
    }
    return (Reply){.has_chosen = !area_contains(searcher->editor->bar, pointer->row, pointer->column)};
}

// ---- Opening

static void close_bar(Pane *pane) {
    Editor *editor = ((Searcher *)pane)->editor;
    editor->sought = NULL;
    editor->bar_rows = 0;
}

static void offer_selection(Searcher *searcher, const View *view) {
    TextRange selected = view_selected(view);
    if (range_is_empty(selected) || selected.from.line != selected.to.line || (searcher->options & PATTERN_REGEX))
        return;
    size_t size;
    const char *text = buffer_line(view->document->buffer, selected.from.line, &size) + selected.from.byte;
    field_splice(&searcher->sought, 0, strlen(searcher->sought.text), text,
                 field_line_size(text, selected.to.byte - selected.from.byte));
}

void searcher_open(Searcher *searcher, Editor *editor, bool replaces) {
    static const PaneOperations operations = {
        .draw = searcher_bar_draw, .act = act, .type = type, .paste = paste, .mouse = mouse, .close = close_bar};
    searcher->pane.operations = &operations;
    searcher->editor = editor;
    searcher->replaces = replaces;
    searcher->control = SEARCHER_SOUGHT;
    searcher->is_suggestion = true;
    searcher->replaced = 0;
    searcher->origin = view_selected(editor->view).from;
    editor->bar_rows = searcher_bar_rows(searcher);
    offer_selection(searcher, editor->view);
    if (range_is_empty(view_selected(editor->view)))
        compile(searcher);
    else
        search_afresh(searcher);
}

void searcher_release(Searcher *searcher) {
    pattern_free(searcher->pattern);
}
