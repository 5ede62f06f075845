// A flag that goes round a loop is tested at the top of each turn and set again further down. On the path where the
// test has passed it is still 1, so it can stand in for the constant, and then setting it costs nothing.
#include "riscv/selector.h"

enum { FURTHEST_TEST = 24, DEEPEST_PHI = 4, MOST_PHI_ARGUMENTS = 4 };

typedef struct {
    const IrValue *phis[DEEPEST_PHI];
    uint32_t count;
} Trail;

// `trail` has the phis that are being looked into: a cycle of them brings in no other value.
static bool is_zero_or_one(const IrValue *value, Trail trail) {
    for (uint32_t i = 0; i < trail.count; i++)
        if (trail.phis[i] == value)
            return true;
    if (value->op != IR_PHI)
        return ir_is_integer(value, 0) || ir_is_integer(value, 1);
    if (trail.count == DEEPEST_PHI || value->argument_count > MOST_PHI_ARGUMENTS)
        return false;
    trail.phis[trail.count++] = value;
    for (uint32_t i = 0; i < value->argument_count; i++)
        if (!is_zero_or_one(value->arguments[i], trail))
            return false;
    return true;
}

static bool feeds(const IrValue *phi, const IrValue *flag) {
    for (uint32_t i = 0; i < flag->argument_count && i < MOST_PHI_ARGUMENTS; i++)
        if (flag->arguments[i] == phi)
            return true;
    return phi == flag;
}

const IrValue *cheapest_argument(const Selector *selector, const IrValue *phi, uint32_t edge) {
    const IrValue *argument = phi->arguments[edge];
    if (!ir_is_integer(argument, 1) || !can_hoist(selector) || selector->block->loop->has_call)
        return argument;
    const IrBlock *block = selector->block->source;
    for (int steps = 0; steps < FURTHEST_TEST && block->predecessors.count == 1; steps++) {
        const IrBlock *before = block->predecessors.items[0];
        const IrValue *flag = before->last->op == IR_BRANCH ? before->last->arguments[0] : NULL;
        if (flag && before->successors[0] == block && flag->op == IR_PHI && feeds(phi, flag) &&
            is_zero_or_one(flag, (Trail){0}))
            return flag;
        block = before;
    }
    return argument;
}
