#include "ir/fold.h"

#include <math.h>
#include <string.h>

enum { WORD_BITS = 32 };

static bool divides(IrOp op) {
    return op == IR_DIVIDE || op == IR_REMAINDER || op == IR_DIVIDE_UNSIGNED || op == IR_REMAINDER_UNSIGNED;
}

// In 64 bits nothing overflows, and the low half is the wrapped result.
static int64_t compute_wide(IrOp op, int64_t left, int64_t right) {
    uint64_t unsigned_left = (uint32_t)left;
    uint64_t unsigned_right = (uint32_t)right;
    uint64_t shift = unsigned_right % WORD_BITS;
    switch (op) {
    case IR_ADD: return left + right;
    case IR_SUBTRACT: return left - right;
    case IR_MULTIPLY: return left * right;
    case IR_DIVIDE: return left / right;
    case IR_NEGATE: return -left;
    case IR_REMAINDER: return left % right;
    case IR_DIVIDE_UNSIGNED: return (int64_t)(unsigned_left / unsigned_right);
    case IR_REMAINDER_UNSIGNED: return (int64_t)(unsigned_left % unsigned_right);
    case IR_MULTIPLY_HIGH_UNSIGNED: return (int64_t)(unsigned_left * unsigned_right >> WORD_BITS);
    case IR_AND: return left & right;
    case IR_OR: return left | right;
    case IR_XOR: return left ^ right;
    case IR_SHIFT_LEFT: return (int64_t)(unsigned_left << shift);
    case IR_SHIFT_RIGHT: return left >> shift;
    case IR_SHIFT_RIGHT_UNSIGNED: return (int64_t)(unsigned_left >> shift);
    case IR_EQUAL: return left == right;
    case IR_NOT_EQUAL: return left != right;
    case IR_LESS: return left < right;
    case IR_LESS_EQUAL: return left <= right;
    case IR_BELOW: return unsigned_left < unsigned_right;
    default: return unsigned_left <= unsigned_right;
    }
}

bool ir_fold_integers(IrOp op, int32_t left, int32_t right, int32_t *result) {
    if (divides(op) && right == 0)
        return false;
    *result = (int32_t)(uint32_t)compute_wide(op, left, right);
    return true;
}

// A double has more than twice the digits of a float, so rounding a result first to one and then to the other gives
// what a single rounding would.
static IrValue *rounded(IrFunction *function, IrType type, double real) {
    return isnan(real) ? NULL : ir_real(function, type, type == IR_F32 ? (float)real : real);
}

static IrValue *fold_reals(IrFunction *function, IrOp op, IrType type, double left, double right) {
    switch (op) {
    case IR_ADD: return rounded(function, type, left + right);
    case IR_SUBTRACT: return rounded(function, type, left - right);
    case IR_MULTIPLY: return rounded(function, type, left * right);
    case IR_DIVIDE: return rounded(function, type, left / right);
    case IR_NEGATE: return rounded(function, type, -left);
    case IR_EQUAL: return ir_integer(function, left == right);
    case IR_NOT_EQUAL: return ir_integer(function, left != right);
    case IR_LESS: return ir_integer(function, left < right);
    default: return ir_integer(function, left <= right);
    }
}

static IrValue *fold_conversion(IrFunction *function, IrType type, const IrValue *operand) {
    double real = operand->type == IR_I32 ? operand->integer : operand->real;
    if (type != IR_I32)
        return rounded(function, type, real);
    return ir_integer(function, isnan(real) ? 0 : (int32_t)fmax(INT32_MIN, fmin(real, INT32_MAX)));
}

static IrValue *fold_reinterpretation(IrFunction *function, IrType type, const IrValue *operand) {
    union {
        int32_t integer;
        float real;
    } word;
    if (type == IR_I32) {
        word.real = (float)operand->real;
        return ir_integer(function, word.integer);
    }
    word.integer = operand->integer;
    return rounded(function, type, word.real);
}

static IrValue *fold_join(IrFunction *function, int32_t high, int32_t low) {
    uint64_t bits = (uint64_t)(uint32_t)high << WORD_BITS | (uint32_t)low;
    double real;
    memcpy(&real, &bits, sizeof real);
    return rounded(function, IR_F64, real);
}

IrValue *ir_fold(IrFunction *function, IrOp op, IrType type, const IrValue *left, const IrValue *right) {
    if (!right)
        right = left;
    if (left->op != IR_CONSTANT || right->op != IR_CONSTANT)
        return NULL;
    if (op == IR_CONVERT)
        return fold_conversion(function, type, left);
    if (op == IR_REINTERPRET)
        return fold_reinterpretation(function, type, left);
    if (op == IR_HIGH_WORD || op == IR_LOW_WORD)
        return ir_integer(function, (int32_t)(ir_constant_bits(left) >> (op == IR_HIGH_WORD ? WORD_BITS : 0)));
    if (op == IR_JOIN_WORDS)
        return fold_join(function, left->integer, right->integer);
    if (left->type != IR_I32)
        return fold_reals(function, op, type, left->real, right->real);
    int32_t result = 0;
    return ir_fold_integers(op, left->integer, right->integer, &result) ? ir_integer(function, result) : NULL;
}

uint64_t ir_constant_bits(const IrValue *value) {
    if (value->op == IR_GLOBAL_ADDRESS)
        return value->global->id;
    if (value->type == IR_I32)
        return (uint32_t)value->integer;
    uint64_t bits = 0;
    memcpy(&bits, &value->real, sizeof bits);
    return bits;
}
