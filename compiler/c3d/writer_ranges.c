// What an integer can be, from the few operations that made it. It spares the code that wraps or looks at a sign.
#include "c3d/writer_state.h"

enum { DEEPEST_LOOK = 4 };

static const IntegerRange any_integer = {INT32_MIN, INT32_MAX};

static IntegerRange range_within(const IrValue *value, int depth);

static bool fits(IntegerRange range) {
    return range.least >= INT32_MIN && range.most <= INT32_MAX;
}

static IntegerRange product_range(IntegerRange a, IntegerRange b) {
    int64_t corners[] = {a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most};
    IntegerRange range = {corners[0], corners[0]};
    for (size_t i = 1; i < COUNT_OF(corners); i++) {
        range.least = corners[i] < range.least ? corners[i] : range.least;
        range.most = corners[i] > range.most ? corners[i] : range.most;
    }
    return range;
}

static IntegerRange range_before_wrapping(const IrValue *value, int depth) {
    IntegerRange a = range_within(value->arguments[0], depth - 1);
    if (value->op == IR_NEGATE)
        return (IntegerRange){-a.most, -a.least};
    IntegerRange b = range_within(value->arguments[1], depth - 1);
    if (value->op == IR_ADD)
        return (IntegerRange){a.least + b.least, a.most + b.most};
    if (value->op == IR_SUBTRACT)
        return (IntegerRange){a.least - b.most, a.most - b.least};
    if (value->op == IR_MULTIPLY)
        return product_range(a, b);
    if (b.least <= 0)
        return any_integer;
    if (value->op == IR_DIVIDE)
        return (IntegerRange){a.least < 0 ? a.least / b.least : 0, a.most > 0 ? a.most / b.least : 0};
    return (IntegerRange){a.least < 0 ? 1 - b.most : 0, b.most - 1};
}

static IntegerRange range_within(const IrValue *value, int depth) {
    if (ir_op_has(value->op, IR_IS_COMPARISON))
        return (IntegerRange){0, 1};
    switch (value->op) {
    case IR_CONSTANT: return (IntegerRange){value->integer, value->integer};
    case IR_GLOBAL_ADDRESS: return (IntegerRange){1, INT32_MAX / 2};
    case IR_LOAD:
        if (value->access.is_byte)
            return (IntegerRange){0, UINT8_MAX};
        return value->access.region == IR_REGION_IMMUTABLE ? (IntegerRange){0, INT32_MAX / 2} : any_integer;
    case IR_ADD:
    case IR_SUBTRACT:
    case IR_MULTIPLY:
    case IR_NEGATE:
    case IR_DIVIDE:
    case IR_REMAINDER: {
        IntegerRange range = depth > 0 ? range_before_wrapping(value, depth) : any_integer;
        return fits(range) ? range : any_integer;
    }
    default: return any_integer;
    }
}

IntegerRange c3d_range(const IrValue *value) {
    return range_within(value, DEEPEST_LOOK);
}

bool c3d_may_overflow(const IrValue *value) {
    return !fits(range_before_wrapping(value, DEEPEST_LOOK));
}
