// Which registers are taken at each moment of a routine. Both operations take logarithmic time, however long the range.
// It lives in the arena that it was made in.
#ifndef CEIBA_RISCV_OCCUPANCY_H
#define CEIBA_RISCV_OCCUPANCY_H

#include "riscv/routine.h"

// A segment tree: node 1 covers every moment, nodes 2n and 2n + 1 the halves of node n, and a leaf one moment.
typedef struct {
    uint32_t first_leaf;
    RegisterSet *throughout; // taken for the whole of the node, and so of all below it
    RegisterSet *somewhere;  // taken at this node or at one below it
} Occupancy;

Occupancy occupancy_new(Arena *arena, Moment moment_count);
void occupancy_take(Occupancy *occupancy, Range range, RegisterSet registers);

// The registers that are taken at any moment of the range.
RegisterSet occupancy_during(const Occupancy *occupancy, Range range);

#endif
