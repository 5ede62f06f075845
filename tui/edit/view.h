// One way of looking at a document: a cursor, a selection and a window on the text. A view borrows its document,
// and stays at one address from view_open to view_close.
#ifndef CEIBA_EDIT_VIEW_H
#define CEIBA_EDIT_VIEW_H

#include "edit/document.h"

typedef enum {
    SELECTION_NONE,
    SELECTION_HELD,   // made with Shift, the mouse or a search: a plain motion ends it
    SELECTION_MARKED, // started with the mark key: every motion extends it
} Selection;

typedef struct {
    Document *document;
    TextPosition cursor;
    Selection selection;
    TextPosition anchor; // the selection's other end
    bool has_goal;
    size_t goal_cell;           // where moving up and down aims, across shorter lines
    size_t top_line, left_cell; // the window's corner
    size_t rows, cells;         // the window's size when it was last shown
    bool has_jumped;            // the cursor went far, so it is to be shown with the text around it
    bool is_scrolled_away;      // the wheel moved the window, which stays there until the cursor is used
    BufferListener listener;
} View;

void view_open(View *view, Document *document);
void view_close(View *view);

Column view_cursor_column(const View *view);

// Scrolls so that the cursor is in a window of this size.
void view_reveal_cursor(View *view, size_t rows, size_t cells);
void view_scroll(View *view, int lines);

// Each goes to the nearest place that exists. Lines and characters count from 0.
void view_jump(View *view, TextPosition position);
void view_jump_to_character(View *view, size_t line, size_t character);

// These leave the anchor where it is. The second aims at the cell that the cursor had.
void view_move(View *view, TextPosition position);
void view_move_to_line(View *view, size_t line);

// Empty, at the cursor, when nothing is selected.
TextRange view_selected(const View *view);
void view_select(View *view, TextPosition anchor, TextPosition cursor);
void view_start_selecting(View *view);
void view_toggle_mark(View *view);

static inline size_t minus(size_t number, size_t amount) {
    return number > amount ? number - amount : 0;
}

#endif
