// Jump threading. When a block branches on a phi, a predecessor that gives the phi a constant already knows the way,
// and goes straight there. So the code after a check that passed does not test the flag that the check has just set.
#include "ir/edges.h"
#include "ir/fold.h"
#include "opt/duplicate.h"
#include "opt/passes.h"

enum { MAX_COPIED_INSTRUCTIONS = 2, UNDECIDED = -1 };

static const IrValue *on_edge(const IrValue *value, const IrBlock *block, uint32_t predecessor) {
    return value->op == IR_PHI && value->block == block ? value->arguments[predecessor] : value;
}

static int successor_for_edge(const IrBlock *block, uint32_t predecessor) {
    const IrValue *condition = on_edge(block->last->arguments[0], block, predecessor);
    if (ir_is_constant(condition))
        return ir_is_integer(condition, 0) ? 1 : 0;
    if (condition->block != block || !ir_compares_integers(condition))
        return UNDECIDED;
    const IrValue *left = on_edge(condition->arguments[0], block, predecessor);
    const IrValue *right = on_edge(condition->arguments[1], block, predecessor);
    int32_t holds = 0;
    if (left->op != IR_CONSTANT || right->op != IR_CONSTANT)
        return UNDECIDED;
    ir_fold_integers(condition->op, left->integer, right->integer, &holds);
    return holds ? 0 : 1;
}

bool thread_jumps(IrFunction *function, Arena *scratch) {
    Duplicator duplicator = {.function = function, .scratch = scratch};
    bool *is_passed = arena_array(scratch, bool, function->block_count);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        bool is_candidate = block->first->op == IR_PHI && block->last->op == IR_BRANCH &&
                            is_short_block(block, MAX_COPIED_INSTRUCTIONS);
        // Going round the header of a loop would give the loop a second way in.
        for (uint32_t i = 0; is_candidate && i < block->predecessors.count; i++)
            is_candidate = is_passed[block->predecessors.items[i]->id];
        for (uint32_t i = 0; is_candidate && i < block->predecessors.count; i++) {
            int successor = successor_for_edge(block, i);
            if (successor != UNDECIDED)
                ir_settle_branch(duplicate_for_edge(&duplicator, block, i), successor);
        }
        is_passed[block->id] = true;
    }
    return duplicator_finish(&duplicator);
}
