// Finds and replaces a pattern in a buffer. A match lies within one line. The caller gives the pattern its time first,
// and asks afterwards whether it gave up. No pointer is kept.
#ifndef CEIBA_TEXT_FIND_H
#define CEIBA_TEXT_FIND_H

#include "text/buffer.h"
#include "text/pattern.h"

// The first match that starts at `from` or later, and the last that starts before it. Both go round the text's ends.
bool find_forwards(const Buffer *buffer, Pattern *pattern, TextPosition from, TextRange *found);
bool find_backwards(const Buffer *buffer, Pattern *pattern, TextPosition from, TextRange *found);

// How many matches there are, and how many of them start at `place` or before.
size_t find_count(const Buffer *buffer, Pattern *pattern, TextPosition place, size_t *up_to_place);

// Replaces the first match from `place` on in its line, if there is one. `*cursor` is as in buffer_replace.
EditResult find_replace(Buffer *buffer, Pattern *pattern, TextPosition place, const char *replacement,
                        TextPosition *cursor);

// One step of undo, which puts the cursor at `cursor`. It replaces all of them or none.
EditResult find_replace_all(Buffer *buffer, Pattern *pattern, const char *replacement, TextPosition cursor,
                            size_t *count);

#endif
