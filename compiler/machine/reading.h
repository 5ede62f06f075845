// Reads a typed value from a program's memory, as text of a bounded size. Whatever the memory holds, it is safe.
#ifndef CEIBA_MACHINE_READING_H
#define CEIBA_MACHINE_READING_H

#include "lower/debug.h"
#include "machine/memory.h"

// A value in memory.
typedef struct {
    const Type *type;
    uint32_t address;
    uint32_t flag_address; // 0 if it has no "present" flag
} Located;

// Zero outside the data and the heap.
uint32_t read_word(const Memory *memory, uint32_t address);

// A string or a character is quoted only inside another value. What does not fit, and a ring, become "...".
void read_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]);

#endif
