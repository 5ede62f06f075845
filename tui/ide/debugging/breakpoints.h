// The user's breakpoints, and the commands that set them.
#ifndef CEIBA_IDE_DEBUGGING_BREAKPOINTS_H
#define CEIBA_IDE_DEBUGGING_BREAKPOINTS_H

#include "ide/state.h"

// These two act on the cursor's line, or on the selected one when the code pane has the focus.
void breakpoints_toggle(Ide *ide);
void breakpoints_ask_for_condition(Ide *ide);
void breakpoints_remove_all(Ide *ide);

// Here a null document is the generated code. Lines count from 0.
Breakpoint *breakpoint_at(const Ide *ide, const Document *document, size_t line);
void breakpoints_forget(Ide *ide, const Document *document);

// Gives the debugger those of its program, and returns how many. One on a line with no code moves down to the next.
size_t breakpoints_arm(Ide *ide);

// Why the condition of a breakpoint where the program is cannot be worked out, or null.
const char *breakpoints_problem(Ide *ide);

#endif
