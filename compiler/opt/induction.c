// Strength reduction. An address that an innermost loop computes from a counter becomes a pointer that moves with it,
// and a counter that is then needed only to end the loop gives way to that pointer. A pointer may stray outside its
// object, where the collector would not count it, so a loop that makes any call is left alone.
#include "ir/fold.h"
#include "opt/linear.h"
#include "opt/passes.h"

// Each pointer holds a register. The search for the test that let the loop start is bounded, to stay linear.
enum { MAX_POINTERS = 6, MAX_OFFSET = 1024, MAX_BLOCKS_SEARCHED = 32 };

// Costs are in halves of an instruction a turn: what runs only under an `if` counts for half.
enum { COST_OF_POINTER = 2 };

typedef struct {
    Linear sum;
    VECTOR(IrValue *) accesses;
    uint32_t saving;
    bool is_used_every_turn;
    IrValue *next;
} Pointer;

typedef struct {
    bool is_unfit;
    int way_in; // among the header's two predecessors
    uint32_t exit_count;
    IrBlock *bottom; // the last block of a turn that does anything but count
    IrValue *test;   // the comparison that ends it, if it goes round again when that holds
    VECTOR(Pointer) pointers;
} Plan;

typedef struct {
    IrFunction *function;
    Arena *scratch;
    IrFlow flow;
    Plan *plans;         // by loop index
    const Linear **sums; // by value id
    bool *is_needed;     // by the id of a counter: for more than addresses and its loop's test
} Reducer;

static bool is_inside(const Reducer *reducer, const IrLoop *loop, const IrValue *value) {
    return value->block && reducer->flow.blocks[value->block->id].loop == loop;
}

static Plan *plan_around(const Reducer *reducer, const IrBlock *block) {
    const IrLoop *loop = reducer->flow.blocks[block->id].loop;
    return loop && !reducer->plans[loop->index].is_unfit ? &reducer->plans[loop->index] : NULL;
}

// ---- Finding the loops

static void plan_loop(Reducer *reducer, const IrLoop *loop) {
    Plan *plan = &reducer->plans[loop->index];
    const IrBlocks *ways = &loop->header->predecessors;
    if (loop->parent)
        reducer->plans[loop->parent->index].is_unfit = true;
    plan->way_in = ir_dominates(&reducer->flow, loop->header, ways->items[0]) ? 1 : 0;
    plan->is_unfit |= loop->header->is_cold || ways->count != 2 ||
                      reducer->flow.blocks[ways->items[plan->way_in]->id].loop != loop->parent;
    if (plan->is_unfit)
        return;
    IrBlock *latch = ways->items[1 - plan->way_in];
    bool only_counts = latch->last->op == IR_JUMP && latch->predecessors.count == 1 && latch->first->op == IR_ADD &&
                       latch->first->next == latch->last;
    plan->bottom = only_counts ? latch->predecessors.items[0] : latch;
    const IrValue *end = plan->bottom->last;
    if (end->op == IR_BRANCH && end->arguments[0] == end->previous && ir_compares_integers(end->previous) &&
        plan->bottom->successors[0] == (only_counts ? latch : loop->header) &&
        !ir_loop_contains(&reducer->flow, loop, plan->bottom->successors[1]))
        plan->test = end->previous;
}

static void survey_block(const Reducer *reducer, const IrBlock *block, Plan *plan) {
    for (int s = 0; s < ir_successor_count(block); s++)
        plan->exit_count += plan_around(reducer, block->successors[s]) != plan;
    FOR_EACH_VALUE (value, block)
        plan->is_unfit |= value->op == IR_CALL || value->op == IR_SYSTEM_CALL;
}

// ---- Finding the pointers

static IrValue *step_of(const Plan *plan, const IrValue *counter) {
    return counter->arguments[1 - plan->way_in]->arguments[1];
}

static void find_sum(Reducer *reducer, const Plan *plan, IrValue *value) {
    const IrLoop *loop = reducer->flow.blocks[value->block->id].loop;
    Linear sum = {.counter = value, .scale = 1};
    if (value->type != IR_I32 || value->argument_count != 2)
        return;
    if (value->op == IR_PHI) {
        const IrValue *next = value->arguments[1 - plan->way_in];
        if (value->block != loop->header || next->op != IR_ADD || next->arguments[0] != value ||
            is_inside(reducer, loop, next->arguments[1]))
            return;
    } else {
        int steady = is_inside(reducer, loop, value->arguments[0]) ? 1 : 0;
        const IrValue *moving = value->arguments[1 - steady];
        if (!is_inside(reducer, loop, moving) || !reducer->sums[moving->id] ||
            is_inside(reducer, loop, value->arguments[steady]))
            return;
        sum = *reducer->sums[moving->id];
        if (!linear_extend(&sum, value, steady))
            return;
    }
    Linear *kept = arena_new(reducer->scratch, Linear);
    *kept = sum;
    reducer->sums[value->id] = kept;
}

static int32_t offset_from(const Pointer *pointer, const Linear *sum, const IrValue *access) {
    return (int32_t)(sum->constant - pointer->sum.constant + (uint32_t)access->access.offset);
}

static Pointer *pointer_for(Reducer *reducer, Plan *plan, const Linear *sum, const IrValue *access) {
    for (uint32_t i = 0; i < plan->pointers.count; i++) {
        Pointer *pointer = &plan->pointers.items[i];
        int32_t offset = offset_from(pointer, sum, access);
        if (linear_differs_by_constant(&pointer->sum, sum) && offset > -MAX_OFFSET && offset < MAX_OFFSET)
            return pointer;
    }
    if (plan->pointers.count == MAX_POINTERS)
        return NULL;
    Pointer pointer = {.sum = *sum};
    if (sum->constant + MAX_OFFSET / 2 < MAX_OFFSET)
        pointer.sum.constant = 0;
    vector_push(reducer->scratch, &plan->pointers, pointer);
    return &vector_last(&plan->pointers);
}

// Whether a pointer can serve it.
static bool note_access(Reducer *reducer, Plan *plan, IrValue *access, const Linear *sum) {
    const IrValue *address = access->arguments[0];
    if (!plan || plan_around(reducer, address->block) != plan || !sum->term_count)
        return false;
    Pointer *pointer = pointer_for(reducer, plan, sum, access);
    if (!pointer)
        return false;
    bool is_every_turn = ir_dominates(&reducer->flow, access->block, plan->bottom);
    if (!pointer->accesses.count || vector_last(&pointer->accesses)->arguments[0] != address)
        pointer->saving += sum->cost * (ir_dominates(&reducer->flow, address->block, plan->bottom) ? 2 : 1);
    pointer->is_used_every_turn |= is_every_turn;
    vector_push(reducer->scratch, &pointer->accesses, access);
    return true;
}

static void note_uses(Reducer *reducer, Plan *plan, IrValue *user) {
    if (reducer->sums[user->id] && user->op != IR_PHI)
        return;
    for (uint32_t i = 0; i < user->argument_count; i++) {
        const Linear *sum = reducer->sums[user->arguments[i]->id];
        if (!sum || sum->counter == user)
            continue;
        bool is_address = i == 0 && (user->op == IR_LOAD || user->op == IR_STORE);
        bool is_own_test = plan && user == plan->test && plan_around(reducer, sum->counter->block) == plan;
        if (!is_own_test && !(is_address && note_access(reducer, plan, user, sum)))
            reducer->is_needed[sum->counter->id] = true;
    }
}

// ---- The test

// Whether the comparison is known to hold when the loop is entered.
static bool holds_on_entry(const Reducer *reducer, const IrBlock *header, IrOp op, IrValue *const sides[2]) {
    const IrValue *folded = ir_fold(reducer->function, op, IR_I32, sides[0], sides[1]);
    if (folded)
        return folded->integer;
    const IrBlock *block = header;
    for (int i = 0; i < MAX_BLOCKS_SEARCHED && reducer->flow.blocks[block->id].dominator; i++) {
        const IrBlock *above = reducer->flow.blocks[block->id].dominator;
        if (above->last->op == IR_BRANCH && above->successors[0] == block &&
            (block == header || block->predecessors.count == 1)) {
            const IrValue *test = above->last->arguments[0];
            if ((test->op == op || test->op == IR_LESS) && ir_same_value(test->arguments[0], sides[0]) &&
                ir_same_value(test->arguments[1], sides[1]))
                return true;
        }
        block = above;
    }
    return false;
}

// The counter that ends the loop by counting in ones, and so has exactly `limit + excess` as its next value then.
typedef struct {
    IrValue *counter, *limit;
    int32_t excess;
} Ending;

static Ending ending_of(const Reducer *reducer, const IrLoop *loop, const Plan *plan) {
    const IrValue *test = plan->test;
    if (!test || (test->op != IR_LESS && test->op != IR_LESS_EQUAL))
        return (Ending){0};
    int side = is_inside(reducer, loop, test->arguments[0]) ? 0 : 1;
    const IrValue *tested = test->arguments[side];
    IrValue *limit = test->arguments[1 - side];
    if (!is_inside(reducer, loop, tested) || is_inside(reducer, loop, limit) || !reducer->sums[tested->id])
        return (Ending){0};
    IrValue *counter = reducer->sums[tested->id]->counter;
    int32_t unit = side == 0 ? 1 : -1;
    bool tests_next = tested == counter->arguments[1 - plan->way_in];
    if (!ir_is_integer(step_of(plan, counter), unit) || !(tests_next || (tested == counter && test->op == IR_LESS)))
        return (Ending){0};
    bool reaches_limit = !tests_next || test->op == IR_LESS_EQUAL;
    IrValue *sides[2];
    sides[side] = counter->arguments[plan->way_in];
    sides[1 - side] = limit;
    bool is_range = ir_is_range_test(test) && side == 0 && !tests_next;
    if (!is_range && !holds_on_entry(reducer, loop->header, reaches_limit ? IR_LESS_EQUAL : IR_LESS, sides))
        return (Ending){0};
    return (Ending){counter, limit, reaches_limit ? unit : 0};
}

// A pointer that is followed on every turn stays in memory, so it cannot wrap round and meet its end too soon; unless
// the end is far beyond, and the loop counted on leaving by another way.
static const Pointer *pointer_to_test(const Reducer *reducer, const Plan *plan, const IrValue *counter) {
    if (!counter || reducer->is_needed[counter->id] || plan->exit_count != 1)
        return NULL;
    for (uint32_t i = 0; i < plan->pointers.count; i++) {
        const Pointer *pointer = &plan->pointers.items[i];
        if (pointer->sum.counter == counter && pointer->is_used_every_turn && !pointer->sum.factor &&
            pointer->sum.scale != 0 && pointer->sum.scale + MAX_OFFSET < 2 * MAX_OFFSET)
            return pointer;
    }
    return NULL;
}

// ---- Rewriting

// A comparison stays next to its branch.
static IrValue *end_of(const IrBlock *block) {
    IrValue *last = block->last;
    return last->op == IR_BRANCH && last->previous == last->arguments[0] && ir_compares_integers(last->previous)
               ? last->previous
               : last;
}

static void add_pointer(const Reducer *reducer, const IrLoop *loop, const Plan *plan, Pointer *pointer) {
    IrFunction *function = reducer->function;
    IrValue *entry = loop->header->predecessors.items[plan->way_in]->last;
    const IrValue *counter = pointer->sum.counter;
    IrValue *phi = ir_value_new(function, IR_PHI, IR_I32, 2);
    IrValue *stride = linear_stride(function, entry, &pointer->sum, step_of(plan, counter));
    pointer->next = ir_operation(function, IR_ADD, IR_I32, phi, stride);
    pointer->next->position = counter->arguments[1 - plan->way_in]->position;
    phi->arguments[plan->way_in] = linear_value_at(function, entry, &pointer->sum, counter->arguments[plan->way_in]);
    phi->arguments[1 - plan->way_in] = pointer->next;
    ir_prepend(loop->header, phi);
    ir_insert_before(end_of(plan->bottom), pointer->next);
    for (uint32_t i = 0; i < pointer->accesses.count; i++) {
        IrValue *access = pointer->accesses.items[i];
        access->access.offset = offset_from(pointer, reducer->sums[access->arguments[0]->id], access);
        access->access.is_never_null = false;
        access->arguments[0] = phi;
    }
}

// The old comparison is left to any other user that it has.
static void test_pointer(const Reducer *reducer, const IrLoop *loop, const Plan *plan, const Pointer *pointer,
                         Ending ending) {
    Linear end = pointer->sum;
    end.constant += end.scale * (uint32_t)ending.excess;
    IrValue *entry = loop->header->predecessors.items[plan->way_in]->last;
    IrValue *test = ir_operation(reducer->function, IR_NOT_EQUAL, IR_I32, pointer->next,
                                 linear_value_at(reducer->function, entry, &end, ending.limit));
    test->position = plan->test->position;
    ir_insert_before(plan->bottom->last, test);
    plan->bottom->last->arguments[0] = test;
}

static bool reduce_loop(const Reducer *reducer, const IrLoop *loop, const Plan *plan) {
    Ending ending = ending_of(reducer, loop, plan);
    const Pointer *tested = pointer_to_test(reducer, plan, ending.counter);
    bool changed = false;
    for (uint32_t i = 0; i < plan->pointers.count; i++) {
        Pointer *pointer = &plan->pointers.items[i];
        if (pointer->saving > COST_OF_POINTER || (tested && pointer->sum.counter == ending.counter)) {
            add_pointer(reducer, loop, plan, pointer);
            changed = true;
        }
    }
    if (tested)
        test_pointer(reducer, loop, plan, tested, ending);
    return changed;
}

bool reduce_strength(IrFunction *function, Arena *scratch) {
    // In three-address C an index needs no scaling.
    if (function->module->layout.word_size == 1)
        return false;
    Reducer reducer = {.function = function, .scratch = scratch, .flow = ir_flow_loops(function, scratch)};
    const IrFlow *flow = &reducer.flow;
    if (!flow->loops.count)
        return false;
    reducer.plans = arena_array(scratch, Plan, flow->loops.count);
    reducer.sums = arena_array(scratch, const Linear *, function->value_count);
    reducer.is_needed = arena_array(scratch, bool, function->value_count);
    for (uint32_t i = 0; i < flow->loops.count; i++)
        plan_loop(&reducer, flow->loops.items[i]);
    for (uint32_t i = 0; i < flow->count; i++)
        if (plan_around(&reducer, flow->order[i]))
            survey_block(&reducer, flow->order[i], plan_around(&reducer, flow->order[i]));
    for (uint32_t i = 0; i < flow->count; i++)
        if (plan_around(&reducer, flow->order[i]))
            FOR_EACH_VALUE (value, flow->order[i])
                find_sum(&reducer, plan_around(&reducer, flow->order[i]), value);
    for (uint32_t i = 0; i < flow->count; i++)
        FOR_EACH_VALUE (value, flow->order[i])
            note_uses(&reducer, plan_around(&reducer, flow->order[i]), value);
    bool changed = false;
    for (uint32_t i = 0; i < flow->loops.count; i++)
        if (reducer.plans[i].pointers.count)
            changed |= reduce_loop(&reducer, flow->loops.items[i], &reducer.plans[i]);
    return changed;
}
