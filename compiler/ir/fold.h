// Does at compile time what an operation on constants would do at run time, to the bit.
#ifndef CEIBA_IR_FOLD_H
#define CEIBA_IR_FOLD_H

#include "ir/ir.h"

// Gives a new constant of `type`. Gives null when an operand is no constant, or the result is left to the machine:
// a zero divisor in code that cannot run, or a NaN, whose bits differ between hosts. `right` is null for a unary one.
IrValue *ir_fold(IrFunction *function, IrOp op, IrType type, const IrValue *left, const IrValue *right);

// The same for two integers. Returns false for a zero divisor.
bool ir_fold_integers(IrOp op, int32_t left, int32_t right, int32_t *result);

// The bits of a constant, or the identity of an address.
uint64_t ir_constant_bits(const IrValue *value);

static inline bool ir_is_constant(const IrValue *value) {
    return value->op == IR_CONSTANT || value->op == IR_GLOBAL_ADDRESS;
}

// Whether two values are one and the same, or equal constants.
static inline bool ir_same_value(const IrValue *a, const IrValue *b) {
    return a == b ||
           (ir_is_constant(a) && a->op == b->op && a->type == b->type && ir_constant_bits(a) == ir_constant_bits(b));
}

#endif
