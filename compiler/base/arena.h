// Memory that is freed all at once. An allocation never returns null: when memory runs out it jumps to `on_failure`,
// which the public function that owns the arena has set.
#ifndef CEIBA_BASE_ARENA_H
#define CEIBA_BASE_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

// Lets AddressSanitizer see an overrun inside a chunk.
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)0)
#endif

enum { ARENA_ALIGNMENT = 8 };

typedef struct ArenaChunk ArenaChunk;

typedef struct {
    char *next;
    size_t room;                      // zeroed bytes at `next`
    ArenaChunk *used, *spare, *grown; // the first that is used holds `next`
    ArenaChunk *apart;                // see arena_allocate_apart
    size_t total_size;                // of the used and the spare
    jmp_buf *on_failure;
} Arena;

// Only for arena_allocate.
void arena_make_room(Arena *arena, size_t size);

// The memory is zeroed, and aligned for pointers and doubles.
static inline void *arena_allocate(Arena *arena, size_t size) {
    size_t padded = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (padded >= arena->room)
        arena_make_room(arena, padded);
    char *memory = arena->next;
    arena->next += padded;
    arena->room -= padded;
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memory;
}

#define arena_new(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define arena_array(arena, Type, count) ((Type *)arena_allocate(arena, sizeof(Type) * (size_t)(count)))

// Makes an allocation larger, moving it if it must. The added bytes are not zeroed.
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size);

// Zeroed memory of this size, which can be given back before the rest.
enum { ARENA_APART_SIZE = (2 << 20) - 64 };
void *arena_allocate_apart(Arena *arena);
void arena_give_back(Arena *arena, const void *memory);

// Copies `size` bytes and adds a zero byte.
char *arena_copy(Arena *arena, const char *bytes, size_t size);
char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vformat(Arena *arena, const char *format, va_list arguments) __attribute__((format(printf, 2, 0)));

// Forgets everything but keeps the memory, for a scratch arena that is used again and again.
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
