// How the values of a function are used, and which of them each recursive call has to save.
#include "c3d/writer_state.h"

typedef struct {
    IrBlock *block;
    uint32_t order; // of the user
} Use;

typedef VECTOR(Use) Uses;

typedef struct {
    CodeWriter *w;
    uint32_t *order;          // by value id, rising along a block
    Uses *uses;               // by value id
    Values *calls;            // by block id: the recursive ones
    const IrValue **live_out; // by block id: the last value found to be needed after it
} Liveness;

static void count_uses(CodeWriter *w, const IrValue *user) {
    for (uint32_t i = 0; i < user->argument_count; i++) {
        if (!user->arguments[i]->block)
            continue;
        ValueFacts *facts = &w->facts[user->arguments[i]->id];
        facts->use_count++;
        facts->stored_count += user->op == IR_STORE && i == 1;
        facts->address_count += (user->op == IR_STORE || user->op == IR_LOAD) && i == 0;
    }
}

static void list_uses(Liveness *live, IrValue *user) {
    Arena *arena = live->w->arena;
    if (c3d_is_recursive_call(live->w, user))
        vector_push(arena, &live->calls[user->block->id], user);
    for (uint32_t i = 0; i < user->argument_count; i++) {
        Use use = user->op == IR_PHI ? (Use){user->block->predecessors.items[i], UINT32_MAX}
                                     : (Use){user->block, live->order[user->id]};
        if (user->arguments[i]->block)
            vector_push(arena, &live->uses[user->arguments[i]->id], use);
    }
}

// Walks back from each use to the definition.
static void save_across_calls(Liveness *live, IrValue *value) {
    Arena *arena = live->w->arena;
    for (Uses *work = &live->uses[value->id]; work->count;) {
        Use use = vector_pop(work);
        bool is_home = use.block == value->block;
        const Values *calls = &live->calls[use.block->id];
        for (uint32_t i = 0; i < calls->count; i++) {
            uint32_t order = live->order[calls->items[i]->id];
            Values *saved = &live->w->facts[calls->items[i]->id].saved;
            bool is_crossed = order < use.order && (!is_home || order > live->order[value->id]);
            if (is_crossed && (saved->count == 0 || vector_last(saved) != value))
                vector_push(arena, saved, value);
        }
        for (uint32_t i = 0; !is_home && i < use.block->predecessors.count; i++) {
            IrBlock *before = use.block->predecessors.items[i];
            if (live->live_out[before->id] != value)
                vector_push(arena, work, (Use){before, UINT32_MAX});
            live->live_out[before->id] = value;
        }
    }
}

static void find_saved(CodeWriter *w) {
    const IrFunction *function = w->function;
    Liveness live = {
        .w = w,
        .order = arena_array(w->arena, uint32_t, function->value_count),
        .uses = arena_array(w->arena, Uses, function->value_count),
        .calls = arena_array(w->arena, Values, function->block_count),
        .live_out = arena_array(w->arena, const IrValue *, function->block_count),
    };
    for (uint32_t b = 0, order = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            live.order[value->id] = order++;
            list_uses(&live, value);
        }
    }
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            save_across_calls(&live, value);
}

void c3d_find_facts(CodeWriter *w) {
    const IrFunction *function = w->function;
    w->facts = arena_array(w->arena, ValueFacts, function->value_count);
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            count_uses(w, value);
    if (w->memberships[function->id].method->is_recursive)
        find_saved(w);
}
