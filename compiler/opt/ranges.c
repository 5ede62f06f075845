// Settles the comparisons that can go only one way, which removes checks of indexes and divisors. Intervals answer
// those against a known size. For the rest, a short search tries to prove `a <= b + k` from the branches above and
// the way that `a` was computed, as in the ABCD algorithm of Bodik, Gupta and Sarkar.
#include "ir/edges.h"
#include "opt/intervals.h"
#include "opt/passes.h"

enum { MAX_PROOF_STEPS = 48 };

// A value is at most `limit + slack` in the blocks that `scope` dominates.
typedef struct Limit Limit;

struct Limit {
    const IrValue *limit;
    int slack;
    const IrBlock *scope;
    const Limit *next;
};

// A phi whose arguments are being proved, and may be supposed to hold for the turn before.
typedef struct Hypothesis Hypothesis;

struct Hypothesis {
    const IrValue *phi;
    int64_t slack;
    const Hypothesis *outer;
};

typedef struct {
    IrFunction *function;
    IrFlow flow;
    const Estimate *estimates;
    const Limit **limits; // by value id
    const IrValue *goal;
    const Hypothesis *hypotheses;
    int steps_left;
} Prover;

// ---- Limits

// Its `limit` is null when the edge gives none to `*subject`.
static Limit limit_on_edge(const Prover *prover, const IrBlock *from, const IrBlock *to, const IrValue **subject) {
    Relation relation = relation_on_edge(from, to);
    bool is_unsigned = relation.op == IR_BELOW || relation.op == IR_BELOW_EQUAL;
    *subject = relation.left;
    if (!relation.right || relation.op == IR_NOT_EQUAL ||
        (is_unsigned && interval_of(prover->estimates, relation.right).low < 0))
        return (Limit){0};
    return (Limit){relation.right, -(relation.op == IR_LESS || relation.op == IR_BELOW), to, NULL};
}

static void collect_limits(Prover *prover, Arena *scratch) {
    for (uint32_t i = prover->flow.count; i-- > 0;) {
        const IrBlock *block = prover->flow.tree[i];
        if (block->predecessors.count != 1 || block->is_cold)
            continue;
        const IrValue *subject = NULL;
        Limit found = limit_on_edge(prover, block->predecessors.items[0], block, &subject);
        if (found.limit && subject->block) {
            Limit *limit = arena_new(scratch, Limit);
            *limit = found;
            limit->next = prover->limits[subject->id];
            prover->limits[subject->id] = limit;
        }
    }
}

// ---- Proofs

static bool is_goal(const Prover *prover, const IrValue *value) {
    const IrValue *goal = prover->goal;
    return value == goal ||
           (ir_is_fixed_length(value) && ir_is_fixed_length(goal) && value->arguments[0] == goal->arguments[0]);
}

static bool prove(Prover *prover, const IrValue *value, int64_t slack, const IrBlock *block);

static bool prove_argument(Prover *prover, const IrValue *phi, uint32_t argument, int64_t slack) {
    const IrBlock *from = phi->block->predecessors.items[argument];
    const IrValue *subject = NULL;
    Limit edge = limit_on_edge(prover, from, phi->block, &subject);
    return (edge.limit && subject == phi->arguments[argument] && prove(prover, edge.limit, slack - edge.slack, from)) ||
           prove(prover, phi->arguments[argument], slack, from);
}

static bool prove_phi(Prover *prover, const IrValue *phi, int64_t slack) {
    for (const Hypothesis *hypothesis = prover->hypotheses; hypothesis; hypothesis = hypothesis->outer)
        if (hypothesis->phi == phi)
            return hypothesis->slack <= slack;
    // The goal must be the same on every edge.
    const IrBlock *home = (ir_is_fixed_length(prover->goal) ? prover->goal->arguments[0] : prover->goal)->block;
    if (home && (home == phi->block || !ir_dominates(&prover->flow, home, phi->block)))
        return false;
    Hypothesis hypothesis = {phi, slack, prover->hypotheses};
    prover->hypotheses = &hypothesis;
    bool holds = true;
    for (uint32_t i = 0; holds && i < phi->argument_count; i++)
        holds = prove_argument(prover, phi, i, slack);
    prover->hypotheses = hypothesis.outer;
    return holds;
}

static bool prove_by_definition(Prover *prover, const IrValue *value, int64_t slack, const IrBlock *block) {
    if (value->op == IR_PHI)
        return prove_phi(prover, value, slack);
    if (!ir_op_has(value->op, IR_IS_PURE) || value->argument_count != 2)
        return false;
    const Estimate *estimate = &prover->estimates[value->id];
    const IrValue *left = value->arguments[0];
    Interval right = interval_of(prover->estimates, value->arguments[1]);
    switch (value->op) {
    // A sum that wraps upwards only gets smaller.
    case IR_ADD: return (estimate->never_wraps || right.low >= 0) && prove(prover, left, slack - right.high, block);
    case IR_SUBTRACT: return estimate->never_wraps && prove(prover, left, slack + right.low, block);
    case IR_REMAINDER: return estimate->is_natural_at[1] && prove(prover, value->arguments[1], slack + 1, block);
    case IR_DIVIDE:
    case IR_SHIFT_RIGHT_UNSIGNED:
        return estimate->is_natural_at[0] && right.low >= 0 && prove(prover, left, slack, block);
    default: return false;
    }
}

// Whether `value <= goal + slack` in a block.
static bool prove(Prover *prover, const IrValue *value, int64_t slack, const IrBlock *block) {
    if (is_goal(prover, value))
        return slack >= 0;
    if (interval_of(prover->estimates, value).high <= interval_of(prover->estimates, prover->goal).low + slack)
        return true;
    if (!value->block || prover->steps_left-- <= 0)
        return false;
    for (const Limit *limit = prover->limits[value->id]; limit && prover->steps_left-- > 0; limit = limit->next)
        if (ir_dominates(&prover->flow, limit->scope, block) &&
            prove(prover, limit->limit, slack - limit->slack, block))
            return true;
    return prove_by_definition(prover, value, slack, block);
}

static bool always_holds(Prover *prover, const IrValue *comparison) {
    const Estimate *estimate = &prover->estimates[comparison->id];
    if (comparison->op != IR_BELOW || !estimate->is_natural_at[0] || !comparison->arguments[1]->block)
        return false;
    const IrValue *goal = comparison->arguments[1];
    int64_t slack = -1;
    if (goal->op == IR_ADD && goal->arguments[1]->op == IR_CONSTANT && prover->estimates[goal->id].never_wraps) {
        slack += goal->arguments[1]->integer;
        goal = goal->arguments[0];
    }
    prover->goal = goal;
    prover->steps_left = MAX_PROOF_STEPS;
    return prove(prover, comparison->arguments[0], slack, comparison->block);
}

// ---- Using what was found

// Gives the constant that the branch's condition comes to, or null.
static IrValue *outcome_of(Prover *prover, const IrValue *branch) {
    Interval condition = prover->estimates[branch->id].interval;
    if (condition.low > condition.high)
        return NULL;
    if (condition.low == 0 && condition.high == 0)
        return ir_integer(prover->function, 0);
    bool holds = condition.low > 0 || condition.high < 0 ||
                 (branch->arguments[0]->block && always_holds(prover, branch->arguments[0]));
    return holds ? ir_integer(prover->function, 1) : NULL;
}

// Without a sign to care for, dividing by a power of two is a shift, and the remainder a mask.
static void drop_sign(const Prover *prover, IrValue *value) {
    const IrValue *divisor = value->arguments[1];
    if (value->type == IR_I32 && prover->estimates[value->id].is_natural_at[0] && divisor->op == IR_CONSTANT &&
        divisor->integer > 0 && (divisor->integer & (divisor->integer - 1)) == 0)
        value->op = value->op == IR_DIVIDE ? IR_DIVIDE_UNSIGNED : IR_REMAINDER_UNSIGNED;
}

bool settle_by_ranges(IrFunction *function, Arena *scratch) {
    Prover prover = {.function = function, .flow = ir_flow_dominators(function, scratch)};
    prover.estimates = estimate_integers(function, &prover.flow, scratch);
    prover.limits = arena_array(scratch, const Limit *, function->value_count);
    collect_limits(&prover, scratch);
    // The proofs read the edges, so these stay until all are made.
    IrValue **outcomes = arena_array(scratch, IrValue *, prover.flow.count);
    for (uint32_t i = 0; i < prover.flow.count; i++)
        if (prover.flow.order[i]->last->op == IR_BRANCH)
            outcomes[i] = outcome_of(&prover, prover.flow.order[i]->last);
    bool settled = false;
    for (uint32_t i = 0; i < prover.flow.count; i++) {
        FOR_EACH_VALUE (value, prover.flow.order[i])
            if (value->op == IR_DIVIDE || value->op == IR_REMAINDER)
                drop_sign(&prover, value);
        if (outcomes[i])
            ir_settle_branch(prover.flow.order[i], outcomes[i]->integer ? 0 : 1);
        settled |= outcomes[i] != NULL;
    }
    if (settled)
        ir_remove_unreachable(function, scratch);
    return settled;
}
