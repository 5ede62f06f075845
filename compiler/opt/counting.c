// A loop over a range tests its counter before the step, so that the range may end at the greatest integer, and then
// has to jump back. Stepping first and stopping one past the end, wrapped or not, does the same with a single branch.
#include "ir/flow.h"
#include "ir/fold.h"
#include "opt/passes.h"

static bool step_before_test(IrFunction *function, const IrFlow *flow, const IrBlock *block) {
    const IrValue *test = block->last->op == IR_BRANCH ? block->last->arguments[0] : NULL;
    if (!test || !ir_is_range_test(test))
        return false;
    IrValue *step = block->successors[0]->first;
    IrValue *last = test->arguments[1];
    const IrLoop *loop = flow->blocks[block->id].loop;
    if (!loop || step->op != IR_ADD || step->arguments[0] != test->arguments[0] ||
        !ir_is_integer(step->arguments[1], 1) || (last->block && ir_dominates(flow, loop->header, last->block)) ||
        step->block->predecessors.count != 1)
        return false;
    IrValue *end = ir_fold(function, IR_ADD, IR_I32, last, step->arguments[1]);
    if (!end) {
        end = ir_operation(function, IR_ADD, IR_I32, last, step->arguments[1]);
        end->position = test->position;
        ir_insert_before(flow->blocks[loop->header->id].dominator->last, end);
    }
    ir_remove(step);
    ir_insert_before(block->last, step);
    IrValue *goes_on = ir_operation(function, IR_NOT_EQUAL, IR_I32, step, end);
    goes_on->position = test->position;
    ir_insert_before(block->last, goes_on);
    block->last->arguments[0] = goes_on;
    return true;
}

static bool has_range_test(const IrFunction *function) {
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrValue *last = function->blocks.items[i]->last;
        if (last->op == IR_BRANCH && ir_is_range_test(last->arguments[0]))
            return true;
    }
    return false;
}

bool step_before_testing(IrFunction *function, Arena *scratch) {
    if (!has_range_test(function))
        return false;
    IrFlow flow = ir_flow_loops(function, scratch);
    bool changed = false;
    for (uint32_t i = 0; i < flow.count; i++)
        changed |= step_before_test(function, &flow, flow.order[i]);
    return changed;
}
