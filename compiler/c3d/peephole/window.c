#include "c3d/peephole/window.h"

#include <stdlib.h>

Window window_new(Arena *arena, uint32_t line_count) {
    return (Window){arena, WINDOW_STEP, line_count, .removed = arena_array(arena, uint32_t, line_count + 1)};
}

void window_remove_lines(Window *window, uint32_t first, uint32_t count) {
    window->removed_count += count;
    for (uint32_t i = first; i <= window->line_count; i += i & -i)
        window->removed[i] += count;
}

static uint32_t present_line(const Window *window, const Item *item) {
    uint32_t line = item->line;
    for (uint32_t i = item->line; i > 0; i -= i & -i)
        line -= window->removed[i];
    return line;
}

bool window_holds(const Window *window, const Item *one, const Item *other, Item *asker) {
    uint32_t a = present_line(window, one), b = present_line(window, other);
    uint32_t lines = (a > b ? a - b : b - a) + 1;
    if (lines > window->size)
        wake_by(asker, (uint64_t)lines + window->removed_count);
    return lines <= window->size;
}

void window_put_to_sleep(Window *window, Item *item) {
    vector_push(window->arena, &window->sleeping, item);
    Item **heap = window->sleeping.items;
    uint32_t place = window->sleeping.count - 1;
    for (; place > 0 && heap[(place - 1) / 2]->wake > item->wake; place = (place - 1) / 2)
        heap[place] = heap[(place - 1) / 2];
    heap[place] = item;
}

static Item *take_earliest(Items *sleeping) {
    Item **heap = sleeping->items;
    Item *earliest = heap[0], *last = vector_pop(sleeping);
    uint32_t place = 0;
    for (uint32_t child; (child = 2 * place + 1) < sleeping->count; place = child) {
        if (child + 1 < sleeping->count && heap[child + 1]->wake < heap[child]->wake)
            child++;
        if (last->wake <= heap[child]->wake)
            break;
        heap[place] = heap[child];
    }
    heap[place] = last;
    return earliest;
}

static int compare_places(const void *a, const void *b) {
    const Item *one = *(Item *const *)a, *other = *(Item *const *)b;
    return (one > other) - (one < other);
}

void window_wake(Window *window, Items *awake) {
    uint64_t reach = (uint64_t)window->size + window->removed_count;
    while (window->sleeping.count > 0 && window->sleeping.items[0]->wake <= reach)
        vector_push(window->arena, awake, take_earliest(&window->sleeping));
    if (awake->count > 1)
        qsort((void *)awake->items, awake->count, sizeof(Item *), compare_places);
}
