// Measures one line of UTF-8: where its graphemes start, and how many terminal cells they take. Any bytes are
// accepted. Nothing here allocates.
#ifndef CEIBA_TEXT_UNICODE_H
#define CEIBA_TEXT_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TAB_WIDTH = 4, UTF8_MAX_BYTES = 4, UNICODE_INVALID = -1 };

typedef enum {
    GRAPHEME_PRINTABLE,
    GRAPHEME_TAB,
    GRAPHEME_CONTROL,     // shown in two cells, as ^A
    GRAPHEME_UNPRINTABLE, // invalid, unassigned or without width: shown as one replacement mark
} GraphemeKind;

// What a person takes for one character: a letter with its accents, say.
typedef struct {
    GraphemeKind kind;
    size_t bytes, characters;
    size_t cells; // at least 1
} Grapheme;

// One place in a line, counted from 0 in three ways. The compiler's columns are `character + 1`.
typedef struct {
    size_t byte, character, cell;
} Column;

typedef enum { BY_BYTE, BY_CHARACTER, BY_CELL } ColumnUnit;

// The first grapheme of `text`, which is not empty. `cell` is where it stands, for the sake of tabs.
Grapheme unicode_grapheme(const char *text, size_t size, size_t cell);

// Walks on from `from` to the last grapheme boundary that is not past `target`, or to the end of the line.
Column unicode_seek(const char *line, size_t size, Column from, ColumnUnit unit, size_t target);

size_t unicode_width(const char *text, size_t size);

// The grapheme boundaries on each side of `byte`. They stop at the ends of the line.
size_t unicode_next(const char *line, size_t size, size_t byte);
size_t unicode_previous(const char *line, size_t size, size_t byte);

// Reads the first character of `text`, which is not empty, and returns its size. A byte that starts no character is
// read alone, as UNICODE_INVALID.
size_t unicode_decode(const char *text, size_t size, int32_t *character);

// The start of the character that holds `byte`.
size_t unicode_character_start(const char *line, size_t size, size_t byte);

size_t column_in(Column column, ColumnUnit unit);

// Returns how many bytes it wrote.
size_t unicode_encode(uint32_t character, char bytes[UTF8_MAX_BYTES]);

#endif
