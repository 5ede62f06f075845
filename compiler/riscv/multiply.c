// Takes multiplication and division out of a function, for a machine that has neither. With a simple constant they
// become shifts and additions, and otherwise a call to the runtime.
#include "riscv/program.h"

// Past this many terms, a call is the shorter code.
enum { MOST_TERMS = 5, WORD_BITS = 32 };

static const char *const integer_functions[IR_OP_COUNT] = {
    [IR_MULTIPLY] = "integer_multiply",       [IR_MULTIPLY_HIGH_UNSIGNED] = "unsigned_multiply_high",
    [IR_DIVIDE] = "integer_divide",           [IR_REMAINDER] = "integer_remainder",
    [IR_DIVIDE_UNSIGNED] = "unsigned_divide", [IR_REMAINDER_UNSIGNED] = "unsigned_remainder",
};

// Puts operations before the one that they will replace.
typedef struct {
    IrFunction *function;
    IrValue *replaced;
} Expansion;

static IrValue *apply(Expansion expansion, IrOp op, IrValue *left, IrValue *right) {
    IrValue *value = ir_operation(expansion.function, op, IR_I32, left, right);
    value->position = expansion.replaced->position;
    ir_insert_before(expansion.replaced, value);
    return value;
}

static IrValue *shift(Expansion expansion, IrOp op, IrValue *value, int amount) {
    return amount == 0 ? value : apply(expansion, op, value, ir_integer(expansion.function, amount));
}

// A factor as the difference of two sums of powers of two.
typedef struct {
    uint32_t added, subtracted;
} Terms;

// A run of ones takes two terms, however long it is: 15 is 16 - 1.
static Terms terms_of(uint32_t factor) {
    Terms terms = {0};
    while (factor != 0) {
        uint32_t lowest = factor & -factor;
        if (factor & lowest << 1 && factor != 3 * lowest) {
            terms.subtracted |= lowest;
            factor += lowest;
        } else {
            terms.added |= lowest;
            factor -= lowest;
        }
    }
    return terms;
}

// Null when the factor has too many terms.
static IrValue *multiply_by_constant(Expansion expansion, IrValue *value, uint32_t factor) {
    Terms terms = terms_of(factor);
    if (__builtin_popcount(terms.added | terms.subtracted) > MOST_TERMS)
        return NULL;
    IrValue *sum = ir_integer(expansion.function, 0);
    for (uint32_t bits = terms.added; bits != 0; bits &= bits - 1) {
        IrValue *term = shift(expansion, IR_SHIFT_LEFT, value, __builtin_ctz(bits));
        sum = bits == terms.added ? term : apply(expansion, IR_ADD, sum, term);
    }
    for (uint32_t bits = terms.subtracted; bits != 0; bits &= bits - 1)
        sum = apply(expansion, IR_SUBTRACT, sum, shift(expansion, IR_SHIFT_LEFT, value, __builtin_ctz(bits)));
    return sum;
}

// A shift rounds down and a division towards zero, so a negative dividend first gains the divisor less one.
static IrValue *divide_by_power_of_two(Expansion expansion, IrValue *dividend, int exponent) {
    IrValue *sign = shift(expansion, IR_SHIFT_RIGHT, dividend, WORD_BITS - 1);
    IrValue *bias = shift(expansion, IR_SHIFT_RIGHT_UNSIGNED, sign, WORD_BITS - exponent);
    return shift(expansion, IR_SHIFT_RIGHT, apply(expansion, IR_ADD, dividend, bias), exponent);
}

// Null when there is no short way.
static IrValue *expand(Expansion expansion) {
    IrOp op = expansion.replaced->op;
    IrValue *left = expansion.replaced->arguments[0];
    IrValue *right = expansion.replaced->arguments[1];
    if (op == IR_MULTIPLY && left->op == IR_CONSTANT)
        return multiply_by_constant(expansion, right, (uint32_t)left->integer);
    if (right->op != IR_CONSTANT)
        return NULL;
    uint32_t bits = (uint32_t)right->integer;
    if (op == IR_MULTIPLY)
        return multiply_by_constant(expansion, left, bits);
    if ((op != IR_DIVIDE && op != IR_REMAINDER) || right->integer < 2 || __builtin_popcount(bits) != 1)
        return NULL;
    IrValue *quotient = divide_by_power_of_two(expansion, left, __builtin_ctz(bits));
    if (op == IR_DIVIDE)
        return quotient;
    return apply(expansion, IR_SUBTRACT, left, multiply_by_constant(expansion, quotient, bits));
}

void remove_multiplication(IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            if (value->type != IR_I32 || !integer_functions[value->op])
                continue;
            IrValue *expanded = expand((Expansion){function, value});
            if (expanded)
                ir_replace(value, expanded);
            else
                make_runtime_call(function, value, integer_functions[value->op]);
        }
    }
    ir_apply_replacements(function);
}
