// A pane with rows of which one is selected. Its owner has the rows, and draws them.
#ifndef CEIBA_PANES_LIST_H
#define CEIBA_PANES_LIST_H

#include "panes/scroll.h"

typedef struct List List;

typedef struct {
    // The role is ROLE_TEXT unless the row is the selected one.
    void (*draw_row)(const List *list, const Canvas *canvas, Strip strip, size_t row, Role role);
    // Returns whether it took the action. May be null.
    bool (*act)(List *list, Action action);
} ListKind;

struct List {
    Pane pane;
    const ListKind *kind;
    size_t count, selected;
    const char *when_empty; // in English
    Scroll scroll;
    bool has_jumped; // the selected row is to be shown with those around it
};

void list_init(List *list, const ListKind *kind);

#endif
