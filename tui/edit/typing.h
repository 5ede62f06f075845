// The changes that keys make at a view's cursor or to its selection, with automatic indentation. No text is kept.
#ifndef CEIBA_EDIT_TYPING_H
#define CEIBA_EDIT_TYPING_H

#include "edit/view.h"

// A closing brace that starts its line moves under the line that opened the block.
EditResult typing_character(View *view, const char *text, size_t size);

// Inserts the text as it is, as one step of undo.
EditResult typing_paste(View *view, const char *text, size_t size);

// Keeps the indentation, and adds a level after an opening bracket.
EditResult typing_new_line(View *view);

// In a document indented with spaces, these two treat a level as if it were one tab.
EditResult typing_tab(View *view);
EditResult typing_backspace(View *view);

EditResult typing_delete(View *view);
EditResult typing_delete_word_left(View *view);
EditResult typing_delete_word_right(View *view);

// Both return false when there is no step to take.
bool typing_undo(View *view);
bool typing_redo(View *view);

#endif
