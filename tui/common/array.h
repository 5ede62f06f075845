// The length of a fixed array, and room in one that is on the heap and that its caller owns.
#ifndef CEIBA_COMMON_ARRAY_H
#define CEIBA_COMMON_ARRAY_H

#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Returns the array, perhaps moved, with room for `needed` items. When memory runs out it returns null, and the array
// and its capacity are as they were.
static inline void *grow_array(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity)
        return items;
    size_t larger = needed + needed / 4 + 64;
    items = reallocarray(items, larger, item_size);
    if (items)
        *capacity = larger;
    return items;
}

#endif
