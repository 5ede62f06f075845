// The pane that shows a view, with its gutter, and edits through it. It borrows the view.
#ifndef CEIBA_PANES_EDITOR_H
#define CEIBA_PANES_EDITOR_H

#include "edit/view.h"
#include "panes/pane.h"

typedef struct {
    Pane pane;
    View *view;
} Editor;

void editor_show(Editor *editor, View *view);

#endif
