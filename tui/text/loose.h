// Compares names as people do, whatever the locale: case and accents do not count, and numbers go by their value.
// Any bytes are accepted. Nothing here allocates.
#ifndef CEIBA_TEXT_LOOSE_H
#define CEIBA_TEXT_LOOSE_H

#include <stdbool.h>
#include <stddef.h>

// Negative, zero or positive, as strcmp: "árbol" comes before "Zeta", and "x2" before "x10".
int loose_compare(const char *a, const char *b);

// Whether the text has the first `size` bytes of `word` in it.
bool loose_contains(const char *text, const char *word, size_t size);

#endif
