// Draws on the terminal's next frame, which starts as the last one was. Rows and columns count from 0, and whatever
// falls outside the screen is clipped. Text is any bytes: what is not printable is drawn as a visible mark, and never
// reaches the terminal. Widths are those of text/unicode.h in every locale. No pointer is kept.
#ifndef CEIBA_TERM_DRAW_H
#define CEIBA_TERM_DRAW_H

#include "term/terminal.h"
#include "text/unicode.h"

// A stretch of one row.
typedef struct {
    int row, column, width;
} Strip;

// Each is one cell wide.
typedef enum {
    GLYPH_MODIFIED,
    GLYPH_ERROR,
    GLYPH_WARNING,
    GLYPH_POINTER,
    GLYPH_ELLIPSIS,
    GLYPH_MORE_LEFT,
    GLYPH_MORE_RIGHT,
    GLYPH_HORIZONTAL,
    GLYPH_VERTICAL,
    GLYPH_TOP_LEFT,
    GLYPH_TOP_RIGHT,
    GLYPH_BOTTOM_LEFT,
    GLYPH_BOTTOM_RIGHT,
    GLYPH_UNPRINTABLE,
    GLYPH_ASCENDING,
    GLYPH_DESCENDING,
    GLYPH_BREAKPOINT,
    GLYPH_CONDITIONAL,
    GLYPH_EXECUTING,
} Glyph;

// The glyph as UTF-8, or its stand-in where the terminal has only ASCII.
const char *draw_glyph(const Terminal *terminal, Glyph glyph);

// Fills a strip with blanks, or with a glyph.
void draw_blank(Terminal *terminal, Strip strip, Role role);
void draw_rule(Terminal *terminal, Strip strip, Role role, Glyph glyph);

// Draw as much as fits, and return the rest of the strip, untouched. draw_label ends a text that was cut with an
// ellipsis.
Strip draw_text(Terminal *terminal, Strip strip, Role role, const char *text, size_t size);
Strip draw_label(Terminal *terminal, Strip strip, Role role, const char *text);

// A line that may be coloured and scrolled sideways.
typedef struct {
    const char *text;
    size_t size;
    const uint8_t *roles; // a Role for each byte of `text`, or null
    Role role;            // for the blanks after the text, and for all of it when `roles` is null
    size_t first_cell;    // how far it is scrolled
    Column start;         // zero, or to save the walk there, what buffer_column gives for `first_cell`
} StyledLine;

// Fills the whole strip.
void draw_line(Terminal *terminal, Strip strip, const StyledLine *line);

// Shows the cursor there in this frame. In a frame without this call it is hidden.
void draw_cursor(Terminal *terminal, int row, int column);

// Sends the terminal what differs from the last frame, so drawing everything each time costs no bytes.
void draw_present(Terminal *terminal);

// Makes the next draw_present send the whole screen, for when another program has written over it.
void draw_invalidate(Terminal *terminal);

#endif
