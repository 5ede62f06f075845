// Moves what is the same on every turn of a loop to the block before it.
#include "opt/memory.h"
#include "opt/passes.h"

// Each value that leaves a loop holds a register all through it.
enum { MAX_HOISTED_FROM_LOOP = 10 };

typedef struct {
    IrFlow flow;
    const MemoryClasses *written; // by loop index
    uint32_t *hoisted;            // by loop index
} Hoister;

// The loop might never have come to it, so it must be harmless without the checks that guard it.
static bool can_run_early(const Hoister *hoister, const IrLoop *loop, const IrValue *value) {
    switch (value->op) {
    case IR_LOAD:
        if (hoister->written[loop->index] >> memory_class(value) & 1)
            return false;
        return value->block == loop->header || value->access.region == IR_REGION_GLOBAL ||
               (value->access.region == IR_REGION_IMMUTABLE && value->access.is_never_null);
    case IR_DIVIDE:
    case IR_REMAINDER:
    case IR_DIVIDE_UNSIGNED:
    case IR_REMAINDER_UNSIGNED:
        return value->block == loop->header ||
               (value->arguments[1]->op == IR_CONSTANT && !ir_is_integer(value->arguments[1], 0));
    // A comparison stays with its branch, which makes it for free.
    default: return ir_op_has(value->op, IR_IS_PURE) && !ir_compares_integers(value);
    }
}

static bool is_invariant(const Hoister *hoister, const IrLoop *loop, const IrValue *value) {
    for (uint32_t i = 0; i < value->argument_count; i++) {
        const IrBlock *home = value->arguments[i]->block;
        if (home && ir_dominates(&hoister->flow, loop->header, home))
            return false;
    }
    return true;
}

static bool hoist(Hoister *hoister, IrValue *value) {
    const IrBlock *home = value->block;
    for (const IrLoop *loop = hoister->flow.blocks[home->id].loop; loop && loop->preheader; loop = loop->parent) {
        if (hoister->hoisted[loop->index] == MAX_HOISTED_FROM_LOOP || !can_run_early(hoister, loop, value) ||
            !is_invariant(hoister, loop, value))
            break;
        hoister->hoisted[loop->index]++;
        ir_remove(value);
        ir_insert_before(loop->preheader->last, value);
    }
    return value->block != home;
}

bool hoist_invariants(IrFunction *function, Arena *scratch) {
    Hoister hoister = {.flow = ir_flow_loops(function, scratch)};
    hoister.written = memory_written_in_loops(&hoister.flow, scratch);
    hoister.hoisted = arena_array(scratch, uint32_t, hoister.flow.loops.count);
    bool changed = false;
    for (uint32_t i = 0; i < hoister.flow.count; i++) {
        const IrBlock *block = hoister.flow.order[i];
        if (!block->is_cold && hoister.flow.blocks[block->id].loop)
            FOR_EACH_VALUE (value, block)
                changed |= hoist(&hoister, value);
    }
    return changed;
}
