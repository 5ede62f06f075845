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

// With its id at hand, a value that stays is not read a second time.
typedef struct {
    IrValue *value;
    uint32_t id;
} Candidate;

bool remove_dead_code(IrFunction *function, Arena *scratch) {
    Marker marker = {.scratch = scratch, .is_needed = arena_array(scratch, bool, function->value_count)};
    VECTOR(Candidate) candidates = {0};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        FOR_EACH_VALUE (value, function->blocks.items[i]) {
            if (ir_op_has(value->op, IR_HAS_EFFECT))
                mark(&marker, value);
            else
                vector_push(scratch, &candidates, (Candidate){value, value->id});
        }
    }

    bool changed = false;
    for (uint32_t i = 0; i < candidates.count; i++) {
        if (!marker.is_needed[candidates.items[i].id]) {
            ir_remove(candidates.items[i].value);
            changed = true;
        }
    }
    return changed;
}
