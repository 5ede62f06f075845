#include "base/arena.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Lets AddressSanitizer see an overrun inside a chunk.
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)0)
#endif

enum {
    ALIGNMENT = 8,
    FIRST_CHUNK_SIZE = 32 << 10,
    LARGEST_CHUNK_SIZE = 1 << 20,
    // From this size on an allocation has a chunk to itself, so that it can grow without leaving copies behind.
    LARGE_SIZE = 16 << 10,
};

struct ArenaChunk {
    ArenaChunk *next, *previous;
    char bytes[];
};

static ArenaChunk *checked(const Arena *arena, void *memory) {
    if (!memory)
        longjmp(*arena->on_failure, 1);
    return memory;
}

static void link_chunk(Arena *arena, ArenaChunk *chunk) {
    if (chunk->next)
        chunk->next->previous = chunk;
    *(chunk->previous ? &chunk->previous->next : &arena->chunks) = chunk;
}

static char *add_chunk(Arena *arena, size_t size, bool zeroed) {
    size += sizeof(ArenaChunk);
    ArenaChunk *chunk = checked(arena, zeroed ? calloc(1, size) : malloc(size));
    *chunk = (ArenaChunk){.next = arena->chunks};
    link_chunk(arena, chunk);
    return chunk->bytes;
}

static void start_chunk(Arena *arena) {
    if (arena->chunk_size < LARGEST_CHUNK_SIZE)
        arena->chunk_size = arena->chunk_size ? arena->chunk_size * 2 : FIRST_CHUNK_SIZE;
    arena->next = add_chunk(arena, arena->chunk_size, false);
    arena->end = arena->next + arena->chunk_size;
    ASAN_POISON_MEMORY_REGION(arena->next, arena->chunk_size);
}

void *arena_allocate(Arena *arena, size_t size) {
    if (size >= LARGE_SIZE)
        return add_chunk(arena, size, true);
    size_t padded = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (!arena->next || padded > (size_t)(arena->end - arena->next))
        start_chunk(arena);
    char *memory = arena->next;
    arena->next += padded;
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memset(memory, 0, size);
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size) {
    if (old_size < LARGE_SIZE) {
        void *moved = arena_allocate(arena, new_size);
        return old_size ? memcpy(moved, memory, old_size) : moved;
    }
    ArenaChunk *chunk = checked(arena, realloc((ArenaChunk *)memory - 1, sizeof(ArenaChunk) + new_size));
    link_chunk(arena, chunk);
    return chunk->bytes;
}

char *arena_copy(Arena *arena, const char *bytes, size_t size) {
    char *copy = arena_allocate(arena, size + 1);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = arena_allocate(arena, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

static void free_chunks_except(Arena *arena, ArenaChunk *kept) {
    for (ArenaChunk *chunk = arena->chunks, *next; chunk; chunk = next) {
        next = chunk->next;
        if (chunk != kept)
            free(chunk);
    }
    arena->chunks = kept;
}

void arena_reset(Arena *arena) {
    ArenaChunk *current = arena->end ? (ArenaChunk *)(void *)(arena->end - arena->chunk_size) - 1 : NULL;
    free_chunks_except(arena, current);
    if (!current)
        return;
    *current = (ArenaChunk){0};
    ASAN_POISON_MEMORY_REGION(current->bytes, (size_t)(arena->next - current->bytes));
    arena->next = current->bytes;
}

void arena_free(Arena *arena) {
    free_chunks_except(arena, NULL);
    *arena = (Arena){.on_failure = arena->on_failure};
}
