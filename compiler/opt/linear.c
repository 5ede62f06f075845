#include "opt/linear.h"

#include "ir/fold.h"

enum { MAX_DEPTH_COMPARED = 3 };

static bool add_term(Linear *sum, IrValue *value, uint32_t times) {
    if (value->op == IR_CONSTANT)
        sum->constant += (uint32_t)value->integer * times;
    else if (sum->term_count == MAX_LINEAR_TERMS)
        return false;
    else
        sum->terms[sum->term_count++] = (Term){value, times};
    return true;
}

static void multiply(Linear *sum, uint32_t times) {
    sum->scale *= times;
    sum->constant *= times;
    for (uint32_t i = 0; i < sum->term_count; i++)
        sum->terms[i].times *= times;
}

static bool multiply_by_value(Linear *sum, IrValue *factor) {
    if (sum->factor || sum->term_count)
        return false;
    uint32_t constant = sum->constant;
    sum->factor = factor;
    sum->constant = 0;
    return !constant || add_term(sum, factor, constant);
}

bool linear_extend(Linear *moving, const IrValue *value, int steady_side) {
    IrValue *steady = value->arguments[steady_side];
    moving->cost++;
    switch (value->op) {
    case IR_ADD: return add_term(moving, steady, 1);
    case IR_SUBTRACT:
        if (steady_side == 1)
            return add_term(moving, steady, UINT32_MAX);
        multiply(moving, UINT32_MAX);
        return add_term(moving, steady, 1);
    case IR_MULTIPLY:
        if (steady->op != IR_CONSTANT)
            return multiply_by_value(moving, steady);
        multiply(moving, (uint32_t)steady->integer);
        return true;
    case IR_SHIFT_LEFT:
        if (steady_side == 0 || steady->op != IR_CONSTANT)
            return false;
        multiply(moving, 1U << (steady->integer & 31));
        return true;
    default: return false;
    }
}

// Values that were moved out of the loop have not been numbered since.
static bool are_equal(const IrValue *a, const IrValue *b, int depth) {
    if (ir_same_value(a, b))
        return true;
    return depth > 0 && a->op == b->op && a->argument_count == 2 && ir_op_has(a->op, IR_IS_PURE) &&
           are_equal(a->arguments[0], b->arguments[0], depth - 1) &&
           are_equal(a->arguments[1], b->arguments[1], depth - 1);
}

bool linear_differs_by_constant(const Linear *a, const Linear *b) {
    if (a->counter != b->counter || a->factor != b->factor || a->scale != b->scale || a->term_count != b->term_count)
        return false;
    for (uint32_t i = 0; i < a->term_count; i++)
        if (!are_equal(a->terms[i].value, b->terms[i].value, MAX_DEPTH_COMPARED) ||
            a->terms[i].times != b->terms[i].times)
            return false;
    return true;
}

// Value numbering later takes away what adds 0 or multiplies by 1.
static IrValue *compute(IrFunction *function, IrValue *anchor, IrOp op, IrValue *left, IrValue *right) {
    IrValue *value = ir_fold(function, op, IR_I32, left, right);
    if (value)
        return value;
    value = ir_operation(function, op, IR_I32, left, right);
    value->position = anchor->position;
    ir_insert_before(anchor, value);
    return value;
}

IrValue *linear_stride(IrFunction *function, IrValue *anchor, const Linear *sum, IrValue *step) {
    IrValue *stride = compute(function, anchor, IR_MULTIPLY, step, ir_integer(function, (int32_t)sum->scale));
    return sum->factor ? compute(function, anchor, IR_MULTIPLY, sum->factor, stride) : stride;
}

IrValue *linear_value_at(IrFunction *function, IrValue *anchor, const Linear *sum, IrValue *count) {
    IrValue *total = linear_stride(function, anchor, sum, count);
    total = compute(function, anchor, IR_ADD, total, ir_integer(function, (int32_t)sum->constant));
    for (uint32_t i = 0; i < sum->term_count; i++) {
        IrValue *times = ir_integer(function, (int32_t)sum->terms[i].times);
        total = compute(function, anchor, IR_ADD, compute(function, anchor, IR_MULTIPLY, sum->terms[i].value, times),
                        total);
    }
    return total;
}
