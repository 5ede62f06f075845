// Places in a text, and how they move when the text changes. These are plain values.
#ifndef CEIBA_TEXT_POSITION_H
#define CEIBA_TEXT_POSITION_H

#include <stdbool.h>
#include <stddef.h>

// Both count from 0. `byte` is an offset into the line's UTF-8, at most the line's size.
typedef struct {
    size_t line, byte;
} TextPosition;

// `from` is never after `to`.
typedef struct {
    TextPosition from, to;
} TextRange;

// What was between `start` and `old_end` has been replaced by what is now between `start` and `new_end`.
typedef struct {
    TextPosition start, old_end, new_end;
} TextChange;

// Negative when `a` comes first, zero when they are equal.
int position_compare(TextPosition a, TextPosition b);

TextRange range_between(TextPosition a, TextPosition b);
bool range_is_empty(TextRange range);

// Where a mark is after a change. A mark at the end of the replaced text or after it follows the text that comes
// after; one inside goes to the start.
TextPosition position_after_change(TextPosition mark, const TextChange *change);

#endif
