// The least and the greatest that each integer of a function can be. The results live in a scratch arena.
#ifndef CEIBA_OPT_INTERVALS_H
#define CEIBA_OPT_INTERVALS_H

#include "ir/flow.h"

// It is empty, with `low` above `high`, in code that cannot run.
typedef struct {
    int32_t low, high;
} Interval;

typedef struct {
    Interval interval;     // for a branch, that of its condition
    bool never_wraps;      // of a sum or a difference
    bool is_natural_at[2]; // by operand: it is not negative here
} Estimate;

// What holds on an edge that leaves a branch: `left op right`.
typedef struct {
    IrOp op;
    const IrValue *left, *right; // `left` is null when the edge shows nothing, and a null `right` is zero
} Relation;

Relation relation_on_edge(const IrBlock *from, const IrBlock *to);

// By value id. `flow` has the dominators.
Estimate *estimate_integers(const IrFunction *function, const IrFlow *flow, Arena *scratch);

Interval interval_of(const Estimate *estimates, const IrValue *value);

#endif
