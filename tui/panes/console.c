#include "panes/console.h"

#include <stdlib.h>
#include <string.h>

#include "panes/paint.h"

enum { SIDEWAYS_STRIDE = 16 };

struct ConsoleLine {
    size_t size;
    Role role;
    char text[];
};

static ConsoleLine **slot(const Console *console, size_t index) {
    return &console->lines[(console->oldest + index) % CONSOLE_LINES];
}

void console_clear(Console *console) {
    for (size_t index = 0; index < console->count; index++)
        free(*slot(console, index));
    free((void *)console->lines);
    console_init(console);
}

static void drop_oldest(Console *console) {
    free(*slot(console, 0));
    console->oldest = (console->oldest + 1) % CONSOLE_LINES;
    console->count--;
}

bool console_add_line(Console *console, Role role, const char *text, size_t size) {
    if (!console->lines)
        console->lines = (ConsoleLine **)calloc(CONSOLE_LINES, sizeof(ConsoleLine *));
    ConsoleLine *line = console->lines ? malloc(sizeof *line + size) : NULL;
    if (!line)
        return false;
    line->size = size;
    line->role = role;
    memcpy(line->text, text, size);
    if (console->count == CONSOLE_LINES)
        drop_oldest(console);
    *slot(console, console->count++) = line;
    return true;
}

static void draw_row(Console *console, Terminal *terminal, Strip strip, const ConsoleLine *line) {
    StyledLine styled = {.text = line->text, .size = line->size, .role = line->role, .first_cell = console->left_cell};
    if (console->left_cell > 0)
        paint_glyph(terminal, strip, ROLE_HINT, GLYPH_MORE_LEFT);
    strip = strip_skip(strip, 1);
    Column end = unicode_seek(line->text, line->size, (Column){0}, BY_CELL, console->left_cell + (size_t)strip.width);
    // Only as far as the text goes, so that a role with a background does not fill the row.
    draw_line(terminal, strip_take(strip, (int)end.cell - (int)console->left_cell), &styled);
    if (end.byte < line->size) {
        paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_HINT, GLYPH_MORE_RIGHT);
        console->is_cut = true;
    }
}

static void draw(Pane *pane, const Canvas *canvas) {
    Console *console = (Console *)pane;
    if (console->count == 0) {
        paint_placeholder(canvas, N_("Compile a program to see its assembly here."));
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    scroll_fit(&console->scroll, canvas->area.height, console->count);
    console->is_cut = false;
    size_t index = console->scroll.top;
    for (int row = 0; row < canvas->area.height && index < console->count; row++)
        draw_row(console, canvas->terminal, area_row(canvas->area, row), *slot(console, index++));
}

static Reply act(Pane *pane, Action action) {
    Console *console = (Console *)pane;
    if (action == ACTION_RIGHT && console->is_cut)
        console->left_cell += SIDEWAYS_STRIDE;
    else if (action == ACTION_LEFT && console->left_cell > 0)
        console->left_cell -= SIDEWAYS_STRIDE;
    else if (action == ACTION_HOME)
        console->left_cell = 0;
    scroll_pan(&console->scroll, action, console->count);
    return (Reply){0};
}

void console_init(Console *console) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *console = (Console){.pane = {&operations}};
}
