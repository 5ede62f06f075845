// Stored text (see stored.h) in a gap buffer, with an index of its lines that has a gap at the same place. The gap is
// always between two lines, so each line is in one piece. An edit moves only the rest of its own line and what lies
// between it and the edit before. Lines owns both arrays, and never shrinks them: a text that it once held fits again.
#ifndef CEIBA_TEXT_LINES_H
#define CEIBA_TEXT_LINES_H

#include <stdbool.h>
#include <stdint.h>

#include "text/position.h"

typedef struct {
    char *bytes; // the last line has an ending here too, which is not part of the text
    size_t size, byte_capacity;
    uint32_t *starts; // measured from the start of the text before the gap, and from its end after the gap
    size_t count, line_capacity;
    size_t lines_before_gap;
} Lines;

// Takes over `stored`, which is on the heap and has room for one more byte. Call lines_free even after a failure.
bool lines_adopt(Lines *lines, char *stored, size_t size, size_t line_breaks);
void lines_free(Lines *lines);

// Every line and position that is passed must exist.
const char *lines_get(const Lines *lines, size_t line, size_t *size);
size_t lines_offset(const Lines *lines, TextPosition position);
void lines_read(const Lines *lines, TextPosition from, TextPosition to, char *stored);

// Makes room for a text of that size. lines_replace needs it, and returns the end of the new text.
bool lines_reserve(Lines *lines, size_t size, size_t count);
TextPosition lines_replace(Lines *lines, TextPosition from, TextPosition to, const char *stored, size_t size);

#endif
