#include "panes/prompt.h"

#include <errno.h>
#include <string.h>

#include "files/failure.h"
#include "panes/paint.h"

enum { TEXT_PROMPT_WIDTH = 40, PATH_PROMPT_WIDTH = 62, FEWEST_NAMES = 8, MOST_NAMES = 20 };

// ---- Drawing

static void draw_field(const Prompt *prompt, Terminal *terminal, Strip strip) {
    strip = draw_label(terminal, strip, ROLE_DIALOG_KEY, "> ");
    if (strip.width == 0)
        return;
    draw_blank(terminal, strip, ROLE_INPUT);
    Role role = prompt->is_suggestion ? ROLE_SELECTED : ROLE_INPUT;
    draw_cursor(terminal, strip.row, field_draw(&prompt->field, terminal, strip, role));
}

static void draw_names(Prompt *prompt, Terminal *terminal, Area area) {
    const Completion *completion = &prompt->completion;
    prompt->list = area;
    scroll_fit(&prompt->scroll, area.height, completion->count);
    scroll_reveal(&prompt->scroll, prompt->picked ? prompt->picked - 1 : 0);
    size_t index = prompt->scroll.top;
    for (int row = 0; row < area.height && index < completion->count; row++, index++) {
        Strip strip = area_row(area, row);
        bool is_picked = index + 1 == prompt->picked;
        Role role = is_picked ? ROLE_SELECTED : ROLE_DIALOG;
        draw_blank(terminal, strip, role);
        if (is_picked)
            paint_glyph(terminal, strip, role, GLYPH_POINTER);
        draw_label(terminal, strip_skip(strip, 2), role, completion->names[index]);
    }
    if (index < completion->count)
        paint_glyph(terminal, strip_skip(area_row(area, area.height - 1), area.width - 1), ROLE_DIALOG, GLYPH_ELLIPSIS);
}

static void draw_failure(const Completion *completion, const Canvas *canvas, Area area) {
    int error_number = completion->error_number;
    FileFailure failure = file_failure_from_errno(error_number);
    if (error_number == ENOENT)
        failure.problem = FILE_FOLDER_MISSING;
    draw_label(canvas->terminal, strip_skip(area_row(area, 0), 2), ROLE_DIALOG_KEY,
               file_failure_reason(failure, canvas->locale));
}

static void draw(Pane *pane, const Canvas *canvas) {
    Prompt *prompt = (Prompt *)pane;
    bool is_path = prompt->kind == PROMPT_PATH;
    const char *footer = is_path ? N_("Tab completes, Enter accepts, Esc cancels") : N_("Enter accepts, Esc cancels");
    int listed = larger(FEWEST_NAMES, smaller(MOST_NAMES, canvas->area.height / 2));
    Area inside = paint_box(canvas, is_path ? 1 + listed : 1, is_path ? PATH_PROMPT_WIDTH : TEXT_PROMPT_WIDTH,
                            ceiba_translate(canvas->locale, prompt->title), ceiba_translate(canvas->locale, footer));
    draw_field(prompt, canvas->terminal, area_row(inside, 0));
    inside.row++;
    inside.height--;
    draw_names(prompt, canvas->terminal, inside);
    if (prompt->completion.error_number)
        draw_failure(&prompt->completion, canvas, inside);
}

// ---- Editing

static void list_names(Prompt *prompt) {
    prompt->picked = 0;
    if (prompt->kind == PROMPT_PATH)
        completion_find(&prompt->completion, prompt->field.text);
}

static Reply edit(Prompt *prompt, size_t from, size_t to, const char *text, size_t size) {
    if (prompt->is_suggestion) {
        from = 0;
        to = strlen(prompt->field.text);
        prompt->is_suggestion = false;
    }
    Reply reply = field_splice(&prompt->field, from, to, text, size);
    list_names(prompt);
    return reply;
}

// A suggestion goes whole.
static Reply erase(Prompt *prompt, Action action) {
    field_act(&prompt->field, action);
    return edit(prompt, prompt->field.cursor, prompt->field.cursor, "", 0);
}

static Reply put_name(Prompt *prompt, size_t index, size_t size) {
    return field_splice(&prompt->field, prompt->completion.folder_size, strlen(prompt->field.text),
                        prompt->completion.names[index], size);
}

static Reply pick_name(Prompt *prompt, size_t index) {
    prompt->is_suggestion = false;
    prompt->picked = index + 1;
    return put_name(prompt, index, strlen(prompt->completion.names[index]));
}

// The first step down passes over the parent folder, which is one step up.
static Reply pick(Prompt *prompt, Action action) {
    const Completion *completion = &prompt->completion;
    if (completion->count == 0)
        return (Reply){0};
    size_t from = prompt->picked ? prompt->picked : completion->has_parent;
    size_t picked = scroll_step(&prompt->scroll, action, from, completion->count);
    return pick_name(prompt, picked ? picked - 1 : 0);
}

// Adds what all the names share. When that is nothing, it goes round them.
static Reply complete(Prompt *prompt) {
    const Completion *completion = &prompt->completion;
    if (completion->count == completion->has_parent)
        return (Reply){0};
    size_t shared = completion_shared_size(completion);
    if (prompt->picked == completion->count)
        return pick_name(prompt, completion->has_parent);
    if (prompt->picked || completion->folder_size + shared <= strlen(prompt->field.text))
        return pick(prompt, ACTION_DOWN);
    Reply reply = put_name(prompt, completion->has_parent, shared);
    list_names(prompt);
    return reply;
}

static Reply enter_folder(Prompt *prompt) {
    Field *field = &prompt->field;
    size_t size = strlen(field->text);
    Reply reply = field_splice(field, size, size, "/", field->text[size - 1] == '/' ? 0 : 1);
    char path[sizeof field->text];
    memcpy(path, field->text, sizeof path);
    path_drop_parent(path);
    field_splice(field, strlen(path), strlen(field->text), "", 0);
    list_names(prompt);
    return reply;
}

static Reply accept(Prompt *prompt) {
    if (!prompt->field.text[0])
        return (Reply){0};
    if (prompt->kind == PROMPT_PATH && path_is_folder(prompt->field.text))
        return enter_folder(prompt);
    return (Reply){.has_chosen = true};
}

// A double click takes only a name that its first click picked.
static Reply point(Pane *pane, const Pointer *pointer) {
    Prompt *prompt = (Prompt *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return pick(prompt, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    size_t index = prompt->scroll.top + (size_t)(pointer->row - prompt->list.row);
    if (pointer->kind != POINTER_PRESS || !area_contains(prompt->list, pointer->row, pointer->column) ||
        index >= prompt->completion.count)
        return (Reply){0};
    return pointer->clicks > 1 && prompt->picked == index + 1 ? accept(prompt) : pick_name(prompt, index);
}

static Reply act(Pane *pane, Action action) {
    Prompt *prompt = (Prompt *)pane;
    if (action != ACTION_BACKSPACE && action != ACTION_DELETE)
        prompt->is_suggestion = false;
    switch (action) {
    case ACTION_UP:
    case ACTION_DOWN:
    case ACTION_PAGE_UP:
    case ACTION_PAGE_DOWN: return pick(prompt, action);
    case ACTION_BACKSPACE:
    case ACTION_DELETE: return erase(prompt, action);
    case ACTION_TAB: return complete(prompt);
    case ACTION_ENTER: return accept(prompt);
    default: field_act(&prompt->field, action); break;
    }
    return (Reply){0};
}

// Only the first line of a paste is taken.
static Reply insert(Pane *pane, const char *text, size_t size) {
    Prompt *prompt = (Prompt *)pane;
    return edit(prompt, prompt->field.cursor, prompt->field.cursor, text, field_line_size(text, size));
}

void prompt_open(Prompt *prompt, PromptKind kind, const char *title, const char *suggestion) {
    static const PaneOperations operations = {
        .draw = draw, .act = act, .type = insert, .paste = insert, .mouse = point};
    *prompt = (Prompt){.pane = {&operations}, .kind = kind, .title = title};
    edit(prompt, 0, 0, suggestion, strlen(suggestion));
    prompt->is_suggestion = true;
}

void prompt_close(Prompt *prompt) {
    completion_clear(&prompt->completion);
}
