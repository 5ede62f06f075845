// Gives a return of its own to each path that has made no call, so that it needs no frame, and to each that ends in
// a call, so that the call can be a jump.
#include "ir/edges.h"
#include "riscv/routine.h"

enum { MOST_PATHS_TO_RETURN = 12, MOST_COPIED_VALUES = 3 };

static bool only_returns(const IrBlock *block) {
    const IrValue *value = block->first;
    while (value->op == IR_PHI)
        value = value->next;
    for (int count = 0; count < MOST_COPIED_VALUES && ir_op_has(value->op, IR_IS_PURE); count++)
        value = value->next;
    return value->op == IR_RETURN;
}

// By block id: whether some path to its end makes a call that is not cold.
static bool *find_blocks_after_calls(const IrFunction *function, Arena *arena) {
    bool *is_after_call = arena_array(arena, bool, function->block_count);
    IrBlocks pending = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrBlock *block = function->blocks.items[b];
        FOR_EACH_VALUE (value, block)
            is_after_call[block->id] |= value->op == IR_CALL && !block->is_cold;
        if (is_after_call[block->id])
            vector_push(arena, &pending, block);
    }
    while (pending.count > 0) {
        const IrBlock *block = vector_pop(&pending);
        for (int s = 0; s < ir_successor_count(block); s++) {
            if (!is_after_call[block->successors[s]->id])
                vector_push(arena, &pending, block->successors[s]);
            is_after_call[block->successors[s]->id] = true;
        }
    }
    return is_after_call;
}

static bool ends_in_call(const IrBlock *block) {
    const IrValue *last = block->last->previous;
    return block->last->op == IR_JUMP && last && (last->op == IR_CALL || last->op == IR_RESULT);
}

// The edge stays listed in `shared` until ir_remove_unreachable.
static void copy_return(IrFunction *function, IrBlock *shared, uint32_t edge, IrValue **copies) {
    IrBlock *block = shared->predecessors.items[edge];
    if (block->last->op != IR_JUMP) {
        block = ir_split_edge(function, shared, edge);
        block->role = "return";
        vector_push(function->module->arena, &function->blocks, block);
    }
    ir_remove(block->last);
    block->successors[0] = NULL;
    for (IrValue *value = shared->first; value; value = value->next) {
        if (value->op == IR_PHI) {
            copies[value->id] = value->arguments[edge];
            continue;
        }
        IrValue *copy = copies[value->id] = ir_value_copy(function, value);
        for (uint32_t i = 0; i < copy->argument_count; i++)
            if (copy->arguments[i]->block == shared)
                copy->arguments[i] = copies[copy->arguments[i]->id];
        ir_append(block, copy);
    }
}

static bool is_shared_return(const IrBlock *block) {
    return !block->successors[0] && block->predecessors.count >= 2 &&
           block->predecessors.count <= MOST_PATHS_TO_RETURN && only_returns(block);
}

void separate_returns(Routine *routine) {
    IrFunction *function = routine->function;
    if (!is_optimized(routine) || is_top_level(routine))
        return;
    IrBlocks shared = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        ir_fetch_ahead(function->blocks.items[b]);
        if (is_shared_return(function->blocks.items[b]))
            vector_push(routine->scratch, &shared, function->blocks.items[b]);
    }
    if (shared.count == 0)
        return;
    const bool *is_after_call = find_blocks_after_calls(function, routine->scratch);
    IrValue **copies = arena_array(routine->scratch, IrValue *, function->value_count);
    for (uint32_t b = 0; b < shared.count; b++) {
        IrBlock *block = shared.items[b];
        for (uint32_t i = 0; is_after_call[block->id] && i < block->predecessors.count; i++) {
            const IrBlock *from = block->predecessors.items[i];
            if (!is_after_call[from->id] || (ends_in_call(from) && !routine->is_recursive))
                copy_return(function, block, i, copies);
        }
    }
    ir_remove_unreachable(function, routine->scratch);
}
