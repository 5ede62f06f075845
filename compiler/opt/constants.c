// Sparse conditional constant propagation, after Wegman and Zadeck. It supposes that a block cannot run and that a
// value is constant until it is shown otherwise, and so finds that a "present" flag stays 1 all round a loop when the
// only code that would clear it is the handler of its own null check.
#include "ir/edges.h"
#include "ir/fold.h"
#include "opt/passes.h"
#include "opt/summaries.h"

typedef struct {
    bool is_reached;
    bool is_taken[2]; // by successor
} BlockState;

// What is known in one function.
typedef struct {
    IrFunction *function;
    Cell *cells;        // by value id
    BlockState *blocks; // by block id
    IrEdgeIndices *edges;
    IrBlock **reached; // a queue, so that the search goes through a large function in the order of memory
    uint32_t reached_count, visited_count;
} Frame;

#define READS_SUMMARY UINT32_MAX

struct Use {
    Frame *frame;
    IrValue *user;
    uint32_t argument; // or READS_SUMMARY
    Use *next;
};

typedef struct {
    Arena *scratch;
    Summaries *summaries; // these two are null when a function is taken alone
    Frame *frames;        // by function id
    VECTOR(Cell *) changed;
    VECTOR(Frame *) unfinished; // with blocks to visit
} Solver;

// ---- Knowledge

static Knowledge knowledge_of(const Frame *frame, IrValue *value) {
    return ir_is_constant(value) ? (Knowledge){CONSTANT, value} : frame->cells[value->id].known;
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
    if (b.level == UNSEEN || (a.level == b.level && a.constant && b.constant && ir_same_value(a.constant, b.constant)))
        return a;
    return (Knowledge){.level = is_not_zero(a) && is_not_zero(b) ? NOT_ZERO : ANYTHING};
}

static void learn(Solver *solver, Cell *cell, Knowledge news) {
    if (news.constant && cell->hides_constant)
        news = (Knowledge){.level = is_not_zero(news) ? NOT_ZERO : ANYTHING};
    Knowledge known = meet(cell->known, news);
    if (known.level != cell->known.level || known.constant != cell->known.constant) {
        cell->known = known;
        if (cell->uses)
            vector_push(solver->scratch, &solver->changed, cell);
    }
}

static Knowledge evaluate_operation(const Frame *frame, const IrValue *value) {
    Knowledge left = knowledge_of(frame, value->arguments[0]);
    Knowledge right = knowledge_of(frame, value->arguments[value->argument_count - 1]);
    if (left.level == UNSEEN || right.level == UNSEEN)
        return (Knowledge){.level = UNSEEN};
    IrValue *constant = NULL;
    if ((value->op == IR_EQUAL || value->op == IR_NOT_EQUAL) &&
        ((is_not_zero(left) && is_zero(right)) || (is_zero(left) && is_not_zero(right))))
        constant = ir_integer(frame->function, value->op == IR_NOT_EQUAL);
    else if (left.level == CONSTANT && right.level == CONSTANT)
        constant = ir_fold(frame->function, value->op, value->type, left.constant, right.constant);
    return (Knowledge){constant ? CONSTANT : ANYTHING, constant};
}

static Cell *summary_of(const Solver *solver, const Frame *frame, const IrValue *value) {
    return solver->summaries ? summary_read_by(solver->summaries, frame->function, value) : NULL;
}

// Follows a constant length from where an array is made to where it is asked for.
static Knowledge evaluate_length(const Frame *frame, const IrValue *value) {
    Knowledge given = knowledge_of(frame, value->arguments[0]);
    if (given.level == UNSEEN)
        return given;
    if (value->op == IR_CALL)
        return (Knowledge){NOT_ZERO, given.level == CONSTANT ? given.constant : NULL};
    return given.level == NOT_ZERO && given.constant ? (Knowledge){CONSTANT, given.constant}
                                                     : (Knowledge){.level = ANYTHING};
}

static Knowledge evaluate(const Solver *solver, const Frame *frame, const IrValue *value) {
    if (ir_op_has(value->op, IR_IS_PURE))
        return evaluate_operation(frame, value);
    const Cell *summary = summary_of(solver, frame, value);
    if (summary)
        return summary->known;
    if (solver->summaries && (ir_is_fixed_length(value) || ir_makes_array(value)))
        return evaluate_length(frame, value);
    return (Knowledge){.level = value->op == IR_CALL && value->callee->never_gives_null ? NOT_ZERO : ANYTHING};
}

// ---- The search

static void add_use(Solver *solver, Cell *cell, Use use) {
    use.next = cell->uses;
    cell->uses = arena_new(solver->scratch, Use);
    *cell->uses = use;
}

static void reach(Solver *solver, Frame *frame, IrBlock *block) {
    if (!frame->blocks[block->id].is_reached) {
        frame->blocks[block->id].is_reached = true;
        if (frame->visited_count == frame->reached_count)
            vector_push(solver->scratch, &solver->unfinished, frame);
        frame->reached[frame->reached_count++] = block;
    }
}

static void enter_function(Solver *solver, Frame *frame, IrFunction *function) {
    if (frame->function)
        return;
    *frame = (Frame){
        .function = function,
        .cells = arena_array(solver->scratch, Cell, function->value_count),
        .blocks = arena_array(solver->scratch, BlockState, function->block_count),
        .reached = arena_array(solver->scratch, IrBlock *, function->blocks.count),
        .edges = ir_edge_indices(function, solver->scratch),
    };
    reach(solver, frame, function->blocks.items[0]);
}

// Asks to hear of changes to an argument, unless there can be none.
static void watch(Solver *solver, Frame *frame, IrValue *user, uint32_t argument) {
    const IrValue *used = user->arguments[argument];
    if (!ir_is_constant(used) && frame->cells[used->id].known.level != ANYTHING)
        add_use(solver, &frame->cells[used->id], (Use){.frame = frame, .user = user, .argument = argument});
}

// Phis, calls and returns pass on one argument at a time, so that one with very many is not read again and again.
static void pass_on(Solver *solver, Frame *frame, const IrValue *user, uint32_t argument) {
    Cell *cell = NULL;
    if (user->op == IR_PHI)
        cell = &frame->cells[user->id];
    else if (solver->summaries && argument != READS_SUMMARY)
        cell = summary_written_by(solver->summaries, frame->function, user, argument);
    if (cell)
        learn(solver, cell, knowledge_of(frame, user->arguments[argument]));
}

static void take_edge(Solver *solver, Frame *frame, const IrBlock *from, int successor) {
    if (frame->blocks[from->id].is_taken[successor])
        return;
    frame->blocks[from->id].is_taken[successor] = true;
    IrBlock *to = from->successors[successor];
    uint32_t argument = frame->edges[from->id].predecessor[successor];
    for (IrValue *phi = to->first; phi->op == IR_PHI; phi = phi->next) {
        watch(solver, frame, phi, argument);
        pass_on(solver, frame, phi, argument);
    }
    reach(solver, frame, to);
}

static void visit(Solver *solver, Frame *frame, const IrValue *value) {
    if (value->op == IR_JUMP) {
        take_edge(solver, frame, value->block, 0);
    } else if (value->op == IR_BRANCH) {
        Knowledge condition = knowledge_of(frame, value->arguments[0]);
        if (condition.level != UNSEEN && !is_zero(condition))
            take_edge(solver, frame, value->block, 0);
        if (condition.level != UNSEEN && !is_not_zero(condition))
            take_edge(solver, frame, value->block, 1);
    } else if (value->op != IR_PHI && value->type != IR_VOID) {
        learn(solver, &frame->cells[value->id], evaluate(solver, frame, value));
    }
}

static void visit_block(Solver *solver, Frame *frame, const IrBlock *block) {
    FOR_EACH_VALUE (value, block) {
        for (uint32_t i = 0; value->op != IR_PHI && i < value->argument_count; i++) {
            watch(solver, frame, value, i);
            pass_on(solver, frame, value, i);
        }
        Cell *summary = summary_of(solver, frame, value);
        if (summary)
            add_use(solver, summary, (Use){.frame = frame, .user = value, .argument = READS_SUMMARY});
        if (solver->frames && value->op == IR_CALL && !value->callee->is_runtime)
            enter_function(solver, &solver->frames[value->callee->id], value->callee);
        visit(solver, frame, value);
    }
}

static void solve(Solver *solver) {
    while (solver->unfinished.count || solver->changed.count) {
        if (solver->changed.count) {
            for (const Use *use = vector_pop(&solver->changed)->uses; use; use = use->next) {
                pass_on(solver, use->frame, use->user, use->argument);
                visit(solver, use->frame, use->user);
            }
        } else {
            Frame *frame = vector_last(&solver->unfinished);
            const IrBlock *block = frame->reached[frame->visited_count++];
            solver->unfinished.count -= frame->visited_count == frame->reached_count;
            visit_block(solver, frame, block);
        }
    }
}

// ---- Using what was found

static bool rewrite_block(const Frame *frame, IrBlock *block) {
    bool changed = false;
    FOR_EACH_VALUE (value, block) {
        Knowledge known = frame->cells[value->id].known;
        if (known.level == CONSTANT) {
            ir_replace(value, ir_value_copy(frame->function, known.constant));
            changed = true;
        } else if (value->op == IR_LOAD && is_not_zero(knowledge_of(frame, value->arguments[0]))) {
            value->access.is_never_null = true;
        }
    }
    const bool *is_taken = frame->blocks[block->id].is_taken;
    if (block->last->op == IR_BRANCH && is_taken[0] != is_taken[1]) {
        ir_settle_branch(block, is_taken[0] ? 0 : 1);
        changed = true;
    }
    return changed;
}

static bool rewrite(const Frame *frame, Arena *scratch) {
    IrFunction *function = frame->function;
    bool changed = false;
    for (uint32_t i = 0; i < function->blocks.count; i++)
        changed |= rewrite_block(frame, function->blocks.items[i]);
    if (changed) {
        ir_remove_unreachable(function, scratch);
        ir_apply_replacements(function);
    }
    return changed;
}

bool propagate_constants(IrFunction *function, Arena *scratch) {
    Solver solver = {.scratch = scratch};
    Frame frame = {0};
    enter_function(&solver, &frame, function);
    solve(&solver);
    return rewrite(&frame, scratch);
}

void propagate_constants_across_calls(IrModule *module, Arena *scratch) {
    Solver solver = {
        .scratch = scratch,
        .summaries = summaries_new(module, scratch),
        .frames = arena_array(scratch, Frame, module->functions.count),
    };
    enter_function(&solver, &solver.frames[0], module->functions.items[0]);
    solve(&solver);
    for (uint32_t i = 0; i < module->functions.count; i++)
        if (solver.frames[i].function)
            rewrite(&solver.frames[i], scratch);
    summaries_drop_constants(solver.summaries);
}
