// Gives an edge its own copy of the block that it leads to, and mends SSA form afterwards. Jump threading, loop
// rotation and loop versioning are made of this. It lives in a scratch arena.
#ifndef CEIBA_OPT_DUPLICATE_H
#define CEIBA_OPT_DUPLICATE_H

#include "ir/edges.h"
#include "ir/flow.h"

typedef struct {
    const IrBlock *original;
    IrBlock *copy;
    const IrBlock *first_successor; // of the original, when it was copied
} BlockCopy;

// Set the first two fields and leave the rest zero.
typedef struct {
    IrFunction *function;
    Arena *scratch;
    VECTOR(BlockCopy) copies;
    IrEdgeIndices *edges;
    IrValue **images;                  // by the id of an original value: its latest copy
    VECTOR(const IrValue *) originals; // of the copied values, whose ids follow each other...
    uint32_t first_copy_id;            // ...from this one
    uint32_t first_block_id;           // the same, for the copied blocks
} Duplicator;

// Take the blocks in the function's order, and make no other values meanwhile. The caller may settle the branch of
// the copy that this returns.
IrBlock *duplicate_for_edge(Duplicator *duplicator, const IrBlock *block, uint32_t predecessor);

typedef struct {
    IrBlocks blocks; // the header first
    IrBlock *entry;  // its jump will lead to the copy; it has a phi for each of the header's, to start that from
} LoopCopy;

// Makes a cold copy of each of these loops, which have one way in. Call it once, in place of duplicate_for_edge.
void duplicate_loops(Duplicator *duplicator, const LoopCopy *loops, uint32_t count);

// Makes a cold copy of each block that `is_chosen` marks, by id; none may head a loop. The edges from cold blocks, and
// from the other copies, lead to it. Call it once, in place of duplicate_for_edge.
void duplicate_for_cold_edges(Duplicator *duplicator, const bool *is_chosen);

// Makes the function valid again. Returns whether anything was copied.
bool duplicator_finish(Duplicator *duplicator);

// Whether a block has at most `limit` instructions, apart from its phis and its terminator.
bool is_short_block(const IrBlock *block, uint32_t limit);

#endif
