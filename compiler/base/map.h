// A hash map from a nonzero integer (or a pointer) to a pointer, in an arena. All zeros is an empty map.
// It cannot be iterated, so that no output ever depends on addresses.
#ifndef CEIBA_BASE_MAP_H
#define CEIBA_BASE_MAP_H

#include <stdint.h>

#include "base/arena.h"

typedef struct {
    uint64_t key;
    void *value;
} MapEntry;

typedef struct {
    MapEntry *entries;
    uint32_t count, capacity;
} Map;

// Null when the key is absent.
void *map_get(const Map *map, uint64_t key);
void map_put(Arena *arena, Map *map, uint64_t key, void *value);

static inline uint64_t map_key(const void *pointer) {
    return (uintptr_t)pointer;
}

#endif
