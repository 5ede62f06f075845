// From the text of a .s file to a program in memory, which lives in the arena of `names`.
#ifndef CEIBA_ASSEMBLER_ASSEMBLER_H
#define CEIBA_ASSEMBLER_ASSEMBLER_H

#include "base/diagnostics.h"
#include "base/names.h"

// Where RARS puts them.
enum { TEXT_START = 0x00400000, DATA_START = 0x10010000 };

typedef struct {
    const Name *name;
    uint32_t address;
    uint32_t position; // a byte offset in the text
} Label;

typedef struct {
    VECTOR(uint32_t) text;      // the words from TEXT_START on
    VECTOR(uint32_t) positions; // for each of them, the byte offset in the text of the statement that made it
    const uint8_t *data;        // the bytes from DATA_START on
    uint32_t data_size;
    uint32_t zeroed_size; // more data after them, all zero
    uint32_t entry;       // the address of `_start`, else of `main` if that is global, else TEXT_START
    bool entry_is_main;   // then returning from it exits, with the code in a0
    VECTOR(Label) labels; // in the order of the text
} Image;

// `text` is valid UTF-8 with LF endings and a zero after its end. Returns null when it has errors.
Image *assemble(const char *text, uint32_t size, bool warn_of_ripes, Names *names, Diagnostics *diagnostics);

#endif
