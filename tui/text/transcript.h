// The last lines of a stream of any bytes, in bounded memory. A transcript owns its lines; all zeros is an empty one.
#ifndef CEIBA_TEXT_TRANSCRIPT_H
#define CEIBA_TEXT_TRANSCRIPT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TRANSCRIPT_LINES = 100000,
    TRANSCRIPT_BYTES = 64 << 20,
    TRANSCRIPT_LINE_BYTES = 16 << 10, // a longer line is kept as several, of which only the last has an ending
};

typedef struct {
    char *text; // with its "\n", when it has one
    size_t size, capacity;
    uint8_t style; // that of its first byte
} TranscriptLine;

// Lines are numbered from the start of the stream, so that dropping old ones renumbers nothing.
typedef struct {
    TranscriptLine *ring;
    size_t first, end;
    size_t bytes;
} Transcript;

void transcript_clear(Transcript *transcript);

// Returns false when memory runs out.
bool transcript_write(Transcript *transcript, uint8_t style, const char *bytes, size_t size);

// `number` is at least `first`, and less than `end`.
const TranscriptLine *transcript_line(const Transcript *transcript, size_t number);

// The size without the LF or CRLF.
size_t transcript_shown_size(const TranscriptLine *line);

// The last line while it has no ending, else null.
const TranscriptLine *transcript_open_line(const Transcript *transcript);

// All the `bytes` that are kept, as they came, which the caller frees. Null when memory runs out.
char *transcript_copy(const Transcript *transcript);

#endif
