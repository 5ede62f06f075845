// Removes every value that no effect depends on, also those that only feed each other round a loop.
#include "opt/passes.h"

typedef struct {
    Arena *scratch;
    bool *is_needed; // by value id
    VECTOR(const IrValue *) pending;
} Marker;

static void mark(Marker *marker, const IrValue *root) {
    marker->is_needed[root->id] = true;
    vector_push(marker->scratch, &marker->pending, root);
    while (marker->pending.count) {
        const IrValue *value = vector_pop(&marker->pending);
        for (uint32_t i = 0; i < value->argument_count; i++) {
            const IrValue *argument = value->arguments[i];
            if (!marker->is_needed[argument->id]) {
                marker->is_needed[argument->id] = true;
                vector_push(marker->scratch, &marker->pending, argument);
            }
        }
    }
}

bool remove_dead_code(IrFunction *function, Arena *scratch) {
    Marker marker = {.scratch = scratch, .is_needed = arena_array(scratch, bool, function->value_count)};
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (ir_op_has(value->op, IR_HAS_EFFECT))
                mark(&marker, value);

    bool changed = false;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        FOR_EACH_VALUE (value, function->blocks.items[i]) {
            if (!marker.is_needed[value->id]) {
                ir_remove(value);
                changed = true;
            }
        }
    }
    return changed;
}
