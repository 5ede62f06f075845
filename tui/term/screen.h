// The output side of the terminal, for tui/term/ alone: curses, the terminal's modes, and the theme as curses
// attributes. The caller owns the Screen.
#ifndef CEIBA_TERM_SCREEN_H
#define CEIBA_TERM_SCREEN_H

#include <curses.h>

#include "term/terminal.h"

typedef struct {
    SCREEN *curses;
    const char *type; // the TERM in use
    bool is_utf8, has_mouse;
    ColorDepth depth;
    cchar_t blanks[ROLE_COUNT]; // a space in each role
    int cursor_row, cursor_column;
    bool cursor_wanted, cursor_shown;
} Screen;

// Returns null, or what is wrong in English.
const char *screen_open(Screen *screen, const Theme *theme);
void screen_close(Screen *screen);

// Give the terminal back to the shell, and take it again.
void screen_leave(void);
void screen_enter(const Screen *screen);

void screen_set_theme(Screen *screen, const Theme *theme);
void screen_set_mouse(Screen *screen, bool is_on);

// Sends a sequence that curses knows nothing of.
void screen_send(const char *sequence);

// What screen_leave does, in a way that is safe in a signal handler.
void screen_rescue(void);

// Follows the size of the window. The next frame is sent whole.
void screen_resize(void);

Screen *terminal_screen(const Terminal *terminal);

#endif
