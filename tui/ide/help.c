#include "ide/help.h"

#include <string.h>

#include "ide/commands.h"
#include "panes/paint.h"

enum { HELP_WIDTH = 74, KEYS_WIDTH = 26, TAB_ROWS = 2, ROWS_A_NOTCH = 3, LONGEST_LINE = 256 };

// ---- The keys

// A row for each menu and for each command.
static size_t key_row_count(void) {
    size_t count = MENU_COUNT;
    for (CommandWalk walk = {0}; command_next(&walk);)
        count++;
    return count;
}

static void draw_command(const Ide *ide, Strip strip, const Command *command) {
    strip = strip_skip(strip, 2);
    int keys_width = smaller(KEYS_WIDTH, strip.width / 2);
    Strip rest = strip_take(strip, keys_width - 1);
    const Key *keys = command_keys(ide, command);
    for (int i = 0; i < KEYS_PER_COMMAND && keys[i]; i++) {
        char name[KEY_NAME_SIZE];
        key_format(keys[i], name);
        rest = strip_skip(draw_label(ide->terminal, rest, i == 0 ? ROLE_DIALOG_KEY : ROLE_DIALOG, name), 2);
    }
    draw_label(ide->terminal, strip_skip(strip, keys_width), ROLE_DIALOG, ide_translate(ide, command->title));
}

static void draw_keys(const Ide *ide, Area area, int row) {
    for (MenuId menu = 0; menu < MENU_COUNT; menu++) {
        Strip rest =
            draw_label(ide->terminal, area_row(area, row++), ROLE_DIALOG, ide_translate(ide, menu_titles[menu]));
        draw_rule(ide->terminal, strip_skip(rest, 1), ROLE_DIALOG, GLYPH_HORIZONTAL);
        CommandWalk walk = {0};
        for (const Command *command; (command = command_next(&walk));)
            if (command->menu == menu)
                draw_command(ide, area_row(area, row++), command);
    }
}

// ---- The reference

// Plain text gets that of the first language.
static const CeibaLanguage *language_in_hand(const Ide *ide) {
    return ide->tab->document->language ? ide->tab->document->language : ceiba_language_at(0);
}

static const char *reference(const Ide *ide) {
    return ceiba_language_reference(language_in_hand(ide), ide->options->locale);
}

static size_t reference_row_count(const Ide *ide) {
    size_t count = 0;
    for (const char *at = reference(ide); *at; at++)
        count += *at == '\n';
    return count;
}

static void draw_reference(const Ide *ide, Area area, int row) {
    CeibaLineState state = {0};
    paint_blank(ide->terminal, area, ROLE_TEXT);
    for (const char *line = reference(ide), *end; (end = strchr(line, '\n')); line = end + 1) {
        uint8_t roles[LONGEST_LINE];
        size_t size = (size_t)smaller((int)(end - line), LONGEST_LINE);
        state = ceiba_highlight_line(language_in_hand(ide), state, line, size, roles);
        draw_line(ide->terminal, area_row(area, row++),
                  &(StyledLine){.text = line, .size = size, .roles = roles, .role = ROLE_TEXT});
    }
}

// ---- The dialog

static size_t row_count(const Help *help) {
    return help->shows_reference ? reference_row_count(help->ide) : key_row_count();
}

static Strip draw_tab(Help *help, Strip strip, bool is_reference, const char *title) {
    Terminal *terminal = help->ide->terminal;
    bool is_shown = is_reference == help->shows_reference;
    Role role = is_shown ? ROLE_SELECTED : ROLE_DIALOG;
    Strip rest = draw_label(terminal, strip, role, is_shown ? "[" : " ");
    rest = draw_label(terminal, draw_label(terminal, rest, role, title), role, is_shown ? "]" : " ");
    help->tabs[is_reference] = (Area){strip.row, strip.column, 1, strip.width - rest.width};
    return strip_skip(rest, 1);
}

static void draw(Pane *pane, const Canvas *canvas) {
    Help *help = (Help *)pane;
    const Ide *ide = help->ide;
    Area inside = paint_box(canvas, canvas->area.height, HELP_WIDTH, ide_translate(ide, N_("Help")),
                            ide_translate(ide, N_("Left and Right turn the page, Up and Down scroll, Esc closes")));
    Strip tabs = draw_tab(help, area_row(inside, 0), false, ide_translate(ide, N_("Keys")));
    tabs = draw_tab(help, tabs, true, ceiba_language_title(language_in_hand(ide)));
    const char *tip = help->shows_reference ? "" : ide_translate(ide, N_("Shift with a key that moves selects."));
    draw_label(ide->terminal, strip_skip(tabs, tabs.width - label_width(tip)), ROLE_DIALOG, tip);
    inside.row += TAB_ROWS;
    inside.height -= TAB_ROWS;
    scroll_fit(&help->scroll, inside.height, row_count(help));
    (help->shows_reference ? draw_reference : draw_keys)(ide, inside, -(int)help->scroll.top);
}

static void turn_page(Help *help) {
    help->shows_reference = !help->shows_reference;
    help->scroll.top = 0;
}

static Reply act(Pane *pane, Action action) {
    Help *help = (Help *)pane;
    if (action == ACTION_LEFT || action == ACTION_RIGHT || action == ACTION_TAB)
        turn_page(help);
    scroll_pan(&help->scroll, action, row_count(help));
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

static Reply mouse(Pane *pane, const Pointer *pointer) {
    Help *help = (Help *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        for (int i = 0; i < ROWS_A_NOTCH; i++)
            act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    if (pointer->kind == POINTER_PRESS &&
        area_contains(help->tabs[!help->shows_reference], pointer->row, pointer->column))
        turn_page(help);
    return (Reply){0};
}

static void open_help(Ide *ide, bool shows_reference) {
    static const PaneOperations operations = {.draw = draw, .act = act, .mouse = mouse};
    ide->dialog.help = (Help){.pane = {&operations}, .ide = ide, .shows_reference = shows_reference};
    ide_open_dialog(ide, &ide->dialog.help.pane, NULL, NULL);
}

void help_toggle(Ide *ide) {
    if (ide->dialog.pane == &ide->dialog.help.pane)
        ide_close_dialog(ide);
    else
        open_help(ide, false);
}

void help_open_reference(Ide *ide) {
    open_help(ide, true);
}
