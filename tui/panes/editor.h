// The pane that shows a view, with its gutter, and edits through it. It borrows the view and the pattern.
#ifndef CEIBA_PANES_EDITOR_H
#define CEIBA_PANES_EDITOR_H

#include "edit/view.h"
#include "panes/marks.h"
#include "panes/pane.h"
#include "text/pattern.h"

typedef struct {
    Pane pane;
    View *view;
    Marker marker;
    Pattern *sought; // whose matches are shown, or null
    int bar_rows;    // how many rows at the bottom to leave for the find bar,
    Area bar;        // and where they were in the last frame
} Editor;

void editor_show(Editor *editor, View *view);

// Makes a motion that extends the selection. Returns false for an action that is no motion.
bool editor_select(Editor *editor, Action action);

Reply reply_to_edit(EditResult result);

#endif
