// The terminal on standard input and output: its modes, signals and events. A process has one at a time. It is put
// back as it was found on closing, on suspending and on a crash.
//
//     for (;;) {
//         draw everything; draw_present(terminal);
//         for (Event event = terminal_wait(terminal, WAIT_FOREVER); event.kind != EVENT_NONE;
//              event = terminal_wait(terminal, 0))
//             handle(event);
//     }
#ifndef CEIBA_TERM_TERMINAL_H
#define CEIBA_TERM_TERMINAL_H

#include "term/key.h"
#include "term/mouse.h"
#include "term/theme.h"

typedef struct Terminal Terminal;

typedef enum {
    EVENT_NONE, // the time ran out
    EVENT_KEY,
    EVENT_MOUSE,
    EVENT_PASTE,
    EVENT_PASTE_REFUSED, // a paste larger than CEIBA_MAX_SOURCE_BYTES, or than memory, was dropped
    EVENT_RESIZE,        // also after a suspension: lay out and draw again
    EVENT_HANGUP,        // the terminal is gone, and every later wait says so again: close and exit
    EVENT_TERMINATE,     // SIGTERM, SIGINT or SIGQUIT: close and exit
} EventKind;

typedef struct {
    EventKind kind;
    Key key;
    Mouse mouse;
    const char *text; // of a paste: valid UTF-8 with LF endings, which lasts until the next wait
    size_t size;
} Event;

enum { WAIT_FOREVER = -1 };

// Sets the locale and takes over the screen, in the default theme. On failure it returns null and sets
// `*problem` to a sentence in English, for ceiba_translate.
Terminal *terminal_open(const char **problem);
void terminal_close(Terminal *terminal);

// At least 1 each.
int terminal_rows(const Terminal *terminal);
int terminal_columns(const Terminal *terminal);

// For the next frame, which is sent whole. The theme is not kept.
void terminal_set_theme(Terminal *terminal, const Theme *theme);

// The mouse starts on. While it is off, the terminal selects text by itself.
void terminal_set_mouse(Terminal *terminal, bool is_on);

// Terminals drop more than this, and a slow link would stall on it.
enum { TERMINAL_MAX_COPY_BYTES = 74000 };

// Offers text to the clipboard of the user's own machine. Returns false when it is too large, or the terminal is known
// to have no clipboard.
bool terminal_copy(Terminal *terminal, const char *text, size_t size);

// Gives the terminal to the shell, as SIGTSTP does, at the next wait.
void terminal_suspend(Terminal *terminal);

// The next event. It sleeps without waking until there is one, or until the time is up. SIGTSTP is handled inside.
Event terminal_wait(Terminal *terminal, int timeout_milliseconds);

#endif
