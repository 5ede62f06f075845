// Loop versioning. Tests before an innermost loop show that its checks will pass on every turn, so it runs without
// them. When a test fails, a cold copy of the loop runs instead, with every check, and reports each fault in its turn.
// A check that depends on the data stays; if it fails before its turn has changed anything, the copy takes over there.
#include "ir/edges.h"
#include "ir/fold.h"
#include "opt/duplicate.h"
#include "opt/forecast.h"
#include "opt/growth.h"
#include "opt/passes.h"

enum { MAX_LOOP_SIZE = 400 }; // in instructions

// Beside a call, a check or two cost too little to be worth a copy.
enum { CHECKS_WORTH_A_CALL = 2 };

// A steady phi becomes its argument `way_in`, whatever that is once SSA form is mended.
typedef struct {
    IrValue *value, *replacement;
    int way_in;
} Replacement;

typedef struct {
    IrBlock *check, *fallback;
} Restart;

typedef struct {
    IrFunction *function;
    Arena *scratch;
    Forecast forecast;
    IrValue **early;  // by the id of a steady value: its copy among the tests
    IrBlocks *before; // by the id of a header: the blocks of its tests
    IrBlocks answered;
    VECTOR(Restart) restarts;
    VECTOR(Replacement) replacements;
    // For the loop in hand.
    IrBlock *block;
    IrBlock *refusal, *fallback; // a test that fails goes to the first, that to the second, and that to the copy
    VECTOR(IrValue *) computed;
    uint32_t position;
    IrValue *last_tested; // the counter's last value that passes its test, or a bound on it
} Versioner;

// ---- Writing the tests

static IrValue *append(const Versioner *versioner, IrValue *value) {
    value->position = versioner->position;
    ir_append(versioner->block, value);
    return value;
}

static IrValue *compute(const Versioner *versioner, IrOp op, IrValue *left, IrValue *right) {
    IrValue *folded = ir_fold(versioner->function, op, IR_I32, left, right);
    return folded ? folded : append(versioner, ir_operation(versioner->function, op, IR_I32, left, right));
}

static IrValue *integer(const Versioner *versioner, int32_t constant) {
    return ir_integer(versioner->function, constant);
}

static IrBlock *add_block(Versioner *versioner, const char *role) {
    IrBlock *block = ir_block_new(versioner->function, role);
    vector_push(versioner->scratch, &versioner->before[versioner->forecast.loop->header->id], block);
    return block;
}

static void require_side(Versioner *versioner, IrValue *condition, int side) {
    IrBlock *passed = add_block(versioner, "unchecked");
    append(versioner, ir_operation(versioner->function, IR_BRANCH, IR_VOID, condition, NULL));
    ir_connect(versioner->function, versioner->block, side, passed);
    ir_connect(versioner->function, versioner->block, 1 - side, versioner->refusal);
    versioner->block = passed;
}

static void require(Versioner *versioner, IrOp op, IrValue *left, IrValue *right) {
    IrValue *condition = compute(versioner, op, left, right);
    if (!ir_is_integer(condition, 1))
        require_side(versioner, condition, 0);
}

static IrValue *early_value(const Versioner *versioner, IrValue *value) {
    value = forecast_resolve(&versioner->forecast, value);
    return forecast_is_inside(&versioner->forecast, value) ? versioner->early[value->id] : value;
}

// The loop might never have come to this load, so what made it safe there has to be tested here.
static void require_readable(Versioner *versioner, const IrValue *load) {
    bool is_element = load->access.region == IR_REGION_ELEMENT;
    IrValue *object = early_value(versioner, is_element ? load->arguments[0]->arguments[0] : load->arguments[0]);
    if (is_element || !load->access.is_never_null)
        require(versioner, IR_NOT_EQUAL, object, integer(versioner, 0));
    if (!is_element)
        return;
    IrValue *length = append(versioner, ir_operation(versioner->function, IR_LOAD, IR_I32, object, NULL));
    length->access = (IrAccess){.region = IR_REGION_HEADER};
    require(versioner, IR_BELOW, early_value(versioner, element_index(load)), length);
}

static bool computes_the_same(const Versioner *versioner, IrValue *value, const IrValue *early) {
    if (value->op != early->op || value->type != early->type ||
        (value->op == IR_LOAD &&
         (value->access.offset != early->access.offset || value->access.is_byte != early->access.is_byte)))
        return false;
    for (uint32_t i = 0; i < value->argument_count; i++)
        if (!ir_same_value(early_value(versioner, value->arguments[i]), early->arguments[i]))
            return false;
    return true;
}

// The tests write no memory, so one load serves all of them.
static IrValue *compute_early(Versioner *versioner, IrValue *value) {
    for (uint32_t i = 0; !ir_compares_integers(value) && i < versioner->computed.count; i++)
        if (computes_the_same(versioner, value, versioner->computed.items[i]))
            return versioner->computed.items[i];
    if (value->op == IR_LOAD && value->access.region != IR_REGION_GLOBAL &&
        !versioner->forecast.blocks[value->block->id].runs_at_once)
        require_readable(versioner, value);
    IrValue *copy = ir_value_copy(versioner->function, value);
    for (uint32_t i = 0; i < copy->argument_count; i++)
        copy->arguments[i] = early_value(versioner, copy->arguments[i]);
    ir_append(versioner->block, copy);
    vector_push(versioner->scratch, &versioner->computed, copy);
    return copy;
}

// ---- The counter

// That the loop makes a first turn, and that the counter reaches its limit without wrapping.
static void require_orderly_counter(Versioner *versioner) {
    const Counter *counter = &versioner->forecast.counter;
    if (versioner->last_tested)
        return;
    IrValue *limit = early_value(versioner, counter->limit);
    IrValue *ends[] = {counter->start, limit};
    require(versioner, counter->reaches_limit ? IR_LESS_EQUAL : IR_LESS, ends[counter->falls], ends[!counter->falls]);
    int32_t unit = counter->falls ? -1 : 1;
    IrValue *last = counter->reaches_limit ? limit : compute(versioner, IR_ADD, limit, integer(versioner, -unit));
    versioner->last_tested = last;
    if (counter->step->op != IR_CONSTANT)
        require(versioner, IR_LESS, integer(versioner, 0), counter->step);
    if (counter->reaches_limit || !ir_is_integer(counter->step, unit)) {
        IrValue *steps[] = {last, compute(versioner, counter->next->op, last, counter->step)};
        require(versioner, IR_LESS, steps[counter->falls], steps[!counter->falls]);
    }
}

// What a value that follows the counter is, when that is `count`.
static IrValue *value_at(const Versioner *versioner, IrValue *value, IrValue *count) {
    value = forecast_resolve(&versioner->forecast, value);
    if (value == versioner->forecast.counter.phi)
        return count;
    if (forecast_trend(&versioner->forecast, value) == TREND_STEADY)
        return early_value(versioner, value);
    IrValue *left = value_at(versioner, value->arguments[0], count);
    return compute(versioner, value->op, left, value_at(versioner, value->arguments[1], count));
}

// An index that travels less than 2^32 and ends no lower than it began has not wrapped, so its ends bound it.
static void require_in_bounds(Versioner *versioner, const IrBlock *block, const IrValue *check) {
    const Forecast *forecast = &versioner->forecast;
    const Counter *counter = &forecast->counter;
    IrValue *index = forecast_resolve(forecast, check->arguments[0]);
    IrValue *last;
    if (forecast_is_tested(forecast, block)) {
        require_orderly_counter(versioner);
        last = versioner->last_tested;
    } else {
        last = counter->limit;
        require(versioner, IR_LESS_EQUAL, counter->falls ? last : counter->start,
                counter->falls ? counter->start : last);
    }
    IrValue *counts[] = {counter->falls ? last : counter->start, counter->falls ? counter->start : last};
    bool falls = forecast->values[index->id].trend == TREND_FALLING;
    if (forecast->values[index->id].is_scaled) {
        IrValue *at_zero = value_at(versioner, index, integer(versioner, 0));
        IrValue *stride =
            compute(versioner, IR_SUBTRACT, value_at(versioner, index, integer(versioner, falls ? -1 : 1)), at_zero);
        IrValue *span = compute(versioner, IR_SUBTRACT, counts[1], counts[0]);
        require(versioner, IR_EQUAL, compute(versioner, IR_MULTIPLY_HIGH_UNSIGNED, span, stride),
                integer(versioner, 0));
    }
    IrValue *lowest = value_at(versioner, index, counts[falls]);
    IrValue *highest = value_at(versioner, index, counts[!falls]);
    bool is_natural_counter = index == counter->phi && lowest->op == IR_CONSTANT && lowest->integer >= 0;
    if (!is_natural_counter && !ir_is_integer(lowest, 0))
        require(versioner, IR_BELOW_EQUAL, lowest, highest);
    require(versioner, IR_BELOW, highest, early_value(versioner, check->arguments[1]));
}

// ---- Loops

static void keep_steady(Versioner *versioner, IrValue *phi) {
    int way = way_in(versioner->forecast.loop);
    IrValue *one = versioner->forecast.values[phi->id].is_flag ? versioner->forecast.one : NULL;
    if (one)
        require(versioner, IR_EQUAL, phi->arguments[way], one);
    vector_push(versioner->scratch, &versioner->replacements, (Replacement){phi, one, way});
}

// The copy starts from what the loop's variables were before it, or else at the start of the turn that it runs again.
static void add_fallback_phis(Versioner *versioner, IrBlocks blocks) {
    IrBlock *fallback = versioner->fallback;
    uint32_t count = fallback->predecessors.count;
    for (uint32_t i = 0; i < blocks.count; i++) {
        if (versioner->forecast.blocks[blocks.items[i]->id].can_start_over) {
            vector_push(versioner->scratch, &versioner->restarts, (Restart){blocks.items[i], fallback});
            count++;
        }
    }
    const IrLoop *loop = versioner->forecast.loop;
    for (IrValue *phi = loop->header->first; phi->op == IR_PHI; phi = phi->next) {
        IrValue *start = ir_value_new(versioner->function, IR_PHI, phi->type, count);
        for (uint32_t i = 0; i < count; i++)
            start->arguments[i] = i < fallback->predecessors.count ? phi->arguments[way_in(loop)] : phi;
        ir_insert_before(fallback->last, start);
    }
}

static void test_block(Versioner *versioner, IrBlock *block) {
    const Forecast *forecast = &versioner->forecast;
    FOR_EACH_VALUE (value, block) {
        const ValueForecast *result = &forecast->values[value->id];
        if (result->same && block == forecast->loop->header)
            keep_steady(versioner, value);
        else if (result->trend == TREND_STEADY)
            versioner->early[value->id] = compute_early(versioner, value);
        if (result->trend == TREND_STEADY && value->op == IR_LOAD)
            vector_push(versioner->scratch, &versioner->replacements,
                        (Replacement){value, versioner->early[value->id], 0});
    }
    if (is_entry_test(&forecast->counter, block))
        require_orderly_counter(versioner);
    if (!forecast->blocks[block->id].is_answered)
        return;
    IrValue *condition = forecast_resolve(forecast, block->last->arguments[0]);
    if (forecast_trend(forecast, condition) == TREND_STEADY)
        require_side(versioner, early_value(versioner, condition), passing_side(block));
    else
        require_in_bounds(versioner, block, condition);
    vector_push(versioner->scratch, &versioner->answered, block);
}

static IrBlock *cold_jump(const Versioner *versioner) {
    IrBlock *block = ir_block_new(versioner->function, "checked");
    block->is_cold = true;
    ir_append(block, ir_value_new(versioner->function, IR_JUMP, IR_VOID, 0));
    block->last->position = versioner->position;
    return block;
}

// A store to one array cannot change an element of another.
static void require_arrays_apart(Versioner *versioner) {
    const Forecast *forecast = &versioner->forecast;
    for (uint32_t r = 0; r < forecast->read.count; r++)
        for (uint32_t w = 0; w < forecast->written.count; w++)
            require(versioner, IR_NOT_EQUAL, early_value(versioner, forecast->read.arrays[r]),
                    early_value(versioner, forecast->written.arrays[w]));
}

static void add_tests(Versioner *versioner, IrBlocks blocks) {
    const IrLoop *loop = versioner->forecast.loop;
    IrFunction *function = versioner->function;
    versioner->position = loop->header->last->position;
    versioner->last_tested = NULL;
    versioner->computed.count = 0;
    versioner->block = add_block(versioner, NULL);
    versioner->refusal = cold_jump(versioner);
    versioner->fallback = cold_jump(versioner);
    ir_connect(function, versioner->refusal, 0, versioner->fallback);
    ir_connect(function, loop->preheader, 0, versioner->block);
    for (uint32_t i = 0; i < blocks.count; i++)
        if (versioner->forecast.blocks[blocks.items[i]->id].can_run)
            test_block(versioner, blocks.items[i]);
    require_arrays_apart(versioner);
    add_fallback_phis(versioner, blocks);
    append(versioner, ir_value_new(function, IR_JUMP, IR_VOID, 0));
    versioner->block->successors[0] = loop->header;
    loop->header->predecessors.items[way_in(loop)] = versioner->block;
    vector_push(versioner->scratch, &versioner->before[loop->header->id], versioner->refusal);
    vector_push(versioner->scratch, &versioner->before[loop->header->id], versioner->fallback);
}

static bool is_worth_copying(Versioner *versioner, const IrLoop *loop, IrBlocks blocks) {
    uint32_t size = 0;
    uint32_t calls = 0;
    uint32_t checks = 0;
    if (!blocks.count || !loop->preheader || loop->header->is_cold || loop->header->predecessors.count != 2)
        return false;
    for (uint32_t i = 0; i < blocks.count; i++) {
        const IrBlock *block = blocks.items[i];
        checks += ends_in_check(block);
        FOR_EACH_VALUE (value, block) {
            size++;
            calls += value->op == IR_CALL && !block->is_cold;
        }
    }
    IrModule *module = versioner->function->module;
    if (checks <= calls * CHECKS_WORTH_A_CALL || size > MAX_LOOP_SIZE ||
        !forecast_loop(&versioner->forecast, loop, blocks) ||
        versioner->forecast.answered_count <= calls * CHECKS_WORTH_A_CALL)
        return false;
    module->growth += size;
    return true;
}

// By loop index; empty for a loop that has others inside.
static IrBlocks *blocks_of_innermost_loops(const IrFunction *function, const IrFlow *flow, Arena *scratch) {
    IrBlocks *blocks = arena_array(scratch, IrBlocks, flow->loops.count);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrLoop *loop = flow->blocks[function->blocks.items[i]->id].loop;
        if (loop)
            vector_push(scratch, &blocks[loop->index], function->blocks.items[i]);
    }
    for (uint32_t i = 0; i < flow->loops.count; i++)
        if (flow->loops.items[i]->parent)
            blocks[flow->loops.items[i]->parent->index].count = 0;
    return blocks;
}

static void list_tests(const Versioner *versioner) {
    IrFunction *function = versioner->function;
    IrBlocks old = function->blocks;
    function->blocks = (IrBlocks){0};
    for (uint32_t i = 0; i < old.count; i++) {
        const IrBlocks *tests = &versioner->before[old.items[i]->id];
        for (uint32_t t = 0; t < tests->count; t++)
            vector_push(function->module->arena, &function->blocks, tests->items[t]);
        vector_push(function->module->arena, &function->blocks, old.items[i]);
    }
}

static void drop_checks(const Versioner *versioner) {
    for (uint32_t i = 0; i < versioner->answered.count; i++)
        ir_settle_branch(versioner->answered.items[i], passing_side(versioner->answered.items[i]));
    ir_remove_unreachable(versioner->function, versioner->scratch);
    for (uint32_t i = 0; i < versioner->replacements.count; i++) {
        Replacement pair = versioner->replacements.items[i];
        ir_replace(pair.value, pair.replacement ? pair.replacement : pair.value->arguments[pair.way_in]);
    }
    ir_apply_replacements(versioner->function);
}

bool version_loops(IrFunction *function, Arena *scratch) {
    IrModule *module = function->module;
    // Three-address C is for reading, and the runtime has no checks.
    if (module->layout.word_size == 1 || function->is_runtime || !can_grow(module))
        return false;
    IrFlow flow = ir_flow_loops(function, scratch);
    if (!flow.loops.count)
        return false;
    Versioner versioner = {
        .function = function,
        .scratch = scratch,
        .forecast = {.flow = &flow,
                     .values = arena_array(scratch, ValueForecast, function->value_count),
                     .blocks = arena_array(scratch, BlockForecast, function->block_count),
                     .one = ir_integer(function, 1)},
        .early = arena_array(scratch, IrValue *, function->value_count),
        .before = arena_array(scratch, IrBlocks, function->block_count),
    };
    const IrBlocks *blocks = blocks_of_innermost_loops(function, &flow, scratch);
    VECTOR(LoopCopy) copies = {0};
    for (uint32_t i = 0; i < flow.loops.count && can_grow(module); i++) {
        if (!is_worth_copying(&versioner, flow.loops.items[i], blocks[i]))
            continue;
        add_tests(&versioner, blocks[i]);
        vector_push(scratch, &copies, (LoopCopy){blocks[i], versioner.fallback});
    }
    if (!copies.count)
        return false;
    list_tests(&versioner);
    Duplicator duplicator = {.function = function, .scratch = scratch};
    duplicate_loops(&duplicator, copies.items, copies.count);
    for (uint32_t i = 0; i < versioner.restarts.count; i++) {
        Restart restart = versioner.restarts.items[i];
        ir_connect(function, restart.check, 1 - passing_side(restart.check), restart.fallback);
    }
    duplicator_finish(&duplicator);
    drop_checks(&versioner);
    return true;
}
