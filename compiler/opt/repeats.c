// After a failed check the program goes on, so the paths join, and the next statement makes the same check again.
// An edge that has already been through the test is given its own way round it.
#include "ir/edges.h"
#include "ir/fold.h"
#include "opt/duplicate.h"
#include "opt/intervals.h"
#include "opt/passes.h"

enum { MAX_COPIED_INSTRUCTIONS = 3, MAX_EDGES = 8, MAX_BLOCKS_SEARCHED = 12, UNDECIDED = -1 };

static bool same_operand(const IrValue *a, const IrValue *b) {
    return a && b ? ir_same_value(a, b) : a == b;
}

// The successor that `block` must choose after the edge, if the edge comes from the same test.
static int successor_after(const IrBlock *block, const IrBlock *from, const IrBlock *to) {
    Relation shown = relation_on_edge(from, to);
    for (int s = 0; shown.left && s < 2; s++) {
        Relation needed = relation_on_edge(block, block->successors[s]);
        if (needed.op == shown.op && same_operand(needed.left, shown.left) && same_operand(needed.right, shown.right))
            return s;
    }
    return UNDECIDED;
}

static int known_successor(const IrFlow *flow, const IrBlock *block, const IrBlock *from) {
    int successor = successor_after(block, from, block);
    const IrBlock *fork = flow->blocks[block->id].dominator;
    for (int i = 0; successor == UNDECIDED && from != fork && i < MAX_BLOCKS_SEARCHED; i++) {
        if (from->predecessors.count == 1)
            successor = successor_after(block, from->predecessors.items[0], from);
        from = flow->blocks[from->id].dominator;
    }
    return successor;
}

static bool is_check_after_join(const IrBlock *block) {
    return block->predecessors.count > 1 && block->predecessors.count <= MAX_EDGES && !block->is_cold &&
           ir_branches_to_cold(block) && is_short_block(block, MAX_COPIED_INSTRUCTIONS);
}

static bool is_header(const IrFlow *flow, const IrBlock *block) {
    for (uint32_t i = 0; i < block->predecessors.count; i++)
        if (ir_dominates(flow, block, block->predecessors.items[i]))
            return true;
    return false;
}

bool skip_repeated_checks(IrFunction *function, Arena *scratch) {
    typedef struct {
        const IrBlock *block;
        uint32_t predecessor;
        int successor;
    } Shortcut;
    VECTOR(Shortcut) shortcuts = {0};
    IrFlow flow = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        if (!is_check_after_join(block))
            continue;
        if (!flow.count)
            flow = ir_flow_dominators(function, scratch);
        if (is_header(&flow, block))
            continue;
        for (uint32_t i = 0; i < block->predecessors.count; i++) {
            int successor = known_successor(&flow, block, block->predecessors.items[i]);
            if (successor != UNDECIDED)
                vector_push(scratch, &shortcuts, (Shortcut){block, i, successor});
        }
    }
    Duplicator duplicator = {.function = function, .scratch = scratch};
    for (uint32_t i = 0; i < shortcuts.count; i++) {
        Shortcut shortcut = shortcuts.items[i];
        ir_settle_branch(duplicate_for_edge(&duplicator, shortcut.block, shortcut.predecessor), shortcut.successor);
    }
    return duplicator_finish(&duplicator);
}
