// Where a huge function is cut into slices (see slices.h), and which of its values cross the cuts. It lives in an arena
// that outlasts the passes.
#ifndef CEIBA_OPT_CUTS_H
#define CEIBA_OPT_CUTS_H

#include "ir/edges.h"

// A slice is entered only at its start. It holds the whole of each loop that it touches, unless that is huge too.
typedef struct {
    IrValue *start;
    bool heads_loop, is_in_loop; // of those that are cut
} Cut;

typedef struct {
    VECTOR(Cut) list;     // one for each slice, in order
    uint32_t *places;     // by block id: its index among the function's blocks
    IrEdgeIndices *edges; // by block id
    uint32_t *slices;     // by value id: the slice that holds it
    bool *is_exported;    // by value id: a later slice uses it
} Cuts;

// A slice has about `size` instructions, unless its loops or the jumps into it decide otherwise.
Cuts find_cuts(const IrFunction *function, uint32_t size, Arena *arena);

#endif
