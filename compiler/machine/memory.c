#include "machine/memory.h"

#include <string.h>
#include <sys/mman.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the program's words are read as the host's own");

// The short ways check only an access's first byte, so each mapping has a margin after its end.
enum { MARGIN = 4096, GROWTH = 1 << 16 };

static bool open_region(Region *region, uint32_t size) {
    void *bytes = mmap(NULL, size + MARGIN, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    *region = (Region){bytes == MAP_FAILED ? NULL : bytes, .size = size};
    return region->bytes;
}

static void close_region(Region *region) {
    if (region->bytes)
        munmap(region->bytes, region->size + MARGIN);
    region->bytes = NULL;
}

bool memory_open(Memory *memory, const Image *image, uint32_t heap_bytes) {
    *memory = (Memory){.image = image};
    uint64_t size = (uint64_t)(DATA_START - LOWEST_DATA) + image->data_size + image->zeroed_size +
                    (heap_bytes < LARGEST_MEMORY_BYTES ? heap_bytes : LARGEST_MEMORY_BYTES);
    if (size > HIGHEST_STACK - STACK_BYTES - LOWEST_DATA || !open_region(&memory->data, (uint32_t)size) ||
        !open_region(&memory->stack, STACK_BYTES)) {
        memory_close(memory);
        return false;
    }
    if (image->data_size)
        memcpy(memory_to_write(memory, DATA_START, image->data_size), image->data, image->data_size);
    return true;
}

void memory_close(Memory *memory) {
    close_region(&memory->data);
    close_region(&memory->stack);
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
