#include "opt/simplify.h"

#include "ir/fold.h"
#include "opt/reals.h"

// What a load or store can add to its address at no cost, on any machine.
enum { MAX_OFFSET = 1024 };

// `x op identity` is x.
static const struct {
    bool exists;
    int32_t integer;
} identities[IR_OP_COUNT] = {
    [IR_ADD] = {true, 0},
    [IR_SUBTRACT] = {true, 0},
    [IR_MULTIPLY] = {true, 1},
    [IR_DIVIDE] = {true, 1},
    [IR_AND] = {true, -1},
    [IR_DIVIDE_UNSIGNED] = {true, 1},
    [IR_OR] = {true, 0},
    [IR_XOR] = {true, 0},
    [IR_SHIFT_LEFT] = {true, 0},
    [IR_SHIFT_RIGHT] = {true, 0},
    [IR_SHIFT_RIGHT_UNSIGNED] = {true, 0},
};

// `!(a op b)` is `b opposite a`.
static const IrOp opposites[IR_OP_COUNT] = {
    [IR_EQUAL] = IR_NOT_EQUAL, [IR_NOT_EQUAL] = IR_EQUAL,   [IR_LESS] = IR_LESS_EQUAL,
    [IR_LESS_EQUAL] = IR_LESS, [IR_BELOW] = IR_BELOW_EQUAL, [IR_BELOW_EQUAL] = IR_BELOW,
};

static bool has_constant(const IrValue *value, IrOp op) {
    return value->op == op && value->type == IR_I32 && value->arguments[1]->op == IR_CONSTANT;
}

static bool is_power_of_two(int32_t integer) {
    return integer > 0 && (integer & (integer - 1)) == 0;
}

// ---- Signs

static bool is_natural_constant(const IrValue *value) {
    return value->op == IR_CONSTANT && value->integer >= 0;
}

// Whether `step` is `counter + 1` where the counter has just been found less than something, and so cannot wrap.
static bool is_guarded_increment(const IrFlow *flow, const IrValue *counter, const IrValue *step) {
    const IrBlock *header = counter->block;
    if (!has_constant(step, IR_ADD) || step->arguments[0] != counter || step->arguments[1]->integer != 1 ||
        header->last->op != IR_BRANCH || !step->block)
        return false;
    const IrValue *test = header->last->arguments[0];
    const IrBlock *body = header->successors[0];
    return test->op == IR_LESS && test->arguments[0] == counter && body->predecessors.count == 1 &&
           ir_dominates(flow, body, step->block);
}

static bool is_rising_counter(const IrFlow *flow, const IrValue *phi) {
    return phi->argument_count == 2 && is_natural_constant(phi->arguments[0]) &&
           is_guarded_increment(flow, phi, phi->arguments[1]);
}

bool is_never_negative(const IrFlow *flow, const IrValue *value) {
    switch (value->op) {
    case IR_CONSTANT: return value->integer >= 0;
    case IR_PHI: return is_rising_counter(flow, value);
    case IR_LOAD:
        return value->access.is_byte || value->access.region == IR_REGION_HEADER ||
               value->access.region == IR_REGION_IMMUTABLE;
    case IR_AND: return is_natural_constant(value->arguments[1]);
    case IR_SHIFT_RIGHT_UNSIGNED: return is_natural_constant(value->arguments[1]) && value->arguments[1]->integer;
    default: return ir_op_has(value->op, IR_IS_COMPARISON);
    }
}

// ---- Rules

static IrValue *rewrite(IrValue *value, IrOp op, IrValue *left, IrValue *right) {
    value->op = op;
    value->arguments[0] = left;
    value->arguments[1] = right;
    return value;
}

static IrValue *with_same_operands(IrFunction *function, IrValue *value) {
    int32_t result = 0;
    if (value->op == IR_AND || value->op == IR_OR)
        return value->arguments[0];
    if (value->op != IR_SUBTRACT && value->op != IR_XOR && !ir_op_has(value->op, IR_IS_COMPARISON))
        return value;
    ir_fold_integers(value->op, 0, 0, &result);
    return ir_integer(function, result);
}

// `value` compares a comparison with 0 or 1, or flips it.
static IrValue *with_truth_value(IrValue *value, IrValue *comparison, bool negates) {
    if (!negates)
        return comparison;
    if (!ir_compares_integers(comparison))
        return value;
    return rewrite(value, opposites[comparison->op], comparison->arguments[1], comparison->arguments[0]);
}

static IrValue *with_power_of_two(IrFunction *function, const IrFlow *flow, IrValue *value, int32_t power) {
    IrValue *left = value->arguments[0];
    IrOp op = value->op;
    if (op == IR_MULTIPLY)
        return rewrite(value, IR_SHIFT_LEFT, left, ir_integer(function, __builtin_ctz(power)));
    if (op == IR_DIVIDE_UNSIGNED || (op == IR_DIVIDE && is_never_negative(flow, left)))
        return rewrite(value, IR_SHIFT_RIGHT_UNSIGNED, left, ir_integer(function, __builtin_ctz(power)));
    if (op == IR_REMAINDER_UNSIGNED || (op == IR_REMAINDER && is_never_negative(flow, left)))
        return rewrite(value, IR_AND, left, ir_integer(function, power - 1));
    return value;
}

// Whether x % 2^k is zero does not depend on the sign of x.
static IrValue *test_low_bits(IrFunction *function, IrValue *value) {
    const IrValue *remainder = value->arguments[0];
    IrValue *mask = ir_integer(function, remainder->arguments[1]->integer - 1);
    IrValue *bits = ir_operation(function, IR_AND, IR_I32, remainder->arguments[0], mask);
    bits->position = value->position;
    ir_insert_before(value, bits);
    return rewrite(value, value->op, bits, value->arguments[1]);
}

static IrValue *with_constant(IrFunction *function, const IrFlow *flow, IrValue *value) {
    IrValue *left = value->arguments[0];
    int32_t constant = value->arguments[1]->integer;
    IrOp op = value->op;
    bool is_equality = op == IR_EQUAL || op == IR_NOT_EQUAL;
    if (identities[op].exists && identities[op].integer == constant)
        return left;
    if (constant == 0 && (op == IR_MULTIPLY || op == IR_AND))
        return value->arguments[1];
    if ((op == IR_ADD || op == IR_SUBTRACT) && has_constant(left, IR_ADD)) {
        ir_fold_integers(op, left->arguments[1]->integer, constant, &constant);
        return constant ? rewrite(value, IR_ADD, left->arguments[0], ir_integer(function, constant))
                        : left->arguments[0];
    }
    if (op == IR_SUBTRACT && constant != INT32_MIN)
        return rewrite(value, IR_ADD, left, ir_integer(function, -constant));
    if ((is_equality || op == IR_XOR) && ir_op_has(left->op, IR_IS_COMPARISON) && (constant == 0 || constant == 1))
        return with_truth_value(value, left, (op == IR_EQUAL) != (constant == 1));
    if (is_equality && constant == 0 && has_constant(left, IR_REMAINDER) &&
        is_power_of_two(left->arguments[1]->integer))
        return test_low_bits(function, value);
    if (op == IR_LESS && constant == 0 && is_never_negative(flow, left))
        return value->arguments[1];
    return is_power_of_two(constant) ? with_power_of_two(function, flow, value, constant) : value;
}

static void fold_offset(IrValue *access) {
    const IrValue *address = access->arguments[0];
    if (!has_constant(address, IR_ADD))
        return;
    int64_t offset = (int64_t)access->access.offset + address->arguments[1]->integer;
    if (offset >= 0 && offset < MAX_OFFSET) {
        access->arguments[0] = address->arguments[0];
        access->access.offset = (int32_t)offset;
    }
}

IrValue *simplify(IrFunction *function, const IrFlow *flow, IrValue *value) {
    if (value->op == IR_LOAD || value->op == IR_STORE)
        fold_offset(value);
    if (!ir_op_has(value->op, IR_IS_PURE))
        return value;
    IrValue *left = value->arguments[0];
    IrValue *right = value->arguments[value->argument_count - 1];
    IrValue *folded = ir_fold(function, value->op, value->type, left, right);
    if (folded)
        return folded;
    if (value->op == IR_REINTERPRET && left->op == IR_REINTERPRET)
        return left->arguments[0];
    if (left->type != IR_I32)
        return simplify_real(function, value);
    if (value->argument_count != 2 || value->type != IR_I32)
        return value;
    if (left == right)
        return with_same_operands(function, value);
    if (left->op == IR_CONSTANT && ir_op_has(value->op, IR_IS_COMMUTATIVE))
        rewrite(value, value->op, right, left);
    return value->arguments[1]->op == IR_CONSTANT ? with_constant(function, flow, value) : value;
}
