// What the mouse did, as a plain value, and the two forms in which terminals report it.
#ifndef CEIBA_TERM_MOUSE_H
#define CEIBA_TERM_MOUSE_H

#include <stddef.h>

#include "term/key.h"

// A press, a drag and a release are those of the left button. The others are not reported.
typedef enum { MOUSE_PRESS, MOUSE_DRAG, MOUSE_RELEASE, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } MouseKind;

typedef struct {
    MouseKind kind;
    int row, column; // from 0; they may lie past the screen's edge
    Key modifiers;   // MOD_SHIFT, MOD_ALT and MOD_CTRL
    int clicks;      // of a press: 2 for a double click and 3 for a triple one, or else 1
} Mouse;

// Reads one whole escape sequence. Returns false when it is none of the reports above.
bool mouse_parse(const char *bytes, size_t size, Mouse *mouse);

#endif
