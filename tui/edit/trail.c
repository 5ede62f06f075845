#include "edit/trail.h"

#include "common/array.h"

// Without memory the change is missed, and places are only near.
static void record(void *context, const TextChange *change) {
    Trail *trail = context;
    TextChange *changes = grow_array(trail->changes, &trail->capacity, trail->count + 1, sizeof *changes);
    if (!changes)
        return;
    trail->changes = changes;
    changes[trail->count++] = *change;
}

void trail_start(Trail *trail, Buffer *buffer) {
    *trail = (Trail){.buffer = buffer, .listener = {.changed = record, .context = trail}};
    buffer_add_listener(buffer, &trail->listener);
}

void trail_stop(Trail *trail) {
    if (trail->buffer)
        buffer_remove_listener(trail->buffer, &trail->listener);
    free(trail->changes);
    *trail = (Trail){0};
}

TextPosition trail_follow(const Trail *trail, TextPosition then) {
    for (size_t i = 0; i < trail->count; i++)
        then = position_after_change(then, &trail->changes[i]);
    return buffer_clamp(trail->buffer, then);
}
