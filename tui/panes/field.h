// One line of text being typed, as a plain value. All zeros is an empty one.
#ifndef CEIBA_PANES_FIELD_H
#define CEIBA_PANES_FIELD_H

#include <limits.h>

#include "panes/pane.h"

typedef struct {
    char text[PATH_MAX];
    size_t cursor;
} Field;

// Replaces the bytes between `from` and `to`, and leaves the cursor after the new ones.
Reply field_splice(Field *field, size_t from, size_t to, const char *text, size_t size);

// How much of a text comes before its first line ending or zero byte.
size_t field_line_size(const char *text, size_t size);

// Moves the cursor or deletes. Returns false for an action that does neither.
bool field_act(Field *field, Action action);

// Draws only as far as the text goes, scrolled so that the cursor is in the strip, and returns the cursor's column.
int field_draw(const Field *field, Terminal *terminal, Strip strip, Role role);

#endif
