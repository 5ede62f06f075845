// Replaces each phi that can only give one value by that value.
#include "ir/fold.h"
#include "opt/passes.h"

// Removing a phi can make others trivial. Sweeping forwards and backwards by turns finds them in two or three rounds;
// the limit keeps a contrived program from taking a round for each.
enum { MAX_ROUNDS = 8 };

static IrValue *only_value(const IrValue *phi) {
    IrValue *only = NULL;
    for (uint32_t i = 0; i < phi->argument_count; i++) {
        IrValue *argument = ir_resolve(phi->arguments[i]);
        if (argument == phi)
            continue;
        if (only && !ir_same_value(only, argument))
            return NULL;
        only = argument;
    }
    return only;
}

bool remove_trivial_phis(IrFunction *function, Arena *scratch) {
    VECTOR(IrValue *) phis = {0};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        FOR_EACH_VALUE (value, function->blocks.items[i]) {
            if (value->op != IR_PHI)
                break;
            vector_push(scratch, &phis, value);
        }
    }

    bool changed = false;
    bool progress = true;
    for (int round = 0; progress && round < MAX_ROUNDS; round++) {
        progress = false;
        for (uint32_t i = 0; i < phis.count; i++) {
            IrValue *phi = phis.items[round % 2 ? phis.count - 1 - i : i];
            IrValue *only = phi->block ? only_value(phi) : NULL;
            if (only) {
                ir_replace(phi, only);
                changed = progress = true;
            }
        }
    }
    if (changed)
        ir_apply_replacements(function);
    return changed;
}
