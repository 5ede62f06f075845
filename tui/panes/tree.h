// The pane that shows a syntax tree, one node a row. It borrows the outline.
#ifndef CEIBA_PANES_TREE_H
#define CEIBA_PANES_TREE_H

#include "edit/outline.h"
#include "panes/scroll.h"

typedef struct {
    Pane pane;
    Outline *outline;
    const char *when_empty; // in English
    Scroll scroll;
    size_t hidden_levels; // scrolled off to the left, when it was last drawn
} TreePane;

void tree_pane_show(TreePane *tree, Outline *outline, const char *when_empty);

#endif
