// What a program reads, prints or should print. Its holder frees `bytes`.
#ifndef CEIBA_CLI_GRADING_SAMPLE_H
#define CEIBA_CLI_GRADING_SAMPLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *bytes; // null when there is none
    size_t size;
} Sample;

// Makes UTF-8 with LF of text however it was saved, and leaves binary data alone. Returns false when memory runs out.
bool sample_normalize(Sample *sample);

// Whether it has a zero character, as no text file does.
bool sample_is_binary(Sample sample);

#endif
