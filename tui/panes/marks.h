// What the IDE's features add to the lines of an editor. The editor asks for each line that it draws.
#ifndef CEIBA_PANES_MARKS_H
#define CEIBA_PANES_MARKS_H

#include "edit/document.h"
#include "term/draw.h"

enum { MOST_UNDERLINES = 8, MARGIN_WIDTH = 6 };

// A glyph in the gutter. With ROLE_TEXT there is none.
typedef struct {
    Glyph glyph;
    Role role;
} Mark;

typedef struct {
    size_t start, end; // bytes of the line
    Role role;
} Underline;

// All zeros adds nothing.
typedef struct {
    Mark pointer;     // in place of the cursor's pointer
    Mark sign;        // in place of an error's mark
    Role number_role; // of the line's number, unless it has an error
    Role line_role;   // of the whole line, in place of its syntax colours
    Underline underlines[MOST_UNDERLINES];
    size_t underline_count;
    char margin[MARGIN_WIDTH]; // ASCII before the gutter, in a document that has a margin
} LineMarks;

// Lines count from 0.
typedef struct {
    void (*mark)(void *context, const Document *document, size_t line, LineMarks *marks); // may be null
    void *context;
    bool has_margin;
} Marker;

static inline void marks_underline(LineMarks *marks, size_t start, size_t end, Role role) {
    if (marks->underline_count < MOST_UNDERLINES)
        marks->underlines[marks->underline_count++] = (Underline){start, end, role};
}

#endif
