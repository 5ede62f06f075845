#include "ide/bars.h"

#include <stdio.h>
#include <string.h>

#include "ide/commands.h"
#include "ide/run.h"
#include "panes/paint.h"

enum { PHRASE_SIZE = 96, GAP = 2 };

// ---- The tabs of the files

// Brackets, a space and the modified mark, which always has its cell so that typing moves no tab.
enum { TAB_EXTRAS = 4 };

// The folders are shown only to tell two files apart.
static const char *tab_label(const Ide *ide, const Tab *tab) {
    const char *name = document_name(tab->document);
    for (const Tab *other = ide->first_tab; other; other = other->next)
        if (other != tab && strcmp(name, document_name(other->document)) == 0)
            return tab->document->path;
    return name;
}

static int tab_width(const Ide *ide, const Tab *tab) {
    return label_width(tab_label(ide, tab)) + TAB_EXTRAS;
}

static Strip draw_file_tab(const Ide *ide, Strip strip, const Tab *tab) {
    Terminal *terminal = ide->terminal;
    bool is_current = tab == ide->tab;
    Role role = ROLE_TAB_BAR;
    if (is_current)
        role = ide->focus == PANE_EDITOR ? ROLE_TAB_FOCUSED : ROLE_TAB_ACTIVE;
    Strip after = strip_skip(strip, tab_width(ide, tab));
    Strip rest = draw_label(terminal, strip, role, is_current ? "[" : " ");
    Strip name = strip_take(rest, rest.width - (TAB_EXTRAS - 1));
    rest = strip_skip(rest, name.width - draw_label(terminal, name, role, tab_label(ide, tab)).width);
    if (buffer_is_modified(tab->document->buffer))
        rest = paint_glyph(terminal, draw_label(terminal, rest, role, " "), role, GLYPH_MODIFIED);
    draw_label(terminal, rest, role, is_current ? "]" : " ");
    return after;
}

void bars_draw_files(Ide *ide, Strip strip) {
    draw_blank(ide->terminal, strip, ROLE_TAB_BAR);
    Strip room = strip_skip(strip_take(strip, strip.width - 1), 1);
    Tab *tab = ide->tab;
    for (int used = tab_width(ide, tab); tab->previous; tab = tab->previous) {
        used += tab_width(ide, tab->previous);
        if (used > room.width)
            break;
    }
    if (tab->previous)
        paint_glyph(ide->terminal, strip, ROLE_TAB_BAR, GLYPH_MORE_LEFT);
    for (; tab && (tab == ide->tab || tab_width(ide, tab) <= room.width); tab = tab->next) {
        mouse_add_target(ide, (Target){strip_take(room, tab_width(ide, tab)), .tab = tab});
        room = draw_file_tab(ide, room, tab);
    }
    if (tab)
        paint_glyph(ide->terminal, strip_skip(strip, strip.width - 1), ROLE_TAB_BAR, GLYPH_MORE_RIGHT);
}

void bars_draw_title(const Ide *ide, Strip strip, const Tab *tab) {
    draw_rule(ide->terminal, strip, ROLE_BORDER, GLYPH_HORIZONTAL);
    draw_file_tab(ide, strip_skip(strip, 1), tab);
}

// ---- The tabs of the panel

static bool is_shown(const Ide *ide, PaneId id) {
    return id == ide->panel && !ide->arrangement.is_panel_hidden;
}

// A short label is only the key, for a pane that has one and is not shown.
static const char *panel_label(const Ide *ide, PaneId id, bool is_short, char label[PHRASE_SIZE]) {
    const PaneRow *row = &pane_rows[id];
    char key[KEY_NAME_SIZE], count[24] = "";
    if (row->count && row->count(ide) > 0)
        (void)snprintf(count, sizeof count, " %zu", row->count(ide));
    command_shortcut(ide, &row->command, key);
    const char *title = is_short && *key && !is_shown(ide, id) ? "" : ide_translate(ide, row->command.title);
    (void)snprintf(label, PHRASE_SIZE, is_shown(ide, id) ? "[%s%s%s%s]" : " %s%s%s%s ", key, *key && *title ? " " : "",
                   title, count);
    return label;
}

// Of the tabs from `first` to `last`, each with the cell before it.
static int panel_tabs_width(const Ide *ide, PaneId first, PaneId last, bool is_short) {
    char label[PHRASE_SIZE];
    int width = 0;
    for (PaneId id = first; id <= last; id++)
        if (pane_has_tab(ide, id))
            width += 1 + label_width(panel_label(ide, id, is_short, label));
    return width;
}

static Strip draw_panel_tab(Ide *ide, Strip strip, PaneId id, const char *label) {
    Role role = ROLE_TEXT;
    if (is_shown(ide, id))
        role = id == ide->focus ? ROLE_TAB_FOCUSED : ROLE_TAB_ACTIVE;
    mouse_add_target(ide, (Target){strip_take(strip, label_width(label)), .command = &pane_rows[id].command});
    return draw_label(ide->terminal, strip, role, label);
}

// Tabs that do not fit lose their titles, and then scroll so that the shown one is whole.
static Strip draw_panel_tabs(Ide *ide, Strip strip) {
    PaneId first = PANE_EDITOR + 1;
    bool is_short = panel_tabs_width(ide, first, PANE_COUNT - 1, false) > strip.width;
    while (first < ide->panel && panel_tabs_width(ide, first, ide->panel, is_short) >= strip.width)
        first++;
    if (first > PANE_EDITOR + 1)
        paint_glyph(ide->terminal, strip, ROLE_BORDER, GLYPH_MORE_LEFT);
    for (PaneId id = first; id < PANE_COUNT; id++) {
        char label[PHRASE_SIZE];
        if (!pane_has_tab(ide, id))
            continue;
        if (id > ide->panel && panel_tabs_width(ide, id, id, is_short) > strip.width)
            return paint_glyph(ide->terminal, strip, ROLE_BORDER, GLYPH_MORE_RIGHT);
        strip = draw_panel_tab(ide, strip_skip(strip, 1), id, panel_label(ide, id, is_short, label));
    }
    return strip;
}

void bars_draw_panel(Ide *ide, Strip strip) {
    draw_rule(ide->terminal, strip, ROLE_BORDER, GLYPH_HORIZONTAL);
    strip = draw_panel_tabs(ide, strip);
    const char *activity = run_activity(ide);
    if (!activity)
        return;
    char label[PHRASE_SIZE];
    (void)snprintf(label, sizeof label, " %s ", ide_translate(ide, activity));
    draw_label(ide->terminal, strip_skip(strip, larger(1, strip.width - label_width(label) - 1)), ROLE_WARNING, label);
}

// ---- The status line

static const Hint running_hints[] = {
    {"stop", NULL}, {"help", NULL}, {"quit", NULL}, {"run", NULL}, {0},
};
static const Hint input_hints[] = {
    {"stop", NULL}, {"end-input", NULL}, {"help", NULL}, {"back", N_("Editor")}, {0},
};

static const Hint *current_hints(const Ide *ide) {
    for (const Feature *const *feature = features; *feature; feature++) {
        const Hint *hints = (*feature)->hints ? (*feature)->hints(ide) : NULL;
        if (hints)
            return hints;
    }
    if (run_is_alive(ide))
        return run_takes_input(ide) ? input_hints : running_hints;
    return pane_rows[ide->focus].hints;
}

// Room for the usual positions, so that moving the cursor moves nothing else.
enum { POSITION_WIDTH = 17 };

// "Ctrl-S" is shortened to "^S".
static const char *short_key_name(const Ide *ide, const char *command, char name[KEY_NAME_SIZE]) {
    static const char control[] = "Ctrl-";
    command_shortcut(ide, command_named(command), name);
    if (strncmp(name, control, strlen(control)) != 0)
        return name;
    char *last_of_prefix = name + strlen(control) - 1;
    *last_of_prefix = '^';
    return last_of_prefix;
}

static const char *hint_label(const Ide *ide, Hint hint) {
    return ide_translate(ide, hint.label ? hint.label : command_named(hint.command)->title);
}

static int hint_width(const Ide *ide, Hint hint) {
    char key[KEY_NAME_SIZE];
    return label_width(short_key_name(ide, hint.command, key)) + 1 + label_width(hint_label(ide, hint)) + GAP;
}

// As many as fit, at the right.
static void draw_hints(Ide *ide, Strip strip, const Hint *hints, Role key_role, Role role) {
    int count = 0, width = -1;
    while (hints[count].command && width + hint_width(ide, hints[count]) <= strip.width)
        width += hint_width(ide, hints[count++]);
    strip = strip_skip(strip, strip.width - width);
    for (const Hint *hint = hints; hint < hints + count; hint++) {
        char key[KEY_NAME_SIZE];
        Strip whole = strip_take(strip, hint_width(ide, *hint) - GAP);
        mouse_add_target(ide, (Target){whole, .command = command_named(hint->command)});
        strip = strip_skip(draw_label(ide->terminal, strip, key_role, short_key_name(ide, hint->command, key)), 1);
        strip = strip_skip(draw_label(ide->terminal, strip, role, hint_label(ide, *hint)), GAP);
    }
}

void bars_draw_menu(Ide *ide, Strip strip) {
    static const Hint hints[] = {{"menu", NULL}, {"palette", NULL}, {0}};
    draw_hints(ide, strip_skip(menu_draw_bar(ide, strip), 1), hints, ROLE_MENU_BAR, ROLE_MENU_BAR);
}

// It changes with nearly every key, so it is in the text's own colours, which cost no escape sequences.
static Strip draw_position(const Ide *ide, Strip strip) {
    const View *view = &ide->tab->view;
    char position[PHRASE_SIZE];
    (void)snprintf(position, sizeof position, ide_translate(ide, N_("Ln %zu, Col %zu")), view->cursor.line + 1,
                   view_cursor_column(view).character + 1);
    int width = larger(POSITION_WIDTH, label_width(position) + 2);
    draw_blank(ide->terminal, strip_take(strip, width), ROLE_TEXT);
    draw_label(ide->terminal, strip_skip(strip, 1), ROLE_TEXT, position);
    return strip_skip(strip, width);
}

static Strip draw_file_kind(const Ide *ide, Strip strip) {
    const Document *document = ide->tab->document;
    LineEnding ending = buffer_line_ending(document->buffer);
    char kind[PHRASE_SIZE];
    (void)snprintf(kind, sizeof kind, " %s  %s%s%s ",
                   document->language ? ceiba_language_title(document->language) : ide_translate(ide, N_("Text")),
                   ceiba_encoding_name(buffer_encoding(document->buffer)), ending == LINE_ENDING_LF ? "" : "  ",
                   ending == LINE_ENDING_LF ? "" : line_ending_name(ending));
    if (label_width(kind) + hint_width(ide, *current_hints(ide)) > strip.width)
        return strip;
    return draw_label(ide->terminal, strip, ROLE_STATUS, kind);
}

void bars_draw_status(Ide *ide, Strip strip) {
    draw_blank(ide->terminal, strip, ROLE_STATUS);
    // In the panel, its keys need the room more.
    if (ide->focus == PANE_EDITOR)
        strip = draw_file_kind(ide, draw_position(ide, strip));
    draw_hints(ide, strip_skip(strip, 1), current_hints(ide), ROLE_STATUS_KEY, ROLE_STATUS);
}
