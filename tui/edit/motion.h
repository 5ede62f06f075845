// The ways in which keys move a view's cursor, and what they do to its selection. Nothing here allocates.
#ifndef CEIBA_EDIT_MOTION_H
#define CEIBA_EDIT_MOTION_H

#include "edit/view.h"

typedef void Motion(View *view);

// Makes a motion. It extends the selection if `selects` or if the mark is set, and otherwise ends it.
void motion_make(View *view, Motion *motion, bool selects);

Motion motion_left, motion_right, motion_up, motion_down, motion_page_up, motion_page_down;
Motion motion_word_left, motion_word_right, motion_paragraph_up, motion_paragraph_down;
Motion motion_line_start; // to the end of the indentation, and from there to the margin
Motion motion_line_end, motion_text_start, motion_text_end;

// Where the word motions lead from a place. A run of punctuation counts as a word.
TextPosition word_before(const Buffer *buffer, TextPosition place);
TextPosition word_after(const Buffer *buffer, TextPosition place);

// The word, or the run of punctuation or of blanks, that holds a place.
TextRange word_around(const Buffer *buffer, TextPosition place);

#endif
