// An integer in a loop, as a sum: a multiple of one of the loop's counters, multiples of values from before the loop,
// and a constant. All of it wraps, as the integers do.
#ifndef CEIBA_OPT_LINEAR_H
#define CEIBA_OPT_LINEAR_H

#include "ir/flow.h"

enum { MAX_LINEAR_TERMS = 4 };

typedef struct {
    IrValue *value;
    uint32_t times;
} Term;

// scale * factor * counter + terms + constant
typedef struct {
    IrValue *counter; // a phi of the header, which gains the same on every turn
    IrValue *factor;  // null for 1
    uint32_t scale, constant;
    uint32_t term_count;
    Term terms[MAX_LINEAR_TERMS];
    uint32_t cost; // the instructions that compute it from the counter
} Linear;

// Whether `value` is `moving` combined with `steady`, its argument on `steady_side`, as such a sum.
bool linear_extend(Linear *moving, const IrValue *value, int steady_side);

bool linear_differs_by_constant(const Linear *a, const Linear *b);

// These put the instructions that they need before `anchor`. The first gives the sum for one value of the counter; the
// second, what it gains when the counter gains `step`.
IrValue *linear_value_at(IrFunction *function, IrValue *anchor, const Linear *sum, IrValue *count);
IrValue *linear_stride(IrFunction *function, IrValue *anchor, const Linear *sum, IrValue *step);

#endif
