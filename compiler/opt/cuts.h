// Where a huge function is cut into slices (see slices.h), and which of its values cross the cuts. It lives in an arena
// that outlasts the passes.
#ifndef CEIBA_OPT_CUTS_H
#define CEIBA_OPT_CUTS_H

#include "ir/ir.h"

// A slice is entered only at its start, and holds the whole of each loop that it touches.
typedef struct {
    VECTOR(IrValue *) starts; // of each slice, in order
    uint32_t *places;         // by block id: its index among the function's blocks
    uint32_t *slices;         // by value id: the slice that holds it
    bool *is_exported;        // by value id: a later slice uses it
} Cuts;

// A slice has about `size` instructions, unless its loops or the jumps into it decide otherwise.
Cuts find_cuts(const IrFunction *function, uint32_t size, Arena *arena);

#endif
