// What an integer can be, from the few operations that made it and the tests that it has just passed. That spares
// much of the code that wraps a result or looks at a sign.
#include "c3d/writer_state.h"

enum { DEEPEST_LOOK = 4, FARTHEST_TEST = 12, WIDEST_PHI = 4 };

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

static const IrValue *last_argument(const IrValue *value) {
    return value->arguments[value->argument_count - 1];
}

// `a` and `b` are the ranges of its first and last arguments.
static IntegerRange range_before_wrapping(const IrValue *value, IntegerRange a, IntegerRange b) {
    if (value->op == IR_NEGATE)
        return (IntegerRange){-a.most, -a.least};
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
        if (depth == 0)
            return any_integer;
        IntegerRange range = range_before_wrapping(value, range_within(value->arguments[0], depth - 1),
                                                   range_within(last_argument(value), depth - 1));
        return fits(range) ? range : any_integer;
    }
    default: return any_integer;
    }
}

IntegerRange c3d_range(const IrValue *value) {
    return range_within(value, DEEPEST_LOOK);
}

// Narrows the range of `value` by the test that takes the program from one block to the next.
static IntegerRange narrow_on_edge(IntegerRange range, const IrValue *value, const IrBlock *from, const IrBlock *to) {
    const IrValue *test = from->last->op == IR_BRANCH ? from->last->arguments[0] : NULL;
    if (!test || !ir_compares_integers(test))
        return range;
    bool holds = from->successors[0] == to;
    const IrValue *low = test->arguments[!holds];
    const IrValue *high = test->arguments[holds];
    if (test->op == IR_BELOW && holds && value == low && c3d_range(high).least >= 0)
        range.least = range.least < 0 ? 0 : range.least;
    else if (test->op != IR_LESS && test->op != IR_LESS_EQUAL)
        return range;
    int gap = holds == (test->op != IR_LESS_EQUAL);
    if (value == low && c3d_range(high).most - gap < range.most)
        range.most = c3d_range(high).most - gap;
    if (value == high && c3d_range(low).least + gap > range.least)
        range.least = c3d_range(low).least + gap;
    return range;
}

static IntegerRange narrow_in_block(const IrFlow *flow, IntegerRange range, const IrValue *value,
                                    const IrBlock *block) {
    for (int i = 0; i < FARTHEST_TEST && block && block != value->block; i++) {
        if (block->predecessors.count == 1)
            range = narrow_on_edge(range, value, block->predecessors.items[0], block);
        block = flow->blocks[block->id].dominator;
    }
    return range;
}

// A loop's counter is often tested just before it comes round again.
static IntegerRange phi_range(const IrFlow *flow, const IrValue *phi) {
    IntegerRange all = {INT32_MAX, INT32_MIN};
    for (uint32_t i = 0; i < phi->argument_count; i++) {
        const IrValue *argument = phi->arguments[i];
        const IrBlock *from = phi->block->predecessors.items[i];
        IntegerRange range = narrow_in_block(flow, c3d_range(argument), argument, from);
        range = narrow_on_edge(range, argument, from, phi->block);
        all.least = range.least < all.least ? range.least : all.least;
        all.most = range.most > all.most ? range.most : all.most;
    }
    return all;
}

static IntegerRange range_in_block(const IrFlow *flow, const IrValue *value, const IrBlock *block) {
    bool is_phi = value->op == IR_PHI && value->argument_count <= WIDEST_PHI;
    return narrow_in_block(flow, is_phi ? phi_range(flow, value) : c3d_range(value), value, block);
}

bool c3d_may_overflow(const IrFlow *flow, const IrValue *value) {
    return !fits(range_before_wrapping(value, range_in_block(flow, value->arguments[0], value->block),
                                       range_in_block(flow, last_argument(value), value->block)));
}
