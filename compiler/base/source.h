// The text of a source file as valid UTF-8 with LF endings, and the way from byte offsets to lines and columns.
// It lives in the arena that it was loaded into.
#ifndef CEIBA_BASE_SOURCE_H
#define CEIBA_BASE_SOURCE_H

#include <stdint.h>

#include "base/vector.h"
#include "ceiba.h"

// The bytes from `start` up to, and without, `end`.
typedef struct {
    uint32_t start, end;
} Span;

typedef struct {
    const char *text; // zero-terminated; it may hold more zeros
    uint32_t size;
    VECTOR(uint32_t) line_starts;
    uint32_t *characters_before; // at regular steps, so that columns are cheap in a very long line
    CeibaEncoding encoding;      // that the file had
} Source;

// Decodes the bytes of a file.
Source *source_load(Arena *arena, const char *bytes, size_t size);

// Lines and columns count from 1.
uint32_t source_line(const Source *source, uint32_t offset);
uint32_t source_column(const Source *source, uint32_t offset);
uint32_t source_count_characters(const Source *source, Span span);

// Without the line's ending. Empty past the last line.
Span source_line_span(const Source *source, uint32_t line);

#endif
