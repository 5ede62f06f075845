// Real numbers to and from text, the same whatever locale the host has set.
#ifndef CEIBA_BASE_REAL_H
#define CEIBA_BASE_REAL_H

#include <stdbool.h>
#include <stddef.h>

// Rounds a decimal literal once, to binary32 or binary64. Fails when it is too large, or so small that nothing of it is
// left.
bool real_from_text(const char *text, bool is_single, double *real);

// Reads as much as strtod does, and rounds it once, to binary32 or binary64.
double real_read(const char *text, bool is_single, const char **end);

typedef struct {
    char text[32];
} RealText;

// As Java writes it: the shortest decimal that reads back the same, with an exponent when it is far from 1.
RealText real_to_text(double real, bool is_single);

// As printf's %f, %e or %g writes it. Returns the size of the text, for which there must be room.
size_t real_print_as_c(char *text, size_t room, char conversion, double real);

#endif
