// The form in which a buffer stores text: valid UTF-8 in which every line ending is one byte, whose value says which
// ending it is. So no edit can split a CRLF, or make one out of a CR and an LF. The caller owns all memory.
#ifndef CEIBA_TEXT_STORED_H
#define CEIBA_TEXT_STORED_H

#include "text/buffer.h"

enum { LINE_ENDING_COUNT = LINE_ENDING_CR + 1 };

// CRLF is stored as a byte that UTF-8 never uses.
#define STORED_CRLF '\xFF'

static inline bool stored_is_ending(char byte) {
    return byte == '\n' || byte == '\r' || byte == STORED_CRLF;
}

typedef struct {
    size_t size;
    size_t endings[LINE_ENDING_COUNT]; // how many of each kind the original had
    size_t line_breaks;
} StoredMeasure;

// Converts any bytes. Every ending becomes `*ending`, or keeps its kind when that is null. With a null `stored` it
// only measures.
StoredMeasure stored_import(const char *text, size_t size, const LineEnding *ending, char *stored);

// Turns `size` stored bytes back into plain text in place, and ends it with a zero byte. They are on the heap, and are
// moved to make room. When memory runs out it frees them and returns null.
char *stored_export(char *stored, size_t *size);

#endif
