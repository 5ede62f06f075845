// Memory that is freed all at once. An allocation never returns null: when memory runs out it jumps to `on_failure`,
// which the public function that owns the arena has set.
#ifndef CEIBA_BASE_ARENA_H
#define CEIBA_BASE_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

typedef struct ArenaChunk ArenaChunk;

typedef struct {
    ArenaChunk *chunks;
    char *next, *end;
    size_t chunk_size;
    jmp_buf *on_failure;
} Arena;

// The memory is zeroed, and aligned for pointers and doubles.
void *arena_allocate(Arena *arena, size_t size);
#define arena_new(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define arena_array(arena, Type, count) ((Type *)arena_allocate(arena, sizeof(Type) * (size_t)(count)))

// Makes an allocation larger, moving it if it must. The added bytes are not zeroed.
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size);

// Copies `size` bytes and adds a zero byte.
char *arena_copy(Arena *arena, const char *bytes, size_t size);
char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vformat(Arena *arena, const char *format, va_list arguments) __attribute__((format(printf, 2, 0)));

// Frees everything but keeps one chunk, for a scratch arena that is used again and again.
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
