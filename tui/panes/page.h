// The text of an editor as it lies on the screen: its gutter, colours, selection, matches and the partner of the
// bracket at the cursor. No pointer is kept.
#ifndef CEIBA_PANES_PAGE_H
#define CEIBA_PANES_PAGE_H

#include "edit/view.h"
#include "panes/marks.h"
#include "panes/pane.h"
#include "text/pattern.h"

// `sought` may be null. The margin is that many cells to the left of the canvas.
void page_draw(View *view, Pattern *sought, const Marker *marker, const Canvas *canvas, int margin);

// What a margin leaves of an area: all of it, when it is too narrow for one.
Area page_beside_margin(Area area);

// The place in the text nearest to the pointer, which may be outside the area.
TextPosition page_position(const View *view, const Pointer *pointer);
bool page_is_in_gutter(const View *view, const Pointer *pointer);

#endif
