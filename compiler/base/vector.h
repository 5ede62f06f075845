// Arrays that grow, in an arena. All zeros is an empty vector. Pushing may move the items.
#ifndef CEIBA_BASE_VECTOR_H
#define CEIBA_BASE_VECTOR_H

#include <stdint.h>

#include "base/arena.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define VECTOR(Type)              \
    struct {                      \
        Type *items;              \
        uint32_t count, capacity; \
    }

// The item is evaluated first, so computing it may itself push to the vector.
#define vector_push(arena, vector, ...)                                                                     \
    do {                                                                                                    \
        __typeof__(*(vector)->items) pushed_item = (__VA_ARGS__);                                           \
        if ((vector)->count == (vector)->capacity)                                                          \
            (vector)->items = vector_grow(arena, (vector)->items, &(vector)->capacity, sizeof pushed_item); \
        (vector)->items[(vector)->count++] = pushed_item;                                                   \
    } while (0)

#define vector_pop(vector) ((vector)->items[--(vector)->count])
#define vector_last(vector) ((vector)->items[(vector)->count - 1])

static inline void *vector_grow(Arena *arena, void *items, uint32_t *capacity, size_t item_size) {
    size_t old_size = *capacity * item_size;
    *capacity = *capacity ? *capacity * 2 : 2;
    return arena_grow(arena, items, old_size, *capacity * item_size);
}

#endif
