// Tidies the control flow: leads edges past the blocks that only jump, and joins a block to its only successor when
// nothing else goes there.
#include "ir/edges.h"
#include "opt/passes.h"

// An edge into a block with phis stands for the copies that they need, so its block is not really empty.
static bool is_detour(const IrBlock *block) {
    return block->first == block->last && ir_successor_count(block) == 1 && block->successors[0] != block &&
           block->successors[0]->first->op != IR_PHI;
}

static bool skip_detours(IrFunction *function, IrBlock *block) {
    bool changed = false;
    for (int i = 0; i < ir_successor_count(block); i++) {
        const IrBlock *detour = block->successors[i];
        if (!is_detour(detour) || detour->successors[0] == block || is_detour(detour->successors[0]))
            continue;
        IrBlock *target = detour->successors[0];
        if (target == block->successors[1 - i])
            ir_settle_branch(block, 1 - i);
        else
            ir_connect(function, block, i, target);
        changed = true;
    }
    return changed;
}

static void absorb_successor(IrBlock *block) {
    IrBlock *next = block->successors[0];
    ir_remove(block->last);
    FOR_EACH_VALUE (value, next) {
        if (value->op == IR_PHI) {
            ir_replace(value, value->arguments[0]);
        } else {
            ir_remove(value);
            ir_append(block, value);
        }
    }
    block->successors[0] = next->successors[0];
    block->successors[1] = next->successors[1];
}

static bool join_chains(IrFunction *function, Arena *scratch) {
    IrBlock **absorbed_by = arena_array(scratch, IrBlock *, function->block_count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        ir_fetch_ahead(block);
        if (absorbed_by[block->id])
            continue;
        while (ir_successor_count(block) == 1 && block->successors[0]->predecessors.count == 1) {
            absorbed_by[block->successors[0]->id] = block;
            absorb_successor(block);
        }
        function->blocks.items[kept++] = block;
    }
    if (kept == function->blocks.count)
        return false;
    function->blocks.count = kept;
    ir_rename_predecessors(function, absorbed_by);
    ir_apply_replacements(function);
    return true;
}

bool merge_blocks(IrFunction *function, Arena *scratch) {
    bool changed = join_chains(function, scratch);
    // Going backwards, a chain of detours is already short when its first one is met.
    bool skipped = false;
    for (uint32_t i = function->blocks.count; i-- > 0;)
        skipped |= skip_detours(function, function->blocks.items[i]);
    if (skipped) {
        ir_remove_unreachable(function, scratch);
        join_chains(function, scratch);
    }
    return changed || skipped;
}
