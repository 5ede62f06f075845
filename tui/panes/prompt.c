#include "panes/prompt.h"

#include <string.h>

#include "panes/paint.h"

enum { TEXT_PROMPT_WIDTH = 40, PATH_PROMPT_WIDTH = 62, LISTED_NAMES = 8 };

// ---- Drawing

static void draw_field(const Prompt *prompt, Terminal *terminal, Strip strip) {
    strip = draw_label(terminal, strip, ROLE_DIALOG_KEY, "> ");
    if (strip.width == 0)
        return;
    int cursor = (int)unicode_width(prompt->text, prompt->cursor);
    int first_cell = larger(0, cursor + 1 - strip.width);
    StyledLine line = {.text = prompt->text, .size = strlen(prompt->text), .first_cell = (size_t)first_cell};
    line.role = prompt->is_suggestion ? ROLE_SELECTED : ROLE_INPUT;
    draw_blank(terminal, strip, ROLE_INPUT);
    draw_line(terminal, strip_take(strip, label_width(prompt->text) - first_cell), &line);
    draw_cursor(terminal, strip.row, strip.column + cursor - first_cell);
}

static void draw_names(Prompt *prompt, Terminal *terminal, Area area) {
    const Completion *completion = &prompt->completion;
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

static void draw(Pane *pane, const Canvas *canvas) {
    Prompt *prompt = (Prompt *)pane;
    bool is_path = prompt->kind == PROMPT_PATH;
    const char *footer = is_path ? N_("Tab completes, Enter accepts, Esc cancels") : N_("Enter accepts, Esc cancels");
    Area inside = paint_box(canvas, is_path ? 1 + LISTED_NAMES : 1, is_path ? PATH_PROMPT_WIDTH : TEXT_PROMPT_WIDTH,
                            ceiba_translate(canvas->locale, prompt->title), ceiba_translate(canvas->locale, footer));
    draw_field(prompt, canvas->terminal, area_row(inside, 0));
    inside.row++;
    inside.height--;
    draw_names(prompt, canvas->terminal, inside);
}

// ---- Editing

// Replaces the bytes between `from` and `to`, and leaves the cursor after the new ones.
static Reply splice(Prompt *prompt, size_t from, size_t to, const char *text, size_t size) {
    size_t tail = strlen(prompt->text + to) + 1;
    if (from + size + tail > sizeof prompt->text)
        return (Reply){.problem = N_("That text is too long.")};
    memmove(prompt->text + from + size, prompt->text + to, tail);
    memcpy(prompt->text + from, text, size);
    prompt->cursor = from + size;
    return (Reply){0};
}

static void list_names(Prompt *prompt) {
    prompt->picked = 0;
    if (prompt->kind == PROMPT_PATH)
        completion_find(&prompt->completion, prompt->text);
}

static Reply edit(Prompt *prompt, size_t from, size_t to, const char *text, size_t size) {
    if (prompt->is_suggestion) {
        from = 0;
        to = strlen(prompt->text);
        prompt->is_suggestion = false;
    }
    Reply reply = splice(prompt, from, to, text, size);
    list_names(prompt);
    return reply;
}

static Reply put_name(Prompt *prompt, size_t index, size_t size) {
    return splice(prompt, prompt->completion.folder_size, strlen(prompt->text), prompt->completion.names[index], size);
}

static Reply pick(Prompt *prompt, Action action) {
    if (prompt->completion.count == 0)
        return (Reply){0};
    size_t picked = scroll_step(&prompt->scroll, action, prompt->picked, prompt->completion.count);
    prompt->picked = picked ? picked : 1;
    return put_name(prompt, prompt->picked - 1, strlen(prompt->completion.names[prompt->picked - 1]));
}

// Adds what all the names share. When that is nothing, it goes round them.
static Reply complete(Prompt *prompt) {
    const Completion *completion = &prompt->completion;
    if (completion->count == 0)
        return (Reply){0};
    size_t shared = completion_shared_size(completion);
    if (prompt->picked || completion->folder_size + shared <= strlen(prompt->text))
        return pick(prompt, prompt->picked == completion->count ? ACTION_TOP : ACTION_DOWN);
    Reply reply = put_name(prompt, 0, shared);
    list_names(prompt);
    return reply;
}

// A folder is entered, not chosen.
static Reply accept(Prompt *prompt) {
    size_t size = strlen(prompt->text);
    if (size == 0)
        return (Reply){0};
    if (prompt->kind == PROMPT_PATH && path_is_folder(prompt->text))
        return edit(prompt, size, size, "/", prompt->text[size - 1] == '/' ? 0 : 1);
    return (Reply){.has_chosen = true};
}

static Reply act(Pane *pane, Action action) {
    Prompt *prompt = (Prompt *)pane;
    size_t size = strlen(prompt->text);
    size_t previous = unicode_previous(prompt->text, size, prompt->cursor);
    size_t next = unicode_next(prompt->text, size, prompt->cursor);
    if (action != ACTION_BACKSPACE && action != ACTION_DELETE)
        prompt->is_suggestion = false;
    switch (action) {
    case ACTION_LEFT: prompt->cursor = previous; break;
    case ACTION_RIGHT: prompt->cursor = next; break;
    case ACTION_HOME: prompt->cursor = 0; break;
    case ACTION_END: prompt->cursor = size; break;
    case ACTION_UP:
    case ACTION_DOWN:
    case ACTION_PAGE_UP:
    case ACTION_PAGE_DOWN: return pick(prompt, action);
    case ACTION_BACKSPACE: return edit(prompt, previous, prompt->cursor, "", 0);
    case ACTION_DELETE: return edit(prompt, prompt->cursor, next, "", 0);
    case ACTION_TAB: return complete(prompt);
    case ACTION_ENTER: return accept(prompt);
    default: break;
    }
    return (Reply){0};
}

// Only the first line of a paste is taken.
static Reply insert(Pane *pane, const char *text, size_t size) {
    Prompt *prompt = (Prompt *)pane;
    size_t taken = 0;
    while (taken < size && text[taken] != '\n' && text[taken] != '\0')
        taken++;
    return edit(prompt, prompt->cursor, prompt->cursor, text, taken);
}

void prompt_open(Prompt *prompt, PromptKind kind, const char *title, const char *suggestion) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = insert, .paste = insert};
    *prompt = (Prompt){.pane = {&operations}, .kind = kind, .title = title};
    edit(prompt, 0, 0, suggestion, strlen(suggestion));
    prompt->is_suggestion = true;
}

void prompt_close(Prompt *prompt) {
    completion_clear(&prompt->completion);
}
