#include "ir/edges.h"

#include <string.h>

IrEdgeIndices *ir_edge_indices(const IrFunction *function, Arena *scratch) {
    IrEdgeIndices *indices = arena_array(scratch, IrEdgeIndices, function->block_count);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        ir_fetch_ahead(block);
        for (uint32_t i = 0; i < block->predecessors.count; i++) {
            const IrBlock *from = block->predecessors.items[i];
            indices[from->id].predecessor[ir_successor_index(from, block)] = i;
        }
    }
    return indices;
}

IrBlock *ir_split_edge(IrFunction *function, IrBlock *to, uint32_t predecessor) {
    IrBlock *from = to->predecessors.items[predecessor];
    IrBlock *middle = ir_block_new(function, NULL);
    IrValue *jump = ir_value_new(function, IR_JUMP, IR_VOID, 0);
    jump->position = from->last->position;
    ir_append(middle, jump);
    middle->is_cold = from->is_cold || to->is_cold;
    middle->successors[0] = to;
    to->predecessors.items[predecessor] = middle;
    ir_connect(function, from, ir_successor_index(from, to), middle);
    return middle;
}

void ir_make_room_in_phi(IrFunction *function, IrValue *phi, uint32_t added) {
    IrValue **arguments = arena_array(function->module->arena, IrValue *, phi->argument_count + added);
    memcpy(arguments, phi->arguments, phi->argument_count * sizeof *arguments);
    phi->arguments = arguments;
}

void ir_settle_branch(IrBlock *block, int successor) {
    block->last->op = IR_JUMP;
    block->last->argument_count = 0;
    block->successors[0] = block->successors[successor];
    block->successors[1] = NULL;
}

void ir_rename_predecessors(IrFunction *function, IrBlock *const *moved_to) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrBlocks *predecessors = &function->blocks.items[b]->predecessors;
        ir_fetch_ahead(predecessors);
        for (uint32_t i = 0; i < predecessors->count; i++)
            if (moved_to[predecessors->items[i]->id])
                predecessors->items[i] = moved_to[predecessors->items[i]->id];
    }
}

typedef enum { NOT_MET, PASSED_UNREACHED, REACHED } Reach;

// One sweep in the order of the blocks, going back only for those that it passed before anything led to them.
static uint8_t *find_reached(const IrFunction *function, Arena *scratch) {
    uint8_t *reach = arena_array(scratch, uint8_t, function->block_count);
    IrBlocks late = {0};
    reach[function->blocks.items[0]->id] = REACHED;
    for (uint32_t i = 0; i < function->blocks.count || late.count;) {
        const IrBlock *block = late.count ? vector_pop(&late) : function->blocks.items[i++];
        ir_fetch_ahead(block);
        if (reach[block->id] != REACHED) {
            reach[block->id] = PASSED_UNREACHED;
            continue;
        }
        for (int s = 0; s < 2; s++) {
            IrBlock *to = block->successors[s];
            if (to && reach[to->id] == PASSED_UNREACHED)
                vector_push(scratch, &late, to);
            if (to)
                reach[to->id] = REACHED;
        }
    }
    return reach;
}

static void drop_untaken_edges(const uint8_t *reach, IrBlock *block) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        IrBlock *from = block->predecessors.items[i];
        if (reach[from->id] != REACHED || (from->successors[0] != block && from->successors[1] != block))
            continue;
        block->predecessors.items[kept] = from;
        for (IrValue *phi = block->first; kept != i && phi->op == IR_PHI; phi = phi->next)
            phi->arguments[kept] = phi->arguments[i];
        kept++;
    }
    if (kept == block->predecessors.count)
        return;
    block->predecessors.count = kept;
    for (IrValue *phi = block->first; phi->op == IR_PHI; phi = phi->next)
        phi->argument_count = kept;
}

void ir_remove_unreachable(IrFunction *function, Arena *scratch) {
    const uint8_t *reach = find_reached(function, scratch);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        ir_fetch_ahead(block);
        if (reach[block->id] == REACHED) {
            drop_untaken_edges(reach, block);
            function->blocks.items[kept++] = block;
        }
    }
    function->blocks.count = kept;
}
