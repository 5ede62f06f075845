// Makes room in an array that is on the heap, and that its caller owns.
#ifndef CEIBA_TEXT_GROW_H
#define CEIBA_TEXT_GROW_H

#include <stdlib.h>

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
