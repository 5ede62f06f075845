// The shape of a function's control flow: the order of its blocks, their dominators and their loops.
// An IrFlow lives in a scratch arena, and describes the function as it was when it was analysed.
#ifndef CEIBA_IR_FLOW_H
#define CEIBA_IR_FLOW_H

#include "ir/ir.h"

typedef struct IrLoop IrLoop;

// Every cycle in the IR is a natural loop: it is entered only through its header.
struct IrLoop {
    IrBlock *header;
    IrBlock *preheader; // the only way in, if there is just one and it ends in a jump
    IrLoop *parent;
    uint32_t index; // in IrFlow.loops
    uint32_t depth; // 1 for an outermost loop
};

typedef struct {
    bool is_reachable;
    uint32_t order;      // its index in IrFlow.order
    IrBlock *dominator;  // the immediate one; null for the entry
    uint32_t depth;      // in the dominator tree; 0 for the entry
    uint32_t tree_index; // in IrFlow.tree
    uint32_t tree_size;  // the blocks that it dominates, itself included; they follow it in IrFlow.tree
    IrLoop *loop;        // the innermost one around it, or null
} IrBlockFlow;

typedef struct {
    uint32_t count;         // of reachable blocks
    IrBlock **order;        // reverse postorder: a block comes before its successors, except where a loop goes back
    IrBlock **tree;         // the dominator tree in preorder; the children of a block are in reverse postorder
    IrBlockFlow *blocks;    // by block id
    VECTOR(IrLoop *) loops; // an inner loop comes before the loop around it
} IrFlow;

// Each fills `order`, and what its name says. Finding loops takes the dominators, so they come too if there is a loop.
IrFlow ir_flow_order(const IrFunction *function, Arena *scratch);
IrFlow ir_flow_dominators(const IrFunction *function, Arena *scratch);
IrFlow ir_flow_loops(const IrFunction *function, Arena *scratch);
IrFlow ir_flow_dominators_and_loops(const IrFunction *function, Arena *scratch);

// Both blocks are reachable. A block dominates itself.
static inline bool ir_dominates(const IrFlow *flow, const IrBlock *above, const IrBlock *below) {
    const IrBlockFlow *top = &flow->blocks[above->id];
    uint32_t index = flow->blocks[below->id].tree_index;
    return top->tree_index <= index && index < top->tree_index + top->tree_size;
}

static inline uint32_t ir_loop_depth(const IrFlow *flow, const IrBlock *block) {
    const IrLoop *loop = flow->blocks[block->id].loop;
    return loop ? loop->depth : 0;
}

bool ir_loop_contains(const IrFlow *flow, const IrLoop *loop, const IrBlock *block);

#endif
