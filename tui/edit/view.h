// One way of looking at a document: a cursor and a window on the text, and their motions. A view borrows its document,
// and stays at one address from view_open to view_close.
#ifndef CEIBA_EDIT_VIEW_H
#define CEIBA_EDIT_VIEW_H

#include "edit/document.h"

typedef struct {
    Document *document;
    TextPosition cursor;
    bool has_goal;
    size_t goal_cell;           // where moving up and down aims, across shorter lines
    size_t top_line, left_cell; // the window's corner
    size_t rows, cells;         // the window's size when it was last shown
    bool has_jumped;            // the cursor went far, so it is to be shown with the text around it
    BufferListener listener;
} View;

void view_open(View *view, Document *document);
void view_close(View *view);

Column view_cursor_column(const View *view);

// Scrolls so that the cursor is in a window of this size.
void view_reveal_cursor(View *view, size_t rows, size_t cells);

// Each goes to the nearest place that exists. Lines and characters count from 0.
void view_jump(View *view, TextPosition position);
void view_jump_to_character(View *view, size_t line, size_t character);

void view_left(View *view);
void view_right(View *view);
void view_up(View *view);
void view_down(View *view);
void view_page_up(View *view);
void view_page_down(View *view);
void view_line_start(View *view); // to the end of the indentation, and from there to the margin
void view_line_end(View *view);
void view_text_start(View *view);
void view_text_end(View *view);

#endif
