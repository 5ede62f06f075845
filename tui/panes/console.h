// The pane that shows output, searches it, and takes a program's input a line at a time. It owns its text.
#ifndef CEIBA_PANES_CONSOLE_H
#define CEIBA_PANES_CONSOLE_H

#include "panes/field.h"
#include "panes/scroll.h"
#include "text/search.h"
#include "text/transcript.h"

typedef struct {
    Pane pane;
    Transcript transcript;
    const char *when_empty; // in English
    Scroll scroll;          // over the lines that are kept
    bool follows;           // the window keeps to the end as output comes
    size_t left_cell;
    size_t width; // when it was last drawn
    bool is_cut;  // some line went past the right edge when it was last drawn

    size_t hidden_lines, hidden_bytes; // at the end: whole lines, and then bytes of the line before them

    size_t match_line;
    Match match; // empty when there is none

    CeibaSink input; // takes typed lines; `write` is null while nothing reads them
    Field typed;
} Console;

void console_init(Console *console);

// Frees all its memory, and leaves it ready for more.
void console_clear(Console *console);

// The text is any bytes. Returns false when memory runs out.
bool console_write(Console *console, Role role, const char *text, size_t size);

// Shows the text as it was before its last bytes were written. Writing more shows it all again.
void console_hide_tail(Console *console, uint64_t bytes);

// Shows the next match, going round from the last line to the first. Returns false when there is none.
bool console_find(Console *console, const char *wanted);

// Between these two the console takes typing. Enter echoes the line, and gives it to the sink with its "\n".
void console_open_input(Console *console, CeibaSink input);
void console_close_input(Console *console);

// Gives the sink what has been typed so far, with no ending.
Reply console_flush_input(Console *console);

#endif
