// What the editor, the console, the tables and the dialogs have in common: a small table of operations. Each is a
// struct that starts with a Pane. Panes see actions, not keys, and know nothing of the IDE around them.
#ifndef CEIBA_PANES_PANE_H
#define CEIBA_PANES_PANE_H

#include "panes/action.h"
#include "term/draw.h"

typedef struct {
    int row, column, height, width;
} Area;

// Where a pane draws itself.
typedef struct {
    Terminal *terminal;
    CeibaLocale locale;
    Area area;
    bool has_focus;
} Canvas;

typedef enum { POINTER_PRESS, POINTER_DRAG, POINTER_RELEASE, POINTER_WHEEL_UP, POINTER_WHEEL_DOWN } PointerKind;

// What the mouse did to a pane. A drag and its release go to the pane that was pressed, even from outside it.
typedef struct {
    PointerKind kind;
    int row, column; // on the screen
    Area area;       // that of the pane's canvas
    int clicks;      // 2 for the second press of a double click
    bool has_shift;
} Pointer;

static inline bool area_contains(Area area, int row, int column) {
    return row >= area.row && row < area.row + area.height && column >= area.column &&
           column < area.column + area.width;
}

// What a pane has to say after some input. All zeros is nothing.
typedef struct {
    bool has_chosen;     // the user picked a row or gave an answer, which the pane now holds
    const char *problem; // in English, for ceiba_translate
} Reply;

typedef struct Pane Pane;

typedef struct {
    void (*draw)(Pane *pane, const Canvas *canvas);
    Reply (*act)(Pane *pane, Action action);
    // Null in a pane that takes no text.
    Reply (*type)(Pane *pane, const char *character, size_t size);
    Reply (*paste)(Pane *pane, const char *text, size_t size);
    // Null in a pane for which the wheel is Up and Down, and a click only takes the focus.
    Reply (*mouse)(Pane *pane, const Pointer *pointer);
    // Null in a dialog that holds no memory.
    void (*close)(Pane *pane);
} PaneOperations;

struct Pane {
    const PaneOperations *operations;
};

#endif
