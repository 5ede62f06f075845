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

// Null, or zero, outside the data, the heap and the stack.
const uint8_t *bytes_at(const Memory *memory, uint32_t address, uint32_t size);
uint32_t read_word(const Memory *memory, uint32_t address);

double read_real(const Memory *memory, Located value);
bool is_null(const Memory *memory, Located value);

// The UTF-8 of a string that is not null.
const char *read_string(const Memory *memory, Located string, uint32_t *size);

// The elements of an array, or the fields of a struct. Any other value has none.
uint32_t part_count(const Memory *memory, const DebugInfo *debug, Located value);
Located locate_part(const Memory *memory, const DebugInfo *debug, Located value, uint32_t index);

// A string or a character is quoted only inside another value. What does not fit, and a ring, become "...".
void read_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]);

// The same, but always quoted.
void read_quoted_value(const Memory *memory, const DebugInfo *debug, Located value, char text[CEIBA_VALUE_BYTES]);
void quote_text(const char *bytes, uint32_t size, const char *quote, char text[CEIBA_VALUE_BYTES]);

#endif
