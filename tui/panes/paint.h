// Shapes that several panes draw. No pointer is kept.
#ifndef CEIBA_PANES_PAINT_H
#define CEIBA_PANES_PAINT_H

#include "panes/pane.h"

static inline int smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

// A row of an area, which is empty when the area has no such row.
Strip area_row(Area area, int row);

// The first cells of a strip, and what is left after them.
Strip strip_take(Strip strip, int cells);
Strip strip_skip(Strip strip, int cells);

// Stops counting at more cells than any screen has.
int label_width(const char *text);

void paint_blank(Terminal *terminal, Area area, Role role);

// Returns the rest of the strip.
Strip paint_glyph(Terminal *terminal, Strip strip, Role role, Glyph glyph);

// Text broken at spaces. What does not fit in the last row ends in an ellipsis.
int paragraph_height(const char *text, int width);
void paint_paragraph(Terminal *terminal, Area area, Role role, const char *text);

// How many bytes go on the first row: at least one character, and the space that ends the row.
size_t paragraph_row_size(const char *text, int width);

// What an empty pane shows, translated from `english`.
void paint_placeholder(const Canvas *canvas, const char *english);

// How wide the inside of a box can be on this canvas, up to `wanted`.
int box_width(const Canvas *canvas, int wanted);

// Draws a framed box near the middle of the canvas, and returns its inside, which may be smaller than was asked for.
// The title and the footer are already translated, or null.
Area paint_box(const Canvas *canvas, int height, int width, const char *title, const char *footer);

#endif
