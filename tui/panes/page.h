// The text of an editor as it lies on the screen: its gutter, colours, selection, matches and the partner of the
// bracket at the cursor. No pointer is kept.
#ifndef CEIBA_PANES_PAGE_H
#define CEIBA_PANES_PAGE_H

#include "edit/view.h"
#include "panes/pane.h"
#include "text/pattern.h"

// `sought` may be null.
void page_draw(View *view, Pattern *sought, const Canvas *canvas);

// The place in the text nearest to the pointer, which may be outside the area.
TextPosition page_position(const View *view, const Pointer *pointer);
bool page_is_in_gutter(const View *view, const Pointer *pointer);

#endif
