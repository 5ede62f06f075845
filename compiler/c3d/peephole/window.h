// The window, measured in lines of the text as it stood when the pass began.
//
// It grows a few lines at a time up to the size of the file, so sliding it over every statement in every pass would
// take quadratic time. Instead, a statement whose rule does not fit sleeps until the window's reach, which is its size
// plus the lines removed so far, is enough for it.
#ifndef CEIBA_C3D_PEEPHOLE_WINDOW_H
#define CEIBA_C3D_PEEPHOLE_WINDOW_H

#include "c3d/peephole/listing.h"

enum { WINDOW_STEP = 25 };

#define WAKE_NEXT_PASS 0
#define WAKE_NEVER UINT64_MAX

typedef VECTOR(Item *) Items;

typedef struct {
    Arena *arena;
    uint32_t size;
    uint32_t line_count, removed_count;
    uint32_t *removed; // a Fenwick tree that counts the removed lines
    Items sleeping;    // a binary heap, by `wake`
} Window;

Window window_new(Arena *arena, uint32_t line_count);
void window_remove_lines(Window *window, uint32_t first, uint32_t count);

// Whether both statements fit. If not, `asker` is to wake by the time that they might.
bool window_holds(const Window *window, const Item *one, const Item *other, Item *asker);

void window_put_to_sleep(Window *window, Item *item);

// Adds those that are due to `awake`, in source order.
void window_wake(Window *window, Items *awake);

static inline void wake_by(Item *item, uint64_t reach) {
    if (reach < item->wake)
        item->wake = reach;
}

#endif
