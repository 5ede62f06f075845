// Syntax colours for a buffer, worked out only as far down as they are asked for. A highlighter owns its memory, and
// all zeros is an empty one.
#ifndef CEIBA_EDIT_HIGHLIGHT_H
#define CEIBA_EDIT_HIGHLIGHT_H

#include "text/buffer.h"

// Longer lines stay plain, so that a key costs the same in any line.
enum { LONGEST_HIGHLIGHTED_LINE = 8192 };

typedef struct {
    CeibaLineState *states; // at the start of each of the first `known` lines
    size_t known, capacity;
    uint8_t styles[LONGEST_HIGHLIGHTED_LINE];
} Highlighter;

void highlighter_free(Highlighter *highlighter);

// Call it when `line` or the language has changed.
void highlighter_forget_from(Highlighter *highlighter, size_t line);

// A CeibaStyle for each byte of the line, which lasts until the next call. Null for a plain line.
const uint8_t *highlighter_styles(Highlighter *highlighter, const CeibaLanguage *language, const Buffer *buffer,
                                  size_t line);

#endif
