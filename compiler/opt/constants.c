// Sparse conditional constant propagation, after Wegman and Zadeck. It supposes that a block cannot run and that a
// value is constant until it is shown otherwise, and so finds that a "present" flag stays 1 all round a loop when the
// only code that would clear it is the handler of its own null check.
#include "ir/flow.h"
#include "ir/fold.h"
#include "opt/passes.h"

// Knowledge only moves down this list, which is why the search ends.
typedef enum { UNSEEN, CONSTANT, NOT_ZERO, ANYTHING } Level;

typedef struct {
    Level level;
    IrValue *constant;
} Knowledge;

typedef struct Use {
    IrValue *user;
    uint32_t index;
    struct Use *next;
} Use;

typedef struct {
    Knowledge known;
    Use *uses;
} Cell;

typedef struct {
    bool is_reached;
    bool is_taken[2];       // by successor
    uint32_t edge_index[2]; // its place among the predecessors of each successor
} BlockState;

typedef struct {
    IrFunction *function;
    Arena *scratch;
    Cell *cells;        // by value id
    BlockState *blocks; // by block id
    VECTOR(Cell *) changed;
    IrBlocks reached;
} Solver;

static Knowledge knowledge_of(const Solver *solver, IrValue *value) {
    return ir_is_constant(value) ? (Knowledge){CONSTANT, value} : solver->cells[value->id].known;
}

static bool is_zero(Knowledge known) {
    return known.level == CONSTANT && ir_is_integer(known.constant, 0);
}

static bool is_not_zero(Knowledge known) {
    return known.level == NOT_ZERO || (known.level == CONSTANT && known.constant->type == IR_I32 && !is_zero(known));
}

static Knowledge meet(Knowledge a, Knowledge b) {
    if (a.level == UNSEEN)
        return b;
    if (b.level == UNSEEN || (a.level == CONSTANT && b.level == CONSTANT && ir_same_value(a.constant, b.constant)))
        return a;
    return (Knowledge){.level = is_not_zero(a) && is_not_zero(b) ? NOT_ZERO : ANYTHING};
}

static void learn(Solver *solver, Cell *cell, Knowledge news) {
    Knowledge known = meet(cell->known, news);
    if (known.level != cell->known.level) {
        cell->known = known;
        vector_push(solver->scratch, &solver->changed, cell);
    }
}

static Knowledge evaluate(const Solver *solver, const IrValue *value) {
    if (!ir_op_has(value->op, IR_IS_PURE))
        return (Knowledge){.level = ANYTHING};
    Knowledge left = knowledge_of(solver, value->arguments[0]);
    Knowledge right = knowledge_of(solver, value->arguments[value->argument_count - 1]);
    if (left.level == UNSEEN || right.level == UNSEEN)
        return (Knowledge){.level = UNSEEN};
    IrValue *constant = NULL;
    if ((value->op == IR_EQUAL || value->op == IR_NOT_EQUAL) &&
        ((is_not_zero(left) && is_zero(right)) || (is_zero(left) && is_not_zero(right))))
        constant = ir_integer(solver->function, value->op == IR_NOT_EQUAL);
    else if (left.level == CONSTANT && right.level == CONSTANT)
        constant = ir_fold(solver->function, value->op, value->type, left.constant, right.constant);
    return (Knowledge){constant ? CONSTANT : ANYTHING, constant};
}

static void reach(Solver *solver, IrBlock *block) {
    if (!solver->blocks[block->id].is_reached) {
        solver->blocks[block->id].is_reached = true;
        vector_push(solver->scratch, &solver->reached, block);
    }
}

static void take_edge(Solver *solver, const IrBlock *from, int successor) {
    BlockState *state = &solver->blocks[from->id];
    if (state->is_taken[successor])
        return;
    state->is_taken[successor] = true;
    IrBlock *to = from->successors[successor];
    for (IrValue *phi = to->first; phi->op == IR_PHI; phi = phi->next)
        learn(solver, &solver->cells[phi->id], knowledge_of(solver, phi->arguments[state->edge_index[successor]]));
    reach(solver, to);
}

static void visit(Solver *solver, const IrValue *value) {
    if (value->op == IR_JUMP) {
        take_edge(solver, value->block, 0);
    } else if (value->op == IR_BRANCH) {
        Knowledge condition = knowledge_of(solver, value->arguments[0]);
        if (condition.level != UNSEEN && !is_zero(condition))
            take_edge(solver, value->block, 0);
        if (condition.level != UNSEEN && !is_not_zero(condition))
            take_edge(solver, value->block, 1);
    } else if (value->op != IR_PHI && value->type != IR_VOID && solver->cells[value->id].known.level != ANYTHING) {
        learn(solver, &solver->cells[value->id], evaluate(solver, value));
    }
}

// A phi learns from one argument at a time, so that one with very many is not read again and again.
static void revisit(Solver *solver, const Use *use) {
    const IrValue *user = use->user;
    if (user->op == IR_PHI) {
        const IrBlock *from = user->block->predecessors.items[use->index];
        if (solver->blocks[from->id].is_taken[ir_successor_index(from, user->block)])
            learn(solver, &solver->cells[user->id], knowledge_of(solver, user->arguments[use->index]));
    } else if (solver->blocks[user->block->id].is_reached) {
        visit(solver, user);
    }
}

static void index_block(Solver *solver, const IrBlock *block) {
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        solver->blocks[from->id].edge_index[ir_successor_index(from, block)] = i;
    }
    FOR_EACH_VALUE (value, block) {
        for (uint32_t i = 0; i < value->argument_count; i++) {
            if (ir_is_constant(value->arguments[i]))
                continue;
            Cell *cell = &solver->cells[value->arguments[i]->id];
            Use *use = arena_new(solver->scratch, Use);
            *use = (Use){value, i, cell->uses};
            cell->uses = use;
        }
    }
}

static void solve(Solver *solver) {
    while (solver->reached.count || solver->changed.count) {
        if (solver->changed.count) {
            for (const Use *use = vector_pop(&solver->changed)->uses; use; use = use->next)
                revisit(solver, use);
        } else {
            const IrBlock *block = vector_pop(&solver->reached);
            FOR_EACH_VALUE (value, block)
                visit(solver, value);
        }
    }
}

static bool rewrite_block(const Solver *solver, IrBlock *block) {
    bool changed = false;
    FOR_EACH_VALUE (value, block) {
        Knowledge known = solver->cells[value->id].known;
        if (known.level == CONSTANT) {
            ir_replace(value, known.constant);
            changed = true;
        }
    }
    const bool *is_taken = solver->blocks[block->id].is_taken;
    if (block->last->op == IR_BRANCH && is_taken[0] != is_taken[1]) {
        ir_settle_branch(block, is_taken[0] ? 0 : 1);
        changed = true;
    }
    return changed;
}

bool propagate_constants(IrFunction *function, Arena *scratch) {
    Solver solver = {
        .function = function,
        .scratch = scratch,
        .cells = arena_array(scratch, Cell, function->value_count),
        .blocks = arena_array(scratch, BlockState, function->block_count),
    };
    for (uint32_t i = 0; i < function->blocks.count; i++)
        index_block(&solver, function->blocks.items[i]);
    reach(&solver, function->blocks.items[0]);
    solve(&solver);

    bool changed = false;
    for (uint32_t i = 0; i < function->blocks.count; i++)
        changed |= rewrite_block(&solver, function->blocks.items[i]);
    if (changed) {
        ir_remove_unreachable(function, scratch);
        ir_apply_replacements(function);
    }
    return changed;
}
