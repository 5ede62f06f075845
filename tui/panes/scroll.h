// A window on a list of rows, as a plain value. All zeros is the top of the list.
#ifndef CEIBA_PANES_SCROLL_H
#define CEIBA_PANES_SCROLL_H

#include "panes/pane.h"

typedef struct {
    size_t top;
    size_t height; // when it was last drawn
} Scroll;

// The row, from 0 to `last`, to which an action leads from `row`.
size_t scroll_step(const Scroll *scroll, Action action, size_t row, size_t last);

// The same, but Up and Down go round from one end to the other.
size_t scroll_step_round(const Scroll *scroll, Action action, size_t row, size_t last);

// Moves the window itself, for a list in which no row is selected.
void scroll_pan(Scroll *scroll, Action action, size_t count);

// Before drawing: gives the window its height, and then brings a row into it.
void scroll_fit(Scroll *scroll, int height, size_t count);
void scroll_reveal(Scroll *scroll, size_t row);

#endif
