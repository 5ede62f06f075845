#include "ide/menu.h"

#include <strings.h>

#include "ide/commands.h"
#include "panes/paint.h"

// Around a row's title: the pointer, the tick and a space; the gap before its key, and a space after.
enum { MARKS_WIDTH = 3, KEY_GAP = 3 };

// Null past the menu's last row.
static const Command *item_at(MenuId id, size_t index) {
    CommandWalk walk = {0};
    const Command *command = command_next(&walk);
    while (command && (command->menu != id || index-- > 0))
        command = command_next(&walk);
    return command;
}

static size_t item_count(MenuId id) {
    size_t count = 0;
    CommandWalk walk = {0};
    for (const Command *command; (command = command_next(&walk));)
        count += command->menu == id;
    return count;
}

// ---- The bar

// Titles close up where they would leave no room to name the menu's key.
static int title_padding(const Ide *ide) {
    enum { ROOM_FOR_KEY = 10 };
    int width = ROOM_FOR_KEY;
    for (MenuId id = 0; id < MENU_COUNT; id++)
        width += label_width(ide_translate(ide, menu_titles[id])) + 2;
    return width > terminal_columns(ide->terminal) ? 1 : 2;
}

// It is cut short on a narrow screen.
static Strip title_strip(const Ide *ide, MenuId id) {
    Strip bar = {0, 0, terminal_columns(ide->terminal)};
    int padding = title_padding(ide);
    for (MenuId before = 0; before < id; before++)
        bar = strip_skip(bar, label_width(ide_translate(ide, menu_titles[before])) + padding);
    return strip_take(bar, label_width(ide_translate(ide, menu_titles[id])) + padding);
}

Strip menu_draw_bar(const Ide *ide, Strip strip) {
    if (strip.width == 0)
        return strip;
    draw_blank(ide->terminal, strip, ROLE_MENU_BAR);
    for (MenuId id = 0; id < MENU_COUNT; id++) {
        Strip title = title_strip(ide, id);
        Role role = menu_is_open(ide) && ide->dialog.menu.id == id ? ROLE_MENU_SELECTED : ROLE_MENU_BAR;
        draw_blank(ide->terminal, title, role);
        draw_label(ide->terminal, strip_skip(title, 1), role, ide_translate(ide, menu_titles[id]));
        strip = strip_skip(strip, title.width);
    }
    return strip;
}

// ---- The open menu

static int list_width(const Ide *ide, MenuId id) {
    int width = 0;
    const Command *command;
    for (size_t i = 0; (command = item_at(id, i)); i++) {
        char key[KEY_NAME_SIZE];
        width = larger(width, label_width(ide_translate(ide, command->title)) +
                                  label_width(command_shortcut(ide, command, key)));
    }
    return MARKS_WIDTH + width + KEY_GAP + 1;
}

static void draw_item(Ide *ide, Strip strip, const Command *command, bool is_selected) {
    Terminal *terminal = ide->terminal;
    bool is_available = command_is_available(ide, command);
    Role role = is_selected ? ROLE_MENU_SELECTED : ROLE_MENU;
    draw_blank(terminal, strip, role);
    if (is_selected && strip.width > 0) {
        paint_glyph(terminal, strip, role, GLYPH_POINTER);
        draw_cursor(terminal, strip.row, strip.column);
    }
    if (command->is_on && command->is_on(ide))
        paint_glyph(terminal, strip_skip(strip, 1), role, GLYPH_MODIFIED);
    // Brackets, since not every terminal can dim.
    strip = draw_label(terminal, strip_skip(strip, MARKS_WIDTH - 1), role, is_available ? " " : "(");
    strip = draw_label(terminal, strip, role, ide_translate(ide, command->title));
    strip = draw_label(terminal, strip, role, is_available ? " " : ")");
    char key[KEY_NAME_SIZE];
    command_shortcut(ide, command, key);
    draw_label(terminal, strip_skip(strip, strip.width - label_width(key) - 1), is_selected ? role : ROLE_MENU_KEY,
               key);
}

static void draw_edge(Terminal *terminal, Strip strip, Glyph left, Glyph right, bool has_more) {
    draw_rule(terminal, strip, ROLE_MENU, GLYPH_HORIZONTAL);
    paint_glyph(terminal, strip, ROLE_MENU, left);
    paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_MENU, right);
    if (has_more)
        paint_glyph(terminal, strip_skip(strip, strip.width / 2), ROLE_MENU, GLYPH_ELLIPSIS);
}

// It hangs from the bar, over the tabs of the files, so it is not bound by its canvas.
static void draw(Pane *pane, const Canvas *canvas) {
    Menu *menu = (Menu *)pane;
    Terminal *terminal = canvas->terminal;
    size_t count = item_count(menu->id);
    Area box = {.row = 1,
                .height = smaller((int)count + 2, terminal_rows(terminal) - 2),
                .width = smaller(list_width(menu->ide, menu->id) + 2, terminal_columns(terminal))};
    box.column = smaller(title_strip(menu->ide, menu->id).column, terminal_columns(terminal) - box.width);
    menu->list = (Area){box.row + 1, box.column + 1, larger(0, box.height - 2), larger(0, box.width - 2)};
    scroll_fit(&menu->scroll, menu->list.height, count);
    scroll_reveal(&menu->scroll, menu->selected);

    size_t index = menu->scroll.top;
    draw_edge(terminal, area_row(box, 0), GLYPH_TOP_LEFT, GLYPH_TOP_RIGHT, index > 0);
    for (int row = 0; row < menu->list.height && index < count; row++, index++) {
        draw_rule(terminal, area_row(box, row + 1), ROLE_MENU, GLYPH_VERTICAL);
        draw_item(menu->ide, area_row(menu->list, row), item_at(menu->id, index), index == menu->selected);
    }
    draw_edge(terminal, area_row(box, box.height - 1), GLYPH_BOTTOM_LEFT, GLYPH_BOTTOM_RIGHT, index < count);
}

static void show(Menu *menu, MenuId id) {
    *menu = (Menu){.pane = menu->pane, .ide = menu->ide, .id = id % MENU_COUNT};
}

static Reply act(Pane *pane, Action action) {
    Menu *menu = (Menu *)pane;
    size_t count = item_count(menu->id), last = count ? count - 1 : 0;
    if (action == ACTION_RIGHT || action == ACTION_TAB)
        show(menu, menu->id + 1);
    else if (action == ACTION_LEFT)
        show(menu, menu->id + MENU_COUNT - 1);
    else
        menu->selected = scroll_step_round(&menu->scroll, action, menu->selected, last);
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

// A letter goes to the next row that starts with it.
static Reply type(Pane *pane, const char *character, size_t size) {
    Menu *menu = (Menu *)pane;
    size_t count = item_count(menu->id);
    for (size_t step = 1; step <= count; step++) {
        size_t index = (menu->selected + step) % count;
        if (strncasecmp(character, ide_translate(menu->ide, item_at(menu->id, index)->title), size) == 0) {
            menu->selected = index;
            break;
        }
    }
    return (Reply){0};
}

static Reply mouse(Pane *pane, const Pointer *pointer) {
    Menu *menu = (Menu *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    if (pointer->kind != POINTER_PRESS)
        return (Reply){0};
    menu->is_dismissed = !area_contains(menu->list, pointer->row, pointer->column);
    if (!menu->is_dismissed)
        menu->selected = menu->scroll.top + (size_t)(pointer->row - menu->list.row);
    return (Reply){.has_chosen = true};
}

static void run_selected(Ide *ide) {
    const Menu *menu = &ide->dialog.menu;
    const Command *command = item_at(menu->id, menu->selected);
    if (command && !menu->is_dismissed)
        command_choose(ide, command);
}

static void open_menu(Ide *ide, MenuId id) {
    static const PaneOperations operations = {.draw = draw, .act = act, .type = type, .mouse = mouse};
    ide->dialog.menu = (Menu){.pane = {&operations}, .ide = ide, .id = id};
    ide_open_dialog(ide, &ide->dialog.menu.pane, run_selected, NULL);
}

bool menu_is_open(const Ide *ide) {
    return ide->dialog.pane == &ide->dialog.menu.pane;
}

void menu_toggle(Ide *ide) {
    if (menu_is_open(ide))
        ide_close_dialog(ide);
    else
        open_menu(ide, MENU_FILE);
}

bool menu_press_bar(Ide *ide, int column) {
    MenuId id = 0;
    while (id < MENU_COUNT && column >= title_strip(ide, id).column + title_strip(ide, id).width)
        id++;
    if (id == MENU_COUNT)
        return false;
    if (menu_is_open(ide) && ide->dialog.menu.id == id)
        ide_close_dialog(ide);
    else
        open_menu(ide, id);
    return true;
}
