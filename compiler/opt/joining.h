// Builds a function again from its optimised slices (see slices.h), in their order. It lives in an arena that outlasts
// the passes.
#ifndef CEIBA_OPT_JOINING_H
#define CEIBA_OPT_JOINING_H

#include "ir/ssa.h"

typedef struct Gate Gate;

typedef struct {
    IrFunction *function;
    Arena *arena;
    IrSsa *ssa;  // passes may copy an IR_EXPORT, so its index is a variable that each copy assigns
    Gate *gates; // by slice
} Joiner;

// What the parameters of a slice stand for, but for the first slice, which has the function's own.
typedef struct {
    uint32_t number;
    bool heads_loop;             // later slices lead back to it
    uint32_t phi_count;          // first come the phis of the block where it starts...
    VECTOR(IrVariable) imported; // ...and then these
} SliceEntry;

// Empties the function.
Joiner joiner_new(IrFunction *function, uint32_t slice_count, Arena *arena);

// Whether a slice that is joined leads to this one.
bool is_slice_reached(const Joiner *joiner, uint32_t number);

// Takes the slice's blocks and values.
void join_slice(Joiner *joiner, IrFunction *slice, const SliceEntry *entry);

// After the last slice, adds the ways back to one that heads a loop.
void close_loop(const Joiner *joiner, uint32_t number);

#endif
