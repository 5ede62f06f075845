// Fills the debugger's panes, and draws two of them: the calls and the generated code.
#ifndef CEIBA_IDE_DEBUGGING_INSPECTION_H
#define CEIBA_IDE_DEBUGGING_INSPECTION_H

#include "ide/debugging/session.h"

// Returns false when memory runs out.
bool inspection_open(Ide *ide);
void inspection_refresh(Ide *ide);

// Leaves the panes empty. It also serves before any was opened.
void inspection_close(Ide *ide);

bool inspection_is_of_assembly(const Ide *ide);

// The variables of a source, or the registers of assembly.
PaneId inspection_main_pane(const Ide *ide);

// False for a user's assembly, whose code is in the editor.
bool inspection_has_code(const Ide *ide);

// The selected line of the code pane when that has the focus; else the cursor's.
DebugLine inspection_chosen_line(const Ide *ide);

// Shows the line and the variables of the selected call.
void inspection_choose_call(Ide *ide);

#endif
