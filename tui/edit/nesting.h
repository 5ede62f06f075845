// The level of indentation that each line of a document should have, worked out from the top down. It reads brackets
// and colours, and not the syntax tree, so that it also works on a text with mistakes.
#ifndef CEIBA_EDIT_NESTING_H
#define CEIBA_EDIT_NESTING_H

#include "edit/document.h"

typedef struct {
    char bracket;
    size_t level; // of the line that opened it
    bool has_cases;
} OpenBracket;

// Set `document`, which has a language, and leave the rest zero.
typedef struct {
    Document *document;
    size_t line;
    CeibaLineState state;
    OpenBracket open[CEIBA_MAX_NESTING];
    size_t depth;
    size_t awaited_bodies; // of headers that have no brace
    bool is_unfinished;    // the last line of code ended in an operator
    bool is_in_header;     // its parentheses go on
} Nesting;

// Reads the next line. Returns false for one that is to be left alone: it starts inside a comment, or is too long.
bool nesting_next(Nesting *nesting, size_t *level);

#endif
