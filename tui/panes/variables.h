// The pane with the variables of one call, whose strings, arrays and structs unfold. It borrows the inspector, and owns
// its rows.
#ifndef CEIBA_PANES_VARIABLES_H
#define CEIBA_PANES_VARIABLES_H

#include "panes/list.h"

typedef struct {
    uint64_t key;       // the same for one variable or element at every stop
    char *path;         // "points[2].x"
    size_t name_start;  // in the path
    char *value, *type; // the value is null in the row that stands for the elements left out, whose key is its parent's
    uint32_t address, size, child_count;
    int depth;
    bool has_changed;
} VariableRow;

typedef struct {
    VariableRow *rows;
    size_t count, capacity;
} VariableRows;

typedef struct {
    uint64_t key;
    size_t shown; // children
} Unfolding;

typedef struct {
    List list;
    CeibaInspector *inspector;
    size_t frame;
    VariableRows now, before;
    Unfolding *unfoldings;
    size_t unfolding_count, unfolding_capacity;
} VariablesPane;

// Frees its memory, and leaves it empty. It also serves on all zeros.
void variables_pane_clear(VariablesPane *variables);

// After a move: shows the innermost call, with what changed marked.
void variables_pane_refresh(VariablesPane *variables, CeibaInspector *inspector);
void variables_pane_show_frame(VariablesPane *variables, size_t frame);

// Null when the selected row is no variable.
const VariableRow *variables_pane_selected(const VariablesPane *variables);

#endif
