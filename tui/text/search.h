// Finds text in one line of any bytes, whatever the case of its letters. Nothing here allocates.
#ifndef CEIBA_TEXT_SEARCH_H
#define CEIBA_TEXT_SEARCH_H

#include <stdbool.h>
#include <stddef.h>

// In bytes.
typedef struct {
    size_t start, end;
} Match;

// The first match that starts at `from` or later. `wanted` is not empty.
bool search_line(const char *line, size_t size, size_t from, const char *wanted, Match *match);

#endif
