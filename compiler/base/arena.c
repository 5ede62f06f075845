#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    FIRST_CHUNK_SIZE = 32 << 10,
    // Chunks of this size and over ask for huge pages: faulting in small ones would take a third of a large build.
    HUGE_PAGE_SIZE = 2 << 20,
    // Memory is zeroed a little at a time, just before it is used, so that it is still in the cache then.
    ZEROING_STEP = 2 << 10,
    // From this size on what grows has a chunk to itself, so that it leaves no copies behind.
    LARGE_SIZE = 16 << 10,
};

struct ArenaChunk {
    ArenaChunk *next;
    size_t size;    // with this header
    char *all_zero; // from here on it has never been written to
    char bytes[];
};

_Static_assert(sizeof(ArenaChunk) + ARENA_APART_SIZE <= HUGE_PAGE_SIZE, "what lies apart takes one huge page");

static void *checked(const Arena *arena, void *memory) {
    if (!memory)
        longjmp(*arena->on_failure, 1);
    return memory;
}

static char *end_of(ArenaChunk *chunk) {
    return (char *)chunk + chunk->size;
}

static void push_chunk(ArenaChunk **list, ArenaChunk *chunk) {
    chunk->next = *list;
    *list = chunk;
}

static ArenaChunk *pop_chunk(ArenaChunk **list) {
    ArenaChunk *chunk = *list;
    *list = chunk->next;
    return chunk;
}

// A huge page must be aligned, so this maps one too many and trims both ends.
static void *map_huge_pages(size_t size) {
    char *start = mmap(NULL, size + HUGE_PAGE_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        return NULL;
    size_t before = -(uintptr_t)start % HUGE_PAGE_SIZE;
    if (before)
        munmap(start, before);
    munmap(start + before + size, HUGE_PAGE_SIZE - before);
#ifdef MADV_HUGEPAGE
    madvise(start + before, size, MADV_HUGEPAGE);
#endif
    return start + before;
}

// Each is half as large as all before it, so that there are few.
static ArenaChunk *new_chunk(Arena *arena, size_t room) {
    size_t size = sizeof(ArenaChunk) + room + arena->total_size / 2 + FIRST_CHUNK_SIZE;
    bool is_mapped = size >= HUGE_PAGE_SIZE / 4;
    if (is_mapped)
        size += -size % HUGE_PAGE_SIZE;
    ArenaChunk *chunk = checked(arena, is_mapped ? map_huge_pages(size) : malloc(size));
    chunk->size = size;
    chunk->all_zero = is_mapped ? chunk->bytes : end_of(chunk);
    arena->total_size += size;
    ASAN_POISON_MEMORY_REGION(chunk->bytes, size - sizeof *chunk);
    return chunk;
}

static void start_chunk(Arena *arena, size_t room) {
    ArenaChunk **spare = &arena->spare;
    while (*spare && (*spare)->size - sizeof(ArenaChunk) < room)
        spare = &(*spare)->next;
    push_chunk(&arena->used, *spare ? pop_chunk(spare) : new_chunk(arena, room));
    arena->next = arena->used->bytes;
    arena->room = 0;
}

void arena_make_room(Arena *arena, size_t size) {
    if (!arena->used || size > (size_t)(end_of(arena->used) - arena->next))
        start_chunk(arena, size);
    ArenaChunk *chunk = arena->used;
    char *from = arena->next + arena->room;
    size_t left = (size_t)(end_of(chunk) - arena->next);
    arena->room = size + ZEROING_STEP < left ? size + ZEROING_STEP : left;
    char *to = arena->next + arena->room;
    size_t stale = (size_t)((to < chunk->all_zero ? to : chunk->all_zero) - from);
    ASAN_UNPOISON_MEMORY_REGION(from, stale);
    memset(from, 0, stale);
    ASAN_POISON_MEMORY_REGION(from, stale);
    if (chunk->all_zero < to)
        chunk->all_zero = to;
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size) {
    if (new_size < LARGE_SIZE) {
        void *moved = arena_allocate(arena, new_size);
        return old_size ? memcpy(moved, memory, old_size) : moved;
    }
    ArenaChunk **own = &arena->grown;
    while (old_size >= LARGE_SIZE && *own && (*own)->bytes != memory)
        own = &(*own)->next;
    if (old_size >= LARGE_SIZE && *own) {
        *own = checked(arena, realloc(*own, sizeof(ArenaChunk) + new_size));
        return (*own)->bytes;
    }
    push_chunk(&arena->grown, checked(arena, malloc(sizeof(ArenaChunk) + new_size)));
    return old_size ? memcpy(arena->grown->bytes, memory, old_size) : arena->grown->bytes;
}

void *arena_allocate_apart(Arena *arena) {
    push_chunk(&arena->apart, checked(arena, map_huge_pages(HUGE_PAGE_SIZE)));
    return arena->apart->bytes;
}

void arena_give_back(Arena *arena, const void *memory) {
    ArenaChunk **own = &arena->apart;
    while ((*own)->bytes != memory)
        own = &(*own)->next;
    munmap(pop_chunk(own), HUGE_PAGE_SIZE);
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

void arena_reset(Arena *arena) {
    while (arena->grown)
        free(pop_chunk(&arena->grown));
    while (arena->apart)
        arena_give_back(arena, arena->apart->bytes);
    while (arena->used) {
        ASAN_POISON_MEMORY_REGION(arena->used->bytes, (size_t)(arena->used->all_zero - arena->used->bytes));
        push_chunk(&arena->spare, pop_chunk(&arena->used));
    }
    arena->next = NULL;
    arena->room = 0;
}

void arena_free(Arena *arena) {
    arena_reset(arena);
    while (arena->spare) {
        ArenaChunk *chunk = pop_chunk(&arena->spare);
        ASAN_UNPOISON_MEMORY_REGION(chunk, chunk->size);
        if (chunk->size >= HUGE_PAGE_SIZE)
            munmap(chunk, chunk->size);
        else
            free(chunk);
    }
    *arena = (Arena){.on_failure = arena->on_failure};
}
