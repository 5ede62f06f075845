// What the editor, the console, the tables and the dialogs have in common: a small table of operations. Each is a
// struct that starts with a Pane. Panes see actions, not keys, and know nothing of the IDE around them.
#ifndef CEIBA_PANES_PANE_H
#define CEIBA_PANES_PANE_H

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

typedef enum {
    ACTION_NONE,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_PAGE_UP,
    ACTION_PAGE_DOWN,
    ACTION_HOME,
    ACTION_END,
    ACTION_TOP,
    ACTION_BOTTOM,
    ACTION_ENTER,
    ACTION_TAB,
    ACTION_BACKSPACE,
    ACTION_DELETE,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_COUNT,
} Action;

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
} PaneOperations;

struct Pane {
    const PaneOperations *operations;
};

#endif
