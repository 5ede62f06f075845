// Reads a document's indentation and brackets. Brackets in strings and comments do not count. Nothing here allocates.
#ifndef CEIBA_EDIT_INDENT_H
#define CEIBA_EDIT_INDENT_H

#include "edit/document.h"

// How many spaces and tabs start the line.
size_t indent_size(const Document *document, size_t line);

// Whether the line has nothing else.
bool indent_is_whole_line(const Document *document, size_t line);

// The bracket that closes the one with which the line's code before `position` ends, or 0 if it ends with no opener.
char indent_awaited_bracket(Document *document, TextPosition position);

// Finds the line of the innermost brace that is open at the start of `line`.
bool indent_find_open_brace(Document *document, size_t line, size_t *brace_line);

// How far to look for a bracket.
typedef struct {
    size_t first_line, last_line, bytes;
} Reach;

// Finds the partner of the bracket at `place`, or else of the one just before it.
bool indent_find_partner(Document *document, TextPosition place, Reach reach, TextPosition *partner);

#endif
