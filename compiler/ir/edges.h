// The edits that change a function's control flow. An edge is named by its target and its index among the
// predecessors, so that none has to search.
#ifndef CEIBA_IR_EDGES_H
#define CEIBA_IR_EDGES_H

#include "ir/ir.h"

typedef struct {
    uint32_t predecessor[2]; // by successor
} IrEdgeIndices;

// By block id: where the block is listed among the predecessors of each of its successors.
IrEdgeIndices *ir_edge_indices(const IrFunction *function, Arena *scratch);

// Puts a block that only jumps on the edge. Phis keep their arguments. The caller adds it to `function->blocks`.
IrBlock *ir_split_edge(IrFunction *function, IrBlock *to, uint32_t predecessor);

// For the arguments of more predecessors. The caller adds them, and counts them.
void ir_make_room_in_phi(IrFunction *function, IrValue *phi, uint32_t added);

// Turns the branch that ends `block` into a jump to one of its successors. The other one still lists `block` as a
// predecessor, until ir_remove_unreachable.
void ir_settle_branch(IrBlock *block, int successor);

// After terminators have moved between blocks: `moved_to`, by block id, has the new home of each one that did.
void ir_rename_predecessors(IrFunction *function, IrBlock *const *moved_to);

// Removes the blocks that cannot run, and every edge that is no longer taken, with its phi arguments.
void ir_remove_unreachable(IrFunction *function, Arena *scratch);

#endif
