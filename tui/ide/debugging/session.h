// A run under the debugger: starting it, moving it, and showing where it stops.
#ifndef CEIBA_IDE_DEBUGGING_SESSION_H
#define CEIBA_IDE_DEBUGGING_SESSION_H

#include "ide/state.h"

// A line, from 0, of a document as it is now; or of the generated code, when the document is null.
typedef struct {
    Document *document;
    size_t line;
} DebugLine;

bool debugging_is_on(const Ide *ide);
bool debugging_is_paused(const Ide *ide);

// Runs the current tab to its first breakpoint, or to its first line when it has none.
void debugging_start(Ide *ide);
void debugging_run_to_cursor(Ide *ide);
void debugging_move(Ide *ide, CeibaMoveKind kind, bool backwards);
void debugging_pause(Ide *ide);

// Shows what came of a slice.
void debugging_follow(Ide *ide);

// The debugged program's standard input.
CeibaSink debugging_input(Ide *ide);

// Lets go of all that refers to the run, before the runner closes.
void debugging_end(Ide *ide);

// The line at which the program is paused in a document, from 1; else 0.
size_t debugging_current_line(const Ide *ide, const Document *document);

// Takes the editor to a line of the compiled text.
void session_show_line(Ide *ide, uint32_t line);
CeibaDebugPlace session_place(const Ide *ide, DebugLine where);

#endif
