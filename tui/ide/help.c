#include "ide/help.h"

#include "ide/commands.h"
#include "panes/paint.h"

enum { HELP_WIDTH = 62, KEYS_WIDTH = 20 };

// A row for each group and for each command.
static size_t row_count(void) {
    size_t count = 0;
    while (command_at(count))
        count++;
    return count + MENU_COUNT;
}

static void draw_command(const Canvas *canvas, Strip strip, const Command *command) {
    strip = strip_skip(strip, 2);
    int keys_width = smaller(KEYS_WIDTH, strip.width / 2);
    Strip keys = strip_take(strip, keys_width - 1);
    for (int i = 0; i < KEYS_PER_COMMAND && command->keys[i]; i++) {
        char name[KEY_NAME_SIZE];
        key_format(command->keys[i], name);
        keys = strip_skip(draw_label(canvas->terminal, keys, i == 0 ? ROLE_DIALOG_KEY : ROLE_DIALOG, name), 2);
    }
    draw_label(canvas->terminal, strip_skip(strip, keys_width), ROLE_DIALOG,
               ceiba_translate(canvas->locale, command->title));
}

static void draw_heading(const Canvas *canvas, Strip strip, MenuId menu) {
    strip = draw_label(canvas->terminal, strip, ROLE_DIALOG, ceiba_translate(canvas->locale, menu_titles[menu]));
    draw_rule(canvas->terminal, strip_skip(strip, 1), ROLE_DIALOG, GLYPH_HORIZONTAL);
}

static void draw(Pane *pane, const Canvas *canvas) {
    Help *help = (Help *)pane;
    Area inside = paint_box(canvas, (int)row_count(), HELP_WIDTH, ceiba_translate(canvas->locale, N_("Keys")),
                            ceiba_translate(canvas->locale, N_("Up and Down scroll, Esc closes")));
    scroll_fit(&help->scroll, inside.height, row_count());
    int row = -(int)help->scroll.top;
    for (MenuId menu = 0; menu < MENU_COUNT; menu++) {
        draw_heading(canvas, area_row(inside, row++), menu);
        const Command *command;
        for (size_t i = 0; (command = command_at(i)); i++)
            if (command->menu == menu)
                draw_command(canvas, area_row(inside, row++), command);
    }
}

static Reply act(Pane *pane, Action action) {
    scroll_pan(&((Help *)pane)->scroll, action, row_count());
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

void help_open(Help *help) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *help = (Help){.pane = {&operations}};
}
