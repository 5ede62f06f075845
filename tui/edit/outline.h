// A document's syntax tree, with the nodes that are folded and the one that is selected. An outline owns its memory,
// and all zeros is one with no tree. Nodes are named by their index in the tree.
#ifndef CEIBA_EDIT_OUTLINE_H
#define CEIBA_EDIT_OUTLINE_H

#include "ceiba.h"

typedef struct {
    CeibaTree *tree;
    const CeibaTreeNode *nodes;
    size_t count;
    bool *is_folded; // by node
    uint32_t *rows;  // the nodes that no fold hides
    size_t row_count;
    size_t selected; // a row
} Outline;

// Takes the tree. Folds stay on the nodes before and after the part that has changed. Returns false, and leaves the
// outline empty, when the tree is null or memory runs out.
bool outline_replace(Outline *outline, CeibaTree *tree);
void outline_clear(Outline *outline);

// These need an outline with rows.
const CeibaTreeNode *outline_selected(const Outline *outline);
void outline_select_node(Outline *outline, size_t node);
void outline_fold(Outline *outline, bool is_folded);

// Folds all that is under the root, or unfolds everything if something is folded.
void outline_toggle_all(Outline *outline);

// Selects the innermost row that has the place, or else ends at it. Both count from 1.
void outline_select_place(Outline *outline, size_t line, size_t column);

#endif
