// The pane that shows output. It owns copies of the last CONSOLE_LINES lines that it was given.
#ifndef CEIBA_PANES_CONSOLE_H
#define CEIBA_PANES_CONSOLE_H

#include "panes/scroll.h"

enum { CONSOLE_LINES = 100000 };

typedef struct ConsoleLine ConsoleLine;

typedef struct {
    Pane pane;
    ConsoleLine **lines; // a ring, made for the first line
    size_t oldest, count;
    Scroll scroll;
    size_t left_cell;
    bool is_cut; // some line went past the right edge when it was last drawn
} Console;

void console_init(Console *console);

// Frees all its memory, and leaves it ready for more lines.
void console_clear(Console *console);

// The text is any bytes, without a line ending. Returns false when memory runs out.
bool console_add_line(Console *console, Role role, const char *text, size_t size);

#endif
