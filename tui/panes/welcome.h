// The start screen: things to open, listed over an empty editor. It is no mode: the editor gets all the input that the
// list has no use for. It borrows the editor and the texts of its rows.
#ifndef CEIBA_PANES_WELCOME_H
#define CEIBA_PANES_WELCOME_H

#include "panes/scroll.h"

enum { WELCOME_MAX_ROWS = 64 };

typedef struct {
    const char *label;  // of a heading, in English
    const char *detail; // in English, or null
    bool is_heading;
    size_t value; // the caller's own
} WelcomeRow;

typedef struct {
    Pane pane;
    Pane *editor;
    WelcomeRow rows[WELCOME_MAX_ROWS];
    size_t count;
    size_t selected; // 0 for none, since the first row is a heading
    Scroll scroll;
    Area list; // where it was last drawn
} Welcome;

void welcome_open(Welcome *welcome, Pane *editor);

// Each heading must have a row after it. Rows past the limit are dropped.
void welcome_add(Welcome *welcome, WelcomeRow row);

#endif
