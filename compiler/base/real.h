// Real numbers from text, the same whatever locale the host has set.
#ifndef CEIBA_BASE_REAL_H
#define CEIBA_BASE_REAL_H

#include <stdbool.h>

// Rounds a decimal literal once, to binary32. Fails when it is too large, or so small that nothing of it is left.
bool real_from_text(const char *text, double *real);

#endif
