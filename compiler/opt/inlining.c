// Puts the body of a small function in the place of its calls. In the user's code it does so only where a loop or a
// recursion repeats the call: elsewhere, a call by name is what a reader wants to see.
#include "ir/flow.h"
#include "opt/growth.h"
#include "opt/passes.h"

// The largest callees, in instructions that run when nothing fails.
enum { MAX_RUNTIME_SIZE = 24, MAX_USER_SIZE = 60, MAX_RECURSIVE_SIZE = 24 };

enum { RUNTIME_CALL_SIZE = 8 };

// With those for faults too.
enum { MAX_WHOLE_SIZE = 200 };

// What one function may take in. It bounds the frame, and so keeps the depth that a recursion can reach.
enum { MAX_CALLER_GROWTH = 1500, MAX_RECURSIVE_GROWTH = 250 };

typedef struct {
    IrFunction *function;
    IrValue *call;
    IrValue **values; // the copies, by the callee's ids
    IrBlock **blocks;
} Inliner;

static bool can_move(const IrValue *value, const IrFunction *callee, const IrFunction *caller) {
    switch (value->op) {
    case IR_PLACE:
    case IR_SAVE_REGISTERS: return false;
    case IR_CALL:
        return !callee->is_runtime || (!callee->has_split_doubles && (value->block->is_cold || callee->results.count));
    case IR_SYSTEM_CALL: return caller->is_runtime;
    // The runtime's stores name no region: they would hide all that is known of the user's memory.
    case IR_STORE: return caller->is_runtime || !callee->is_runtime;
    default: return true;
    }
}

static bool is_worth_inlining(const IrFunction *callee, const IrFunction *caller) {
    uint32_t limit = callee->is_runtime ? MAX_RUNTIME_SIZE : callee == caller ? MAX_RECURSIVE_SIZE : MAX_USER_SIZE;
    uint32_t size = 0;
    uint32_t whole_size = 0;
    bool returns = false;
    for (uint32_t i = 0; i < callee->blocks.count; i++) {
        const IrBlock *block = callee->blocks.items[i];
        FOR_EACH_VALUE (value, block) {
            size += !block->is_cold && value->op != IR_PARAMETER && value->op != IR_PHI && value->op != IR_JUMP;
            // A chain of the runtime's calls is long, and inlining each of them saves little.
            size += callee->is_runtime && !block->is_cold && value->op == IR_CALL ? RUNTIME_CALL_SIZE : 0;
            returns |= value->op == IR_RETURN;
            if (size > limit || ++whole_size > MAX_WHOLE_SIZE || !can_move(value, callee, caller))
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
            // The user's code keeps its own lines, so that a fault is reported where it was written.
            if (inliner->call->callee->is_runtime || value->position == IR_NO_POSITION)
                inliner->values[value->id]->position = inliner->call->position;
            ir_append(copy, inliner->values[value->id]);
        }
    }
}

static void connect_copy(const Inliner *inliner, const IrBlock *block) {
    IrBlock *copy = inliner->blocks[block->id];
    FOR_EACH_VALUE (value, copy)
        for (uint32_t i = 0; i < value->argument_count; i++)
            value->arguments[i] = image_of(inliner, value->arguments[i]);
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        ir_connect(inliner->function, inliner->blocks[from->id], ir_successor_index(from, block), copy);
    }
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

// Adds copies of the blocks of `callee` to the end of `function->blocks`. Returns the block where the caller goes on,
// which is not listed yet. The pass ends with ir_apply_replacements.
static IrBlock *inline_call(IrFunction *function, IrValue *call, const IrFunction *callee, Arena *scratch) {
    Inliner inliner = {function, call, arena_array(scratch, IrValue *, callee->value_count),
                       arena_array(scratch, IrBlock *, callee->block_count)};
    IrBlock *before = call->block;
    IrBlock *after = ir_block_new(function, NULL);
    for (uint32_t i = 0; i < callee->blocks.count; i++)
        copy_block(&inliner, callee->blocks.items[i]);
    for (uint32_t i = 0; i < callee->blocks.count; i++) {
        IrBlock *copy = inliner.blocks[callee->blocks.items[i]->id];
        connect_copy(&inliner, callee->blocks.items[i]);
        if (copy->last->op == IR_RETURN)
            ir_connect(function, copy, 0, after);
        vector_push(function->module->arena, &function->blocks, copy);
    }
    move_rest_of_block(&inliner, after);
    ir_append(before, ir_value_new(function, IR_JUMP, IR_VOID, 0));
    ir_connect(function, before, 0, inliner.blocks[callee->blocks.items[0]->id]);
    return after;
}

// A function that takes in its own body needs it as it was before.
static const IrFunction *snapshot(const IrFunction *function, Arena *scratch) {
    IrFunction *copy = arena_new(scratch, IrFunction);
    *copy = (IrFunction){.module = function->module};
    Inliner inliner = {copy, NULL, arena_array(scratch, IrValue *, function->value_count),
                       arena_array(scratch, IrBlock *, function->block_count)};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        IrBlock *image = inliner.blocks[block->id] = ir_block_new(copy, block->role);
        image->is_cold = block->is_cold;
        vector_push(scratch, &copy->blocks, image);
        FOR_EACH_VALUE (value, block) {
            inliner.values[value->id] = ir_value_copy(copy, value);
            ir_append(image, inliner.values[value->id]);
        }
    }
    for (uint32_t i = 0; i < function->blocks.count; i++)
        connect_copy(&inliner, function->blocks.items[i]);
    return copy;
}

typedef struct {
    IrFunction *function;
    Arena *scratch;
    const IrFunction *own_body; // null unless it is to be inlined
    uint32_t value_limit;
    bool takes_requests; // of the runtime's functions that ask for it
} Caller;

// The body to put in the place of a value, or null.
static const IrFunction *body_for(const Caller *caller, const IrValue *value) {
    const IrFunction *function = caller->function;
    if (value->op != IR_CALL || value->callee->is_sliced || !has_same_types(value))
        return NULL;
    if (!function->is_runtime && (function->value_count > caller->value_limit || !can_grow(function->module)))
        return NULL;
    if (value->callee->asks_inlining)
        return caller->takes_requests ? value->callee : NULL;
    if (caller->takes_requests && !function->is_runtime)
        return NULL;
    if (value->callee == function)
        return caller->own_body;
    return !value->callee->is_recursive && is_worth_inlining(value->callee, function) ? value->callee : NULL;
}

// Returns the block where the caller goes on, or null when there was nothing to inline.
static IrBlock *inline_first_call(const Caller *caller, const IrBlock *block) {
    IrFunction *function = caller->function;
    FOR_EACH_VALUE (value, block) {
        const IrFunction *body = body_for(caller, value);
        if (!body)
            continue;
        uint32_t count_before = function->value_count;
        IrBlock *after = inline_call(function, value, body, caller->scratch);
        if (!function->is_runtime)
            function->module->growth += function->value_count - count_before;
        return after;
    }
    return NULL;
}

static bool inline_in_hot_blocks(IrFunction *function, bool takes_requests, Arena *scratch) {
    if (!function->is_runtime && !can_grow(function->module))
        return false;
    uint32_t room = function->is_recursive ? MAX_RECURSIVE_GROWTH : MAX_CALLER_GROWTH;
    Caller caller = {function, scratch, NULL, function->value_count + room, takes_requests};
    if (function->is_recursive && takes_requests == function->is_runtime && is_worth_inlining(function, function))
        caller.own_body = snapshot(function, scratch);
    bool everywhere = function->is_runtime || function->runs_often;
    IrFlow flow = everywhere ? (IrFlow){0} : ir_flow_loops(function, scratch);
    IrBlocks blocks = function->blocks;
    function->blocks = (IrBlocks){0};
    for (uint32_t i = 0; i < blocks.count; i++) {
        IrBlock *block = blocks.items[i];
        bool is_hot = function->is_runtime || (!block->is_cold && (everywhere || ir_loop_depth(&flow, block)));
        while (block) {
            vector_push(function->module->arena, &function->blocks, block);
            block = is_hot ? inline_first_call(&caller, block) : NULL;
        }
    }
    if (function->blocks.count == blocks.count)
        return false;
    ir_apply_replacements(function);
    return true;
}

bool inline_calls(IrFunction *function, Arena *scratch) {
    return inline_in_hot_blocks(function, function->is_runtime, scratch);
}

static bool has_request(const IrFunction *function) {
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (value->op == IR_CALL && value->callee->asks_inlining)
                return true;
    return false;
}

bool inline_requests(IrFunction *function, Arena *scratch) {
    return !function->is_runtime && can_grow(function->module) && has_request(function) &&
           inline_in_hot_blocks(function, true, scratch);
}
