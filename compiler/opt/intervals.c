// Each walk down the dominator tree supposes an interval for every phi that heads a loop, and narrows values by the
// branches that it passes. When a loop brings back something outside what was supposed, the interval is widened and
// the walk is made again.
#include "opt/intervals.h"

#include "ir/edges.h"

enum { MAX_HOPEFUL_WALKS = 4, MAX_LENGTH = 1 << 30 }; // no memory holds anything longer

static const Interval anything = {INT32_MIN, INT32_MAX};
static const Interval nothing = {INT32_MAX, INT32_MIN};

typedef struct Narrowing Narrowing;

struct Narrowing {
    Interval interval;
    const IrBlock *scope; // it holds in the blocks that this one dominates
    Narrowing *outer;
};

typedef struct {
    const IrFlow *flow;
    Arena *scratch;
    const IrEdgeIndices *edges;
    Estimate *estimates;
    Narrowing **narrowings; // by value id, the innermost
    uint32_t walks;
    bool has_widened;
} Estimator;

// ---- Arithmetic

static int64_t least(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t greatest(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static bool is_empty(Interval interval) {
    return interval.low > interval.high;
}

static bool fits(int64_t low, int64_t high) {
    return low >= INT32_MIN && high <= INT32_MAX;
}

static Interval between(int64_t low, int64_t high) {
    return fits(low, high) ? (Interval){(int32_t)low, (int32_t)high} : anything;
}

static Interval clamped(Interval interval, int64_t low, int64_t high) {
    low = greatest(interval.low, low);
    high = least(interval.high, high);
    return low > high ? nothing : between(low, high);
}

static Interval united(Interval a, Interval b) {
    return (Interval){(int32_t)least(a.low, b.low), (int32_t)greatest(a.high, b.high)};
}

static Interval product(Interval a, int64_t low, int64_t high) {
    return between(least(least(a.low * low, a.low * high), least(a.high * low, a.high * high)),
                   greatest(greatest(a.low * low, a.low * high), greatest(a.high * low, a.high * high)));
}

static Interval quotient(Interval a, Interval b) {
    if (b.low < 0)
        return anything;
    int64_t low = greatest(b.low, 1);
    int64_t high = greatest(b.high, 1);
    return between(least(a.low / low, a.low / high), greatest(a.high / low, a.high / high));
}

static Interval remainder_of(Interval a, Interval b) {
    int64_t limit = greatest(greatest(b.high, -(int64_t)b.low), 1) - 1;
    return between(greatest(least(a.low, 0), -limit), least(greatest(a.high, 0), limit));
}

// The part of `a` for which `a op b` can hold.
static Interval left_side(IrOp op, Interval a, Interval b) {
    switch (op) {
    case IR_EQUAL: return clamped(a, b.low, b.high);
    case IR_NOT_EQUAL:
        return b.low == b.high ? clamped(a, (int64_t)a.low + (a.low == b.low), (int64_t)a.high - (a.high == b.low)) : a;
    case IR_LESS:
    case IR_LESS_EQUAL: return clamped(a, INT32_MIN, (int64_t)b.high - (op == IR_LESS));
    default: return b.low >= 0 ? clamped(a, 0, (int64_t)b.high - (op == IR_BELOW)) : a;
    }
}

static Interval right_side(IrOp op, Interval a, Interval b) {
    switch (op) {
    case IR_EQUAL:
    case IR_NOT_EQUAL: return left_side(op, b, a);
    case IR_LESS:
    case IR_LESS_EQUAL: return clamped(b, (int64_t)a.low + (op == IR_LESS), INT32_MAX);
    default: return b.low >= 0 ? clamped(b, greatest(a.low, 0) + (op == IR_BELOW), INT32_MAX) : b;
    }
}

// `!(a op b)` is `b opposite a`.
static IrOp opposite(IrOp op) {
    static const IrOp opposites[IR_OP_COUNT] = {
        [IR_EQUAL] = IR_NOT_EQUAL, [IR_NOT_EQUAL] = IR_EQUAL,   [IR_LESS] = IR_LESS_EQUAL,
        [IR_LESS_EQUAL] = IR_LESS, [IR_BELOW] = IR_BELOW_EQUAL, [IR_BELOW_EQUAL] = IR_BELOW,
    };
    return opposites[op];
}

static Interval operate(IrOp op, Interval a, Interval b) {
    bool are_natural = a.low >= 0 && b.low >= 0;
    bool is_fixed_shift = b.low == b.high && b.low >= 0 && b.low < 32;
    switch (op) {
    case IR_ADD: return between((int64_t)a.low + b.low, (int64_t)a.high + b.high);
    case IR_SUBTRACT: return between((int64_t)a.low - b.high, (int64_t)a.high - b.low);
    case IR_NEGATE: return product(a, -1, -1);
    case IR_MULTIPLY: return product(a, b.low, b.high);
    case IR_DIVIDE: return quotient(a, b);
    case IR_REMAINDER: return remainder_of(a, b);
    case IR_AND:
        return a.low < 0 && b.low < 0
                   ? anything
                   : between(0, least(a.low < 0 ? INT32_MAX : a.high, b.low < 0 ? INT32_MAX : b.high));
    case IR_OR:
    case IR_XOR: return are_natural ? between(0, least((int64_t)a.high + b.high, INT32_MAX)) : anything;
    case IR_SHIFT_LEFT: return is_fixed_shift ? product(a, (int64_t)1 << b.low, (int64_t)1 << b.low) : anything;
    case IR_SHIFT_RIGHT: return is_fixed_shift ? between(a.low >> b.low, a.high >> b.low) : anything;
    case IR_SHIFT_RIGHT_UNSIGNED:
        return is_fixed_shift ? between(0, (a.low < 0 ? UINT32_MAX : (uint32_t)a.high) >> b.low) : anything;
    default:
        if (!ir_op_has(op, IR_IS_COMPARISON))
            return anything;
        return (Interval){is_empty(left_side(opposite(op), b, a)), !is_empty(left_side(op, a, b))};
    }
}

// ---- What branches show

Relation relation_on_edge(const IrBlock *from, const IrBlock *to) {
    if (from->last->op != IR_BRANCH)
        return (Relation){0};
    const IrValue *condition = from->last->arguments[0];
    bool holds = from->successors[0] == to;
    if (!ir_compares_integers(condition))
        return (Relation){holds ? IR_NOT_EQUAL : IR_EQUAL, condition, NULL};
    return (Relation){holds ? condition->op : opposite(condition->op), condition->arguments[!holds],
                      condition->arguments[holds]};
}

Interval interval_of(const Estimate *estimates, const IrValue *value) {
    if (value->block)
        return estimates[value->id].interval;
    return value->op == IR_CONSTANT && value->type == IR_I32 ? (Interval){value->integer, value->integer} : anything;
}

// The tree is walked in preorder, so a narrowing that is out of scope never comes back into it.
static Interval interval_in(Estimator *estimator, const IrValue *value, const IrBlock *block) {
    if (!value)
        return (Interval){0, 0};
    Narrowing **innermost = &estimator->narrowings[value->id];
    while (*innermost && !ir_dominates(estimator->flow, (*innermost)->scope, block))
        *innermost = (*innermost)->outer;
    return *innermost ? (*innermost)->interval : interval_of(estimator->estimates, value);
}

static Interval interval_given(Estimator *estimator, const IrValue *value, Relation relation, const IrBlock *block) {
    Interval interval = interval_in(estimator, value, block);
    if (value == relation.left)
        return left_side(relation.op, interval, interval_in(estimator, relation.right, block));
    if (value == relation.right)
        return right_side(relation.op, interval_in(estimator, relation.left, block), interval);
    return interval;
}

static void narrow(Estimator *estimator, const IrValue *value, Relation relation, const IrBlock *block) {
    if (!value || !value->block)
        return;
    Interval before = interval_in(estimator, value, block);
    Interval after = interval_given(estimator, value, relation, block);
    if (after.low == before.low && after.high == before.high)
        return;
    Narrowing *narrowing = arena_new(estimator->scratch, Narrowing);
    *narrowing = (Narrowing){after, block, estimator->narrowings[value->id]};
    estimator->narrowings[value->id] = narrowing;
}

// ---- Phis

// Leaps to a bound that is likely to hold, so that few walks are needed.
static Interval widened(Interval old, Interval news, const IrValue *argument, const IrBlock *latch) {
    Interval wide = united(old, news);
    if (argument->op == IR_REMAINDER || argument->op == IR_AND || argument->op == IR_CONSTANT)
        return wide;
    if (wide.low < old.low)
        wide.low = wide.low >= 0 ? 0 : wide.low == -1 ? -1 : INT32_MIN;
    if (wide.high > old.high)
        wide.high = wide.high < INT32_MAX && latch->last->op == IR_BRANCH ? INT32_MAX - 1 : INT32_MAX;
    return wide;
}

static void pass_to_phis(Estimator *estimator, const IrBlock *from, int successor) {
    const IrBlock *to = from->successors[successor];
    if (to->first->op != IR_PHI)
        return;
    Relation relation = relation_on_edge(from, to);
    bool goes_back = ir_dominates(estimator->flow, to, from);
    for (const IrValue *phi = to->first; phi->op == IR_PHI; phi = phi->next) {
        const IrValue *argument = phi->arguments[estimator->edges[from->id].predecessor[successor]];
        Interval news = interval_given(estimator, argument, relation, from);
        Interval *known = &estimator->estimates[phi->id].interval;
        if (!goes_back) {
            *known = united(*known, news);
        } else if (news.low < known->low || news.high > known->high) {
            *known = widened(*known, news, argument, from);
            estimator->has_widened = true;
        }
    }
}

// A counter is sure to move, so no walk is spent on finding that out.
static void suppose(Estimator *estimator, const IrValue *phi) {
    Interval *known = &estimator->estimates[phi->id].interval;
    for (uint32_t i = 0; i < phi->argument_count; i++) {
        const IrBlock *latch = phi->block->predecessors.items[i];
        const IrValue *step = phi->arguments[i];
        if (!ir_dominates(estimator->flow, phi->block, latch))
            continue;
        if (estimator->walks == MAX_HOPEFUL_WALKS || phi->type != IR_I32)
            *known = anything;
        else if (!estimator->walks && step->op == IR_ADD && step->arguments[0] == phi && !is_empty(*known))
            *known = widened(
                *known,
                operate(IR_ADD, *known,
                        step->arguments[1]->block ? anything : interval_of(estimator->estimates, step->arguments[1])),
                step, latch);
    }
}

// ---- The walk

static Estimate estimate_operation(Estimator *estimator, const IrValue *value) {
    Interval a = interval_in(estimator, value->arguments[0], value->block);
    Interval b = interval_in(estimator, value->arguments[value->argument_count - 1], value->block);
    if (is_empty(a) || is_empty(b))
        return (Estimate){.interval = nothing};
    Interval result = operate(value->op, a, b);
    return (Estimate){is_empty(result) ? nothing : result,
                      result.low != INT32_MIN || result.high != INT32_MAX,
                      {a.low >= 0, b.low >= 0}};
}

static Interval loaded(IrAccess access) {
    if (access.is_byte)
        return (Interval){0, UINT8_MAX};
    bool is_length = access.region == IR_REGION_HEADER || access.region == IR_REGION_IMMUTABLE;
    return is_length ? (Interval){0, MAX_LENGTH} : anything;
}

static Estimate estimate(Estimator *estimator, const IrValue *value) {
    if (value->op == IR_BRANCH)
        return (Estimate){.interval = interval_in(estimator, value->arguments[0], value->block)};
    if (value->op == IR_LOAD)
        return (Estimate){.interval = loaded(value->access)};
    if (value->type == IR_I32 && ir_op_has(value->op, IR_IS_PURE) && value->arguments[0]->type == IR_I32)
        return estimate_operation(estimator, value);
    return (Estimate){.interval = ir_op_has(value->op, IR_IS_COMPARISON) ? (Interval){0, 1} : anything};
}

static void walk_block(Estimator *estimator, const IrBlock *block) {
    if (block->predecessors.count == 1) {
        Relation relation = relation_on_edge(block->predecessors.items[0], block);
        narrow(estimator, relation.left, relation, block);
        narrow(estimator, relation.right, relation, block);
    }
    FOR_EACH_VALUE (value, block) {
        estimator->narrowings[value->id] = NULL;
        if (value->op == IR_PHI)
            suppose(estimator, value);
        else
            estimator->estimates[value->id] = estimate(estimator, value);
    }
    for (int s = 0; s < ir_successor_count(block); s++)
        pass_to_phis(estimator, block, s);
}

Estimate *estimate_integers(const IrFunction *function, const IrFlow *flow, Arena *scratch) {
    Estimator estimator = {
        .flow = flow,
        .scratch = scratch,
        .edges = ir_edge_indices(function, scratch),
        .estimates = arena_array(scratch, Estimate, function->value_count),
        .narrowings = arena_array(scratch, Narrowing *, function->value_count),
    };
    for (uint32_t i = 0; i < flow->count; i++)
        for (const IrValue *phi = flow->order[i]->first; phi->op == IR_PHI; phi = phi->next)
            estimator.estimates[phi->id].interval = nothing;
    do {
        estimator.has_widened = false;
        for (uint32_t i = 0; i < flow->count; i++)
            walk_block(&estimator, flow->tree[i]);
        estimator.walks++;
    } while (estimator.has_widened);
    return estimator.estimates;
}
