// The table of the panes that share the panel. Its tabs, their commands, the order of "next pane" and the hints of the
// status line are all read from it.
#ifndef CEIBA_IDE_PANELS_H
#define CEIBA_IDE_PANELS_H

#include "ide/feature.h"

typedef enum {
    PANE_EDITOR,
    PANE_CONSOLE,
    PANE_ERRORS,
    PANE_SYMBOLS,
    PANE_OPTIMIZATIONS,
    PANE_LINKED,
    PANE_TREE,
    PANE_GRAMMAR,
    PANE_VARIABLES,
    PANE_CALLS,
    PANE_REGISTERS,
    PANE_MEMORY,
    PANE_CODE,
    PANE_COUNT
} PaneId;

typedef struct {
    Command command;                     // goes to the pane, and names its tab; it needs no step
    size_t member;                       // the offset of the pane in the Ide
    const Hint *hints;                   // up to one with no command
    Step on_chosen;                      // null in a pane with no rows to choose
    size_t (*count)(const Ide *ide);     // for its tab, or null
    const char *export_name;             // in English; only a Table has one
    bool (*has_content)(const Ide *ide); // null in a pane whose tab is always there
} PaneRow;

// The editor's row has no command.
extern const PaneRow pane_rows[PANE_COUNT];

// Whether the pane has a tab now: one that fills only on request has none while it is empty and out of sight.
bool pane_has_tab(const Ide *ide, PaneId id);

#endif
