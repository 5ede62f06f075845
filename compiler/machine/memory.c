#include "machine/memory.h"

#include <string.h>
#include <sys/mman.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the program's words are read as the host's own");

// The short ways check only an access's first byte, so each region has a margin after its end.
enum { MARGIN = 4096, GROWTH = 1 << 16 };

static size_t stack_offset(uint32_t data_size) {
    return ((size_t)data_size + MARGIN - 1) / MARGIN * MARGIN + MARGIN;
}

static size_t mapping_size(uint32_t data_size) {
    return stack_offset(data_size) + STACK_BYTES + MARGIN;
}

bool memory_open(Memory *memory, const Image *image, uint32_t heap_bytes) {
    *memory = (Memory){.image = image};
    uint64_t size = (uint64_t)(DATA_START - LOWEST_DATA) + image->data_size + image->zeroed_size +
                    (heap_bytes < LARGEST_MEMORY_BYTES ? heap_bytes : LARGEST_MEMORY_BYTES);
    if (size > HIGHEST_STACK - STACK_BYTES - LOWEST_DATA)
        return false;
    uint8_t *bytes = mmap(NULL, mapping_size((uint32_t)size), PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (bytes == MAP_FAILED)
        return false;
    memory->data = (Region){bytes, .size = (uint32_t)size};
    memory->stack = (Region){bytes + stack_offset((uint32_t)size), .size = STACK_BYTES};
    if (image->data_size)
        memcpy(memory_to_write(memory, DATA_START, image->data_size), image->data, image->data_size);
    return true;
}

void memory_close(Memory *memory) {
    if (memory->data.bytes)
        munmap(memory->data.bytes, mapping_size(memory->data.size));
    memory->data.bytes = memory->stack.bytes = NULL;
}

static bool use(Region *region, uint64_t extent) {
    if (extent > region->size)
        return false;
    if (extent > region->used) {
        uint64_t rounded = (extent + GROWTH - 1) / GROWTH * GROWTH;
        region->used = rounded < region->size ? (uint32_t)rounded : region->size;
    }
    return true;
}

uint8_t *memory_to_write(Memory *memory, uint32_t address, uint32_t size) {
    uint64_t end = (uint64_t)address + size;
    if (address >= LOWEST_DATA && use(&memory->data, end - LOWEST_DATA))
        return data_at(memory, address);
    if (address <= HIGHEST_STACK && end <= HIGHEST_STACK + 1U && use(&memory->stack, HIGHEST_STACK + 1U - address))
        return stack_at(memory, address);
    return NULL;
}

const uint8_t *memory_to_read(Memory *memory, uint32_t address, uint32_t size) {
    const Image *image = memory->image;
    if (address >= TEXT_START && (uint64_t)address - TEXT_START + size <= image->text.count * sizeof(uint32_t))
        return (const uint8_t *)image->text.items + (address - TEXT_START);
    return memory_to_write(memory, address, size);
}
