// Loop rotation: `while (test) body` becomes `if (test) do body while (test)`, which saves a jump on every turn.
#include "opt/duplicate.h"
#include "opt/passes.h"

enum { MAX_COPIED_INSTRUCTIONS = 8 };

static bool is_exit(const IrFlow *flow, const IrLoop *loop, const IrBlock *block) {
    return block && !block->is_cold && !ir_loop_contains(flow, loop, block);
}

static bool tests_at_top(const IrFlow *flow, const IrLoop *loop) {
    const IrBlock *header = loop->header;
    if (header->last->op != IR_BRANCH || header->is_cold || ir_is_range_test(header->last->arguments[0]))
        return false;
    int exit = is_exit(flow, loop, header->successors[0]) ? 0 : 1;
    return is_exit(flow, loop, header->successors[exit]) && header->successors[1 - exit]->predecessors.count == 1;
}

static bool tests_at_bottom(const IrFlow *flow, const IrLoop *loop) {
    const IrBlocks *predecessors = &loop->header->predecessors;
    for (uint32_t i = 0; i < predecessors->count; i++) {
        const IrBlock *from = predecessors->items[i];
        if (ir_loop_contains(flow, loop, from) &&
            (is_exit(flow, loop, from->successors[0]) || is_exit(flow, loop, from->successors[1])))
            return true;
    }
    return false;
}

bool rotate_loops(IrFunction *function, Arena *scratch) {
    IrFlow flow = ir_flow_loops(function, scratch);
    VECTOR(const IrLoop *) chosen = {0};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        const IrLoop *loop = flow.blocks[block->id].loop;
        if (loop && loop->header == block && loop->preheader && is_short_block(block, MAX_COPIED_INSTRUCTIONS) &&
            tests_at_top(&flow, loop) && !tests_at_bottom(&flow, loop))
            vector_push(scratch, &chosen, loop);
    }
    Duplicator duplicator = {.function = function, .scratch = scratch};
    for (uint32_t i = 0; i < chosen.count; i++) {
        const IrLoop *loop = chosen.items[i];
        uint32_t entry = 0;
        while (loop->header->predecessors.items[entry] != loop->preheader)
            entry++;
        duplicate_for_edge(&duplicator, loop->header, entry);
    }
    return duplicator_finish(&duplicator);
}
