// How the console of a debugged program was written: its output, with the echoes of what the user typed in between.
// A tape owns its memory; all zeros is an empty one.
#ifndef CEIBA_IDE_DEBUGGING_TAPE_H
#define CEIBA_IDE_DEBUGGING_TAPE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The bytes that had been printed and typed before it.
typedef struct {
    uint64_t printed, typed;
} Echo;

typedef struct {
    uint64_t printed, typed;
    Echo *echoes;
    size_t count, capacity;
} Tape;

void tape_clear(Tape *tape);

// Returns false when memory runs out.
bool tape_add_echo(Tape *tape, size_t size);

// How many of the console's last bytes are yet to come when the program has printed and read so many.
uint64_t tape_bytes_ahead(const Tape *tape, uint64_t printed, uint64_t read);

#endif
