// All that a simulated program can address: its text, which is read-only, its data and heap, and its stack.
// The last two are mapped whole and together, but count as used only as far as the program has reached.
#ifndef CEIBA_MACHINE_MEMORY_H
#define CEIBA_MACHINE_MEMORY_H

#include "assembler/assembler.h"

// As in Ripes and RARS, there is room below the data for what gp reaches.
enum { LOWEST_DATA = 0x10000000, FIRST_GP = 0x10008000, FIRST_SP = 0x7FFFFFF0, HIGHEST_STACK = 0x7FFFFFFF };

// A compiled program takes 64 MiB, and then a little more to say that it has run out.
enum { STACK_BYTES = 65 << 20, LARGEST_MEMORY_BYTES = 1 << 30 };

typedef struct {
    uint8_t *bytes;
    uint32_t used, size;
} Region;

typedef struct {
    Region data;  // used from LOWEST_DATA upwards
    Region stack; // used from HIGHEST_STACK downwards
    const Image *image;
} Memory;

// `heap_bytes` follow the image's data. Returns false when the host has no room.
bool memory_open(Memory *memory, const Image *image, uint32_t heap_bytes);
void memory_close(Memory *memory);

// Where the host keeps `size` bytes from `address` on; null unless the program may use them all.
uint8_t *memory_to_write(Memory *memory, uint32_t address, uint32_t size);
const uint8_t *memory_to_read(Memory *memory, uint32_t address, uint32_t size);

// The short ways, for at most eight bytes in a part that is already used.
static inline bool in_used_data(const Memory *memory, uint32_t address) {
    return address - LOWEST_DATA < memory->data.used;
}

static inline bool in_used_stack(const Memory *memory, uint32_t address) {
    return HIGHEST_STACK - address < memory->stack.used;
}

static inline uint8_t *data_at(const Memory *memory, uint32_t address) {
    return memory->data.bytes + (address - LOWEST_DATA);
}

static inline uint8_t *stack_at(const Memory *memory, uint32_t address) {
    return memory->stack.bytes + (STACK_BYTES - 1) - (HIGHEST_STACK - address);
}

#endif
