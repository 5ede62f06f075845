// Leaves only the operators that three-address C has. The others become arithmetic, or calls to runtime/operators.oak.
#include "c3d/writer_state.h"

// A 32-bit integer times one up to this is exact as a double.
enum { SMALL_FACTOR = 1 << 21 };

static const char *const stand_ins[IR_OP_COUNT] = {
    [IR_MULTIPLY] = "wrapping_multiply",
    [IR_DIVIDE_UNSIGNED] = "unsigned_quotient",
    [IR_REMAINDER_UNSIGNED] = "unsigned_remainder",
    [IR_MULTIPLY_HIGH_UNSIGNED] = "unsigned_high_product",
    [IR_AND] = "bitwise_and",
    [IR_OR] = "bitwise_or",
    [IR_XOR] = "bitwise_xor",
    [IR_SHIFT_LEFT] = "shifted_left",
    [IR_SHIFT_RIGHT] = "shifted_right",
    [IR_SHIFT_RIGHT_UNSIGNED] = "shifted_right_unsigned",
};

static const char *const word_functions[IR_OP_COUNT] = {
    [IR_HIGH_WORD] = "high_word_of",
    [IR_LOW_WORD] = "low_word_of",
    [IR_JOIN_WORDS] = "double_of_words",
};

static void make_call(IrFunction *function, IrValue *value, const char *name) {
    value->op = IR_CALL;
    value->callee = c3d_link(function->module, name);
}

static void make_with_constant(IrFunction *function, IrValue *value, IrOp op, int32_t constant) {
    value->op = op;
    value->arguments[1] = ir_integer(function, constant);
}

static bool is_within(const IrValue *value, int64_t least, int64_t most) {
    IntegerRange range = c3d_range(value);
    return range.least >= least && range.most <= most;
}

static bool is_natural(const IrValue *value) {
    return is_within(value, 0, INT32_MAX);
}

static bool is_exact_factor(const IrValue *value) {
    return is_within(value, -SMALL_FACTOR, SMALL_FACTOR) ||
           (value->op == IR_CONSTANT && __builtin_popcount((uint32_t)value->integer) == 1);
}

static bool is_low_mask(const IrValue *value) {
    return value->op == IR_CONSTANT && is_within(value, 0, INT32_MAX - 1) &&
           (value->integer & (value->integer + 1)) == 0;
}

// Returns whether plain arithmetic does the job.
static bool make_arithmetic(IrFunction *function, IrValue *value, const C3dTarget *target) {
    const IrValue *left = value->arguments[0];
    const IrValue *right = value->arguments[1];
    bool are_flags = is_within(left, 0, 1) && is_within(right, 0, 1);
    bool is_right_shift = value->op == IR_SHIFT_RIGHT || value->op == IR_SHIFT_RIGHT_UNSIGNED;
    if (value->op == IR_MULTIPLY)
        return target->has_float_cells || is_exact_factor(left) || is_exact_factor(right);
    if (value->op == IR_SHIFT_LEFT && right->op == IR_CONSTANT)
        make_with_constant(function, value, IR_MULTIPLY, (int32_t)(1U << right->integer));
    else if (is_right_shift && right->op == IR_CONSTANT && right->integer < 31 && is_natural(left))
        make_with_constant(function, value, IR_DIVIDE, 1 << right->integer);
    else if (value->op == IR_AND && are_flags)
        value->op = IR_MULTIPLY;
    else if (value->op == IR_XOR && are_flags)
        value->op = IR_NOT_EQUAL;
    else if (value->op == IR_AND && is_low_mask(right) && is_natural(left))
        make_with_constant(function, value, IR_REMAINDER, right->integer + 1);
    else
        return false;
    return true;
}

static void legalize_value(IrFunction *function, IrValue *value, const C3dTarget *target) {
    if (value->op == IR_FAULT) {
        c3d_link(function->module, fault_reporter(value->fault));
    } else if (value->op == IR_REINTERPRET) {
        make_call(function, value, value->type == IR_I32 ? "bits_of_float" : "float_of_bits");
    } else if (word_functions[value->op]) {
        make_call(function, value, word_functions[value->op]);
    } else if (value->type == IR_I32 && stand_ins[value->op] && !make_arithmetic(function, value, target)) {
        if (value->op == IR_AND && is_low_mask(value->arguments[1])) {
            make_with_constant(function, value, IR_AND, value->arguments[1]->integer + 1);
            make_call(function, value, "natural_remainder");
        } else {
            make_call(function, value, stand_ins[value->op]);
        }
    }
}

void c3d_legalize(IrFunction *function, const void *target) {
    c3d_link(function->module, STACK_OVERFLOW_FUNCTION);
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            legalize_value(function, value, target);
}
