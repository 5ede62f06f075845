// Helps a host to word its own messages as the compiler does. Nothing here allocates.
#ifndef CEIBA_REPORT_SHOWING_H
#define CEIBA_REPORT_SHOWING_H

#include "ceiba.h"

// One character of users' text, as reports and messages show it.
typedef struct {
    uint32_t code_point;
    uint8_t size;         // in bytes, at least 1
    uint8_t width;        // in terminal cells
    const char *stand_in; // what to show in place of a control character or a malformed byte; else null
} CeibaGlyph;

// Reads the first character of UTF-8 text that is not empty.
CeibaGlyph ceiba_next_glyph(const char *text, size_t size);

// The candidate that a misspelt word most likely meant, or null. Null candidates are skipped.
const char *ceiba_nearest_name(const char *word, const char *const *candidates, size_t count);

#endif
