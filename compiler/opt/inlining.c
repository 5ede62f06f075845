// Puts the body of a small function of the runtime, one that calls no other, in the place of its calls. It does so
// only inside the runtime: in the user's code, a call by name is what a reader wants to see.
#include "opt/passes.h"

enum { MAX_INLINED_INSTRUCTIONS = 16 };

typedef struct {
    IrFunction *function;
    IrValue *call;
    IrValue **values; // the copies, by the callee's ids
    IrBlock **blocks;
} Inliner;

static bool is_worth_inlining(const IrFunction *callee) {
    uint32_t size = 0;
    bool returns = false;
    for (uint32_t i = 0; i < callee->blocks.count; i++) {
        FOR_EACH_VALUE (value, callee->blocks.items[i]) {
            size += value->op != IR_PARAMETER && value->op != IR_PHI && value->op != IR_JUMP;
            returns |= value->op == IR_RETURN;
            if (size > MAX_INLINED_INSTRUCTIONS || value->op == IR_CALL || value->op == IR_PLACE ||
                value->op == IR_SAVE_REGISTERS)
                return false;
        }
    }
    return returns;
}

// False when the back end has already turned the callee's floats into integers.
static bool has_same_types(const IrValue *call) {
    for (uint32_t i = 0; i < call->argument_count; i++)
        if (call->arguments[i]->type != call->callee->parameters.items[i])
            return false;
    return call->type == IR_VOID || call->type == call->callee->results.items[0];
}

static IrValue *image_of(const Inliner *inliner, IrValue *value) {
    return value->block ? inliner->values[value->id] : ir_value_copy(inliner->function, value);
}

static void copy_block(const Inliner *inliner, const IrBlock *block) {
    IrBlock *copy = ir_block_new(inliner->function, block->role);
    copy->is_cold = block->is_cold || inliner->call->block->is_cold;
    inliner->blocks[block->id] = copy;
    FOR_EACH_VALUE (value, block) {
        if (value->op == IR_PARAMETER) {
            inliner->values[value->id] = inliner->call->arguments[value->index];
        } else {
            inliner->values[value->id] = ir_value_copy(inliner->function, value);
            inliner->values[value->id]->position = inliner->call->position;
            ir_append(copy, inliner->values[value->id]);
        }
    }
}

static void connect_copy(const Inliner *inliner, const IrBlock *block, IrBlock *after) {
    IrBlock *copy = inliner->blocks[block->id];
    FOR_EACH_VALUE (value, copy)
        for (uint32_t i = 0; i < value->argument_count; i++)
            value->arguments[i] = image_of(inliner, value->arguments[i]);
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        ir_connect(inliner->function, inliner->blocks[from->id], ir_successor_index(from, block), copy);
    }
    if (block->last->op == IR_RETURN)
        ir_connect(inliner->function, copy, 0, after);
}

// Replaces the call, or one of its results, by a phi of what the copied returns give.
static void collect_result(const Inliner *inliner, IrValue *result, IrBlock *after) {
    IrValue *phi = ir_value_new(inliner->function, IR_PHI, result->type, after->predecessors.count);
    for (uint32_t i = 0; i < phi->argument_count; i++)
        phi->arguments[i] = after->predecessors.items[i]->last->arguments[result->op == IR_RESULT ? result->index : 0];
    ir_prepend(after, phi);
    ir_replace(result, phi);
}

static void move_rest_of_block(const Inliner *inliner, IrBlock *after) {
    IrValue *call = inliner->call;
    IrBlock *block = call->block;
    while (call->next) {
        IrValue *value = call->next;
        if (value->op == IR_RESULT && value->arguments[0] == call) {
            collect_result(inliner, value, after);
        } else {
            ir_remove(value);
            ir_append(after, value);
        }
    }
    if (call->type == IR_VOID)
        ir_remove(call);
    else
        collect_result(inliner, call, after);
    for (uint32_t i = 0; i < after->predecessors.count; i++) {
        after->predecessors.items[i]->last->op = IR_JUMP;
        after->predecessors.items[i]->last->argument_count = 0;
    }
    after->is_cold = block->is_cold;
    after->successors[0] = block->successors[0];
    after->successors[1] = block->successors[1];
    for (int s = 0; s < ir_successor_count(after); s++) {
        IrBlocks *predecessors = &after->successors[s]->predecessors;
        for (uint32_t i = 0; i < predecessors->count; i++)
            if (predecessors->items[i] == block)
                predecessors->items[i] = after;
    }
    block->successors[1] = NULL;
}

// Adds the callee's blocks to the function, and returns the block where the caller goes on.
static IrBlock *inline_call(IrFunction *function, IrValue *call, Arena *scratch) {
    const IrFunction *callee = call->callee;
    Inliner inliner = {function, call, arena_array(scratch, IrValue *, callee->value_count),
                       arena_array(scratch, IrBlock *, callee->block_count)};
    IrBlock *before = call->block;
    IrBlock *after = ir_block_new(function, NULL);
    for (uint32_t i = 0; i < callee->blocks.count; i++)
        copy_block(&inliner, callee->blocks.items[i]);
    for (uint32_t i = 0; i < callee->blocks.count; i++) {
        connect_copy(&inliner, callee->blocks.items[i], after);
        vector_push(function->module->arena, &function->blocks, inliner.blocks[callee->blocks.items[i]->id]);
    }
    move_rest_of_block(&inliner, after);
    ir_append(before, ir_value_new(function, IR_JUMP, IR_VOID, 0));
    ir_connect(function, before, 0, inliner.blocks[callee->blocks.items[0]->id]);
    return after;
}

static IrValue *first_inlinable_call(const IrBlock *block, const IrFunction *caller) {
    FOR_EACH_VALUE (value, block)
        if (value->op == IR_CALL && value->callee != caller && has_same_types(value) &&
            is_worth_inlining(value->callee))
            return value;
    return NULL;
}

bool inline_calls(IrFunction *function, Arena *scratch) {
    if (!function->is_runtime)
        return false;
    IrBlocks blocks = function->blocks;
    function->blocks = (IrBlocks){0};
    for (uint32_t i = 0; i < blocks.count; i++) {
        for (IrBlock *block = blocks.items[i]; block;) {
            vector_push(function->module->arena, &function->blocks, block);
            IrValue *call = first_inlinable_call(block, function);
            block = call ? inline_call(function, call, scratch) : NULL;
        }
    }
    if (function->blocks.count == blocks.count)
        return false;
    ir_apply_replacements(function);
    return true;
}
