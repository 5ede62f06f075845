// Makes one variable of the two sides of a move when they are never live together, so that the move does nothing.
// The moves that run most often go first.
#include <stdlib.h>

#include "riscv/routine.h"

// Bounds the cost of each merge. Past it, the allocator still tries to give both sides one register.
enum { MOST_MERGED_RANGES = 128 };

typedef struct {
    uint32_t result, source;
    float frequency;
    uint32_t order;
} Copy;

typedef VECTOR(Copy) Copies;

static int compare_copies(const void *left, const void *right) {
    const Copy *a = left;
    const Copy *b = right;
    if (a->frequency != b->frequency)
        return a->frequency > b->frequency ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static Copies collect_copies(Routine *routine) {
    Copies copies = {0};
    FOR_EACH_BLOCK (block, routine) {
        FOR_EACH_STEP (step, block) {
            if (step->kind != STEP_MOVES || step->keeps_apart)
                continue;
            for (uint32_t i = 0; i < step->result_count; i++) {
                Operand result = step->results[i];
                Operand source = step->sources[i];
                if (result.kind == OPERAND_VARIABLE && source.kind == OPERAND_VARIABLE)
                    vector_push(routine->scratch, &copies,
                                (Copy){(uint32_t)result.value, (uint32_t)source.value, block->frequency, copies.count});
            }
        }
    }
    return copies;
}

// Union-find: each variable points to one that it was merged into, or to itself.
static uint32_t find_leader(uint32_t *leaders, uint32_t variable) {
    while (leaders[variable] != variable) {
        leaders[variable] = leaders[leaders[variable]];
        variable = leaders[variable];
    }
    return variable;
}

// Moves the ranges of `from` to `into`, unless two of them overlap.
static bool merge_ranges(Arena *arena, Ranges *into, Ranges *from) {
    if (into->count + from->count > MOST_MERGED_RANGES)
        return false;
    Range merged[MOST_MERGED_RANGES];
    uint32_t count = 0;
    for (uint32_t i = 0, f = 0; i < into->count || f < from->count;) {
        bool take_into = f == from->count || (i < into->count && into->items[i].first < from->items[f].first);
        Range next = take_into ? into->items[i++] : from->items[f++];
        if (count > 0 && next.first <= merged[count - 1].last)
            return false;
        if (count > 0 && next.first == merged[count - 1].last + 1)
            merged[count - 1].last = next.last;
        else
            merged[count++] = next;
    }
    if (from->capacity > into->capacity)
        *into = *from;
    *from = (Ranges){0};
    into->count = 0;
    for (uint32_t i = 0; i < count; i++)
        vector_push(arena, into, merged[i]);
    return true;
}

void coalesce_variables(Routine *routine) {
    Copies copies = collect_copies(routine);
    if (copies.count == 0)
        return;
    qsort(copies.items, copies.count, sizeof(Copy), compare_copies);

    Variable *variables = routine->variables.items;
    uint32_t *leaders = arena_array(routine->scratch, uint32_t, routine->variables.count);
    for (uint32_t i = 0; i < routine->variables.count; i++)
        leaders[i] = i;
    for (uint32_t i = 0; i < copies.count; i++) {
        uint32_t into = find_leader(leaders, copies.items[i].source);
        uint32_t from = find_leader(leaders, copies.items[i].result);
        if (into != from && merge_ranges(routine->arena, &variables[into].live, &variables[from].live))
            leaders[from] = into;
    }

    FOR_EACH_BLOCK (block, routine)
        FOR_EACH_STEP (step, block)
            FOR_EACH_OPERAND (operand, step)
                if (operand->kind == OPERAND_VARIABLE)
                    operand->value = (int32_t)find_leader(leaders, (uint32_t)operand->value);
}
