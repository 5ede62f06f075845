#include "opt/reals.h"

static bool is_whole_constant(const IrValue *real) {
    return real->op == IR_CONSTANT && real->real >= INT32_MIN && real->real <= INT32_MAX &&
           real->real == (int32_t)real->real;
}

// The integer that `real` equals, or null. Only an IR_F64 holds every integer.
static IrValue *integer_in(IrFunction *function, IrValue *real) {
    real = ir_resolve(real);
    if (real->op == IR_CONVERT && real->type == IR_F64)
        return ir_resolve(real->arguments[0]);
    return is_whole_constant(real) ? ir_integer(function, (int32_t)real->real) : NULL;
}

static void compare_as_integers(IrFunction *function, IrValue *comparison) {
    IrValue *left = integer_in(function, comparison->arguments[0]);
    IrValue *right = left ? integer_in(function, comparison->arguments[1]) : NULL;
    if (right) {
        comparison->arguments[0] = left;
        comparison->arguments[1] = right;
    }
}

// The quotient of two integers never rounds as far as the next whole number, so truncating it is integer division.
static IrValue *truncate_as_integers(IrFunction *function, IrValue *conversion) {
    IrValue *real = conversion->arguments[0];
    IrValue *integer = integer_in(function, real);
    if (integer)
        return integer;
    if (real->type != IR_F64 || (real->op != IR_DIVIDE && real->op != IR_MULTIPLY))
        return conversion;
    const IrValue *operand = ir_resolve(real->arguments[1]);
    if (operand->op != IR_CONSTANT || !(operand->real > 0))
        return conversion;
    bool divides = real->op == IR_DIVIDE;
    double divisor = divides ? operand->real : 1 / operand->real;
    if (divisor > INT32_MAX || divisor < 1 || divisor != (int32_t)divisor)
        return conversion;
    // A product stands for a quotient only as multiply_by_reciprocal leaves it.
    bool is_exact = divides || (__builtin_popcount((uint32_t)divisor) == 1 && divisor * operand->real == 1);
    IrValue *dividend = is_exact ? integer_in(function, real->arguments[0]) : NULL;
    if (dividend) {
        conversion->op = IR_DIVIDE;
        conversion->argument_count = 2;
        conversion->arguments = arena_array(function->module->arena, IrValue *, 2);
        conversion->arguments[0] = dividend;
        conversion->arguments[1] = ir_integer(function, (int32_t)divisor);
    }
    return conversion;
}

// Only a power of two has an exact reciprocal.
static void multiply_by_reciprocal(IrFunction *function, IrValue *quotient) {
    const IrValue *divisor = quotient->arguments[1];
    if (is_whole_constant(divisor) && divisor->real > 0 && __builtin_popcount((uint32_t)divisor->real) == 1) {
        quotient->op = IR_MULTIPLY;
        quotient->arguments[1] = ir_real(function, quotient->type, 1 / divisor->real);
    }
}

IrValue *simplify_real(IrFunction *function, IrValue *value) {
    if (value->op == IR_CONVERT)
        return truncate_as_integers(function, value);
    if (value->op == IR_DIVIDE)
        multiply_by_reciprocal(function, value);
    else if (ir_op_has(value->op, IR_IS_COMPARISON))
        compare_as_integers(function, value);
    return value;
}
