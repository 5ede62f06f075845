// Turns a function's calls of itself in last place into a loop. The loop counts its turns, so that an endless
// recursion still ends in a stack overflow.
#include "ir/edges.h"
#include "opt/passes.h"

// More frames than the largest stack holds.
enum { MAX_TURNS = 1 << 22 };

static bool is_result(const IrValue *value, const IrValue *call, uint32_t index) {
    return index == 0 ? value == call : value->op == IR_RESULT && value->arguments[0] == call && value->index == index;
}

// The call of the function itself whose results the block only returns, or null.
static IrValue *last_call(const IrFunction *function, const IrBlock *block, const IrEdgeIndices *edges) {
    IrValue *call = block->last->previous;
    while (call && call->op == IR_RESULT)
        call = call->previous;
    if (!call || call->op != IR_CALL || call->callee != function || block->is_cold)
        return NULL;
    const IrValue *end = block->last->op == IR_JUMP ? block->successors[0]->last : block->last;
    if (end->op != IR_RETURN || (end->block != block && end->previous && end->previous->op != IR_PHI))
        return NULL;
    for (uint32_t i = 0; i < end->argument_count; i++) {
        const IrValue *given = end->arguments[i];
        if (given->op == IR_PHI && given->block == end->block && end->block != block)
            given = given->arguments[edges[block->id].predecessor[0]];
        if (!is_result(given, call, i))
            return NULL;
    }
    return call;
}

static IrValue *add(IrBlock *block, IrValue *value, uint32_t position) {
    value->position = position;
    ir_append(block, value);
    return value;
}

static void jump(IrFunction *function, IrBlock *from, IrBlock *to, uint32_t position) {
    add(from, ir_value_new(function, IR_JUMP, IR_VOID, 0), position);
    ir_connect(function, from, 0, to);
}

// The old entry becomes the header of the loop, and its parameters phis. Gives the new entry.
static IrBlock *open_loop(IrFunction *function, IrBlock *header, uint32_t edge_count) {
    IrBlock *entry = ir_block_new(function, NULL);
    for (IrValue *phi = header->first; phi->op == IR_PARAMETER; phi = phi->next) {
        IrValue *parameter = add(entry, ir_value_copy(function, phi), phi->position);
        phi->op = IR_PHI;
        phi->argument_count = edge_count;
        phi->arguments = arena_array(function->module->arena, IrValue *, edge_count);
        phi->arguments[0] = parameter;
    }
    IrValue *turns = ir_value_new(function, IR_PHI, IR_I32, edge_count);
    turns->arguments[0] = ir_integer(function, MAX_TURNS);
    ir_prepend(header, turns);
    header->role = "again";
    jump(function, entry, header, function->position);
    return entry;
}

// Gives the new block that reports the overflow.
static IrBlock *loop_back(IrFunction *function, IrValue *call, IrBlock *header) {
    IrBlock *block = call->block;
    while (block->last != call)
        ir_remove(block->last);
    ir_remove(call);
    IrValue *turns = header->first;
    IrValue *left = add(block, ir_operation(function, IR_ADD, IR_I32, turns, ir_integer(function, -1)), call->position);
    add(block, ir_operation(function, IR_BRANCH, IR_VOID, left, NULL), call->position);

    IrBlock *overflow = ir_block_new(function, "too_deep");
    overflow->is_cold = true;
    IrValue *report = add(overflow, ir_value_new(function, IR_CALL, IR_VOID, 0), function->position);
    report->callee = function->module->link(function->module->link_context, STACK_OVERFLOW_FUNCTION);

    uint32_t edge = header->predecessors.count;
    for (IrValue *phi = turns; phi->op == IR_PHI; phi = phi->next)
        phi->arguments[edge] = phi->arguments[edge + 1] =
            phi == turns ? left : call->arguments[phi->arguments[0]->index];
    ir_connect(function, block, 0, header);
    ir_connect(function, block, 1, overflow);
    jump(function, overflow, header, call->position);
    return overflow;
}

// Counts the calls of the function itself, or else those of any of the user's.
static uint32_t count_calls(const IrFunction *function, bool of_itself) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            count += value->op == IR_CALL && (of_itself ? value->callee == function : !value->callee->is_runtime);
    return count;
}

bool loop_last_calls(IrFunction *function, Arena *scratch) {
    if (!function->is_recursive || !function->module->link)
        return false;
    const IrEdgeIndices *edges = ir_edge_indices(function, scratch);
    IrBlocks blocks = function->blocks;
    IrValue **calls = arena_array(scratch, IrValue *, blocks.count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < blocks.count; i++) {
        calls[i] = last_call(function, blocks.items[i], edges);
        count += calls[i] != NULL;
    }
    // Where another call of itself stays, the registers that the loop holds across it cost more than the loop saves.
    if (!count || count < count_calls(function, true))
        return false;
    Arena *arena = function->module->arena;
    IrBlock *header = blocks.items[0];
    IrBlock *entry = open_loop(function, header, 1 + 2 * count);
    function->blocks = (IrBlocks){0};
    vector_push(arena, &function->blocks, entry);
    for (uint32_t i = 0; i < blocks.count; i++) {
        vector_push(arena, &function->blocks, blocks.items[i]);
        if (calls[i])
            vector_push(arena, &function->blocks, loop_back(function, calls[i], header));
    }
    ir_remove_unreachable(function, scratch);
    function->is_recursive = count_calls(function, false) > 0;
    return true;
}
