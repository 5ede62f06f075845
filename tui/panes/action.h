// What a key asks of the pane that has the focus. A pane ignores those that mean nothing to it.
#ifndef CEIBA_PANES_ACTION_H
#define CEIBA_PANES_ACTION_H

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

#endif
