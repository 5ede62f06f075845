// Value numbering down the dominator tree. It simplifies each instruction, reuses what was already computed, loaded
// or stored, and remembers how each branch went, so that a check that has passed is not made again.
#include <string.h>

#include "base/map.h"
#include "ir/edges.h"
#include "ir/fold.h"
#include "opt/memory.h"
#include "opt/passes.h"
#include "opt/simplify.h"

// In instructions. Past this, holding a value in a register tends to cost more than computing it again.
enum { MAX_REUSE_DISTANCE = 200 };

typedef struct {
    uint64_t left, right;
    uint32_t operation; // with the type, and for a load its width
    uint32_t version;   // of the memory that a load reads
} Expression;

typedef struct {
    Expression expression;
    IrValue *value;
    const IrBlock *scope; // it holds in the blocks that this one dominates
    uint32_t time;
} Entry;

// A class of memory gets a new version whenever it may have changed.
typedef struct {
    uint32_t versions[MEMORY_CLASS_COUNT];
} MemoryState;

typedef struct {
    IrFunction *function;
    Arena *scratch;
    IrFlow flow;
    const MemoryClasses *loop_writes;
    MemoryState *memory; // at the end of each block, by order
    // From the hash of an expression. A dominator tree is walked in preorder, so an entry that is out of scope never
    // comes back into it, and can be overwritten.
    Map entries;
    IrValue *truths[2];
    uint32_t time;
    bool changed, settled;
} Numbering;

// ---- The table

// Equal constants have one key, though they are separate values. A double has too many bits for that.
static uint64_t operand_key(const IrValue *value) {
    if (!ir_is_constant(value) || value->type == IR_F64)
        return value->id;
    uint32_t bits = (uint32_t)ir_constant_bits(value);
    if (value->type == IR_F32)
        memcpy(&bits, &(float){(float)value->real}, sizeof bits);
    return (uint64_t)(value->op << 8 | value->type) << 32 | bits;
}

static Expression expression_of(IrOp op, IrType type, const IrValue *left, const IrValue *right) {
    Expression expression = {operand_key(left), operand_key(right), op << 8 | type, 0};
    if (ir_op_has(op, IR_IS_COMMUTATIVE) && left->type == IR_I32 && expression.left > expression.right) {
        expression.left = expression.right;
        expression.right = operand_key(left);
    }
    return expression;
}

static uint64_t hash(Expression expression) {
    const uint64_t mixer = 0x9E3779B97F4A7C15U;
    uint64_t sum = (expression.left * mixer + expression.right) * mixer + expression.operation;
    return (sum * mixer + expression.version) * mixer | 1;
}

static const Entry *find(const Numbering *numbering, Expression expression, const IrBlock *block) {
    const Entry *entry = map_get(&numbering->entries, hash(expression));
    bool holds = entry && !memcmp(&entry->expression, &expression, sizeof expression) &&
                 ir_dominates(&numbering->flow, entry->scope, block);
    return holds ? entry : NULL;
}

static void remember(Numbering *numbering, Expression expression, IrValue *value, const IrBlock *scope) {
    Entry *entry = arena_new(numbering->scratch, Entry);
    *entry = (Entry){expression, value, scope, numbering->time};
    map_put(numbering->scratch, &numbering->entries, hash(expression), entry);
}

static IrValue *reuse_or_remember(Numbering *numbering, Expression expression, IrValue *value) {
    const Entry *entry = find(numbering, expression, value->block);
    if (entry && (ir_is_constant(entry->value) || numbering->time - entry->time < MAX_REUSE_DISTANCE))
        return entry->value;
    remember(numbering, expression, value, value->block);
    return value;
}

// ---- What branches have shown

// A condition, spelt with IR_EQUAL, IR_LESS or IR_BELOW alone, so that its opposite is the same expression.
typedef struct {
    Expression expression;
    bool is_negated;
} Test;

static Test comparison_test(IrOp op, const IrValue *left, const IrValue *right) {
    switch (op) {
    case IR_NOT_EQUAL: return (Test){expression_of(IR_EQUAL, IR_VOID, left, right), true};
    case IR_LESS_EQUAL: return (Test){expression_of(IR_LESS, IR_VOID, right, left), true};
    case IR_BELOW_EQUAL: return (Test){expression_of(IR_BELOW, IR_VOID, right, left), true};
    default: return (Test){expression_of(op, IR_VOID, left, right), false};
    }
}

static Test test_of(const Numbering *numbering, const IrValue *condition) {
    if (ir_compares_integers(condition))
        return comparison_test(condition->op, condition->arguments[0], condition->arguments[1]);
    return comparison_test(IR_NOT_EQUAL, condition, numbering->truths[false]);
}

// Gives 0, 1 or null.
static IrValue *known_outcome(const Numbering *numbering, Test test, const IrBlock *block) {
    const Entry *entry = find(numbering, test.expression, block);
    return entry ? numbering->truths[(entry->value->integer != 0) != test.is_negated] : NULL;
}

static void remember_outcome(Numbering *numbering, Test test, bool holds, const IrBlock *block) {
    if (!find(numbering, test.expression, block))
        remember(numbering, test.expression, numbering->truths[holds != test.is_negated], block);
}

static void learn_from_branch(Numbering *numbering, const IrBlock *block) {
    if (block->predecessors.count != 1 || block->predecessors.items[0]->last->op != IR_BRANCH)
        return;
    const IrBlock *from = block->predecessors.items[0];
    const IrValue *condition = from->last->arguments[0];
    bool holds = from->successors[0] == block;
    remember_outcome(numbering, test_of(numbering, condition), holds, block);
    // This is how `i < a.length` answers the check of `a[i]`.
    if (holds && condition->op == IR_LESS && ir_compares_integers(condition) &&
        is_never_negative(&numbering->flow, condition->arguments[0]))
        remember_outcome(numbering, comparison_test(IR_BELOW, condition->arguments[0], condition->arguments[1]), true,
                         block);
}

// The edges stay as they are until the walk is over, since the dominator tree was made from them.
static void decide_branch(Numbering *numbering, IrValue *branch) {
    IrValue *outcome = known_outcome(numbering, test_of(numbering, branch->arguments[0]), branch->block);
    if (outcome)
        branch->arguments[0] = outcome;
    numbering->settled |= ir_is_constant(branch->arguments[0]);
}

// ---- Memory

static void change_memory(Numbering *numbering, MemoryState *state, MemoryClasses classes) {
    for (unsigned i = 0; classes >> i; i++)
        if (classes >> i & 1)
            state->versions[i] = numbering->time;
}

static MemoryState memory_at_start(Numbering *numbering, const IrBlock *block) {
    const IrBlockFlow *place = &numbering->flow.blocks[block->id];
    MemoryState state = {0};
    MemoryClasses changed =
        place->loop && place->loop->header == block ? numbering->loop_writes[place->loop->index] : 0;
    bool is_first = true;
    for (uint32_t p = 0; p < block->predecessors.count; p++) {
        uint32_t order = numbering->flow.blocks[block->predecessors.items[p]->id].order;
        if (order >= place->order)
            continue;
        if (is_first)
            state = numbering->memory[order];
        for (unsigned i = 0; !is_first && i < MEMORY_CLASS_COUNT; i++)
            changed |= (state.versions[i] != numbering->memory[order].versions[i]) << i;
        is_first = false;
    }
    numbering->time++;
    change_memory(numbering, &state, changed);
    return state;
}

static Expression content_of(const IrValue *access, IrType type, const MemoryState *state) {
    return (Expression){operand_key(access->arguments[0]), (uint32_t)access->access.offset,
                        (uint32_t)access->access.is_byte << 16 | IR_LOAD << 8 | type,
                        state->versions[memory_class(access)]};
}

// The length that an array was made with, or null. Where making it failed the array is null, and has none to load.
static IrValue *length_when_made(const Numbering *numbering, const IrValue *array) {
    if (array->op != IR_PHI)
        return ir_makes_array(array) ? ir_resolve(array->arguments[0]) : NULL;
    if (array->argument_count != 2)
        return NULL;
    int failed = ir_is_integer(array->arguments[0], 0) ? 0 : 1;
    const IrValue *made = array->arguments[1 - failed];
    if (!ir_is_integer(array->arguments[failed], 0) || !ir_makes_array(made))
        return NULL;
    IrValue *length = ir_resolve(made->arguments[0]);
    const IrBlock *home = length->block;
    return !home || (home != array->block && ir_dominates(&numbering->flow, home, array->block)) ? length : NULL;
}

// ---- The walk

static IrValue *equivalent(Numbering *numbering, IrValue *value, const MemoryState *state) {
    IrValue *simpler = simplify(numbering->function, &numbering->flow, value);
    if (simpler != value)
        return simpler;
    IrValue *length = ir_is_fixed_length(value) ? length_when_made(numbering, value->arguments[0]) : NULL;
    if (length)
        return length;
    if (value->op == IR_LOAD)
        return reuse_or_remember(numbering, content_of(value, value->type, state), value);
    // A branch makes its own comparison for free, so one is never kept for later.
    if (ir_compares_integers(value)) {
        IrValue *outcome = known_outcome(numbering, test_of(numbering, value), value->block);
        return outcome ? outcome : value;
    }
    if (!ir_op_has(value->op, IR_IS_PURE))
        return value;
    const IrValue *right = value->arguments[value->argument_count - 1];
    return reuse_or_remember(numbering, expression_of(value->op, value->type, value->arguments[0], right), value);
}

static void number_block(Numbering *numbering, IrBlock *block) {
    MemoryState state = memory_at_start(numbering, block);
    learn_from_branch(numbering, block);
    FOR_EACH_VALUE (value, block) {
        numbering->time++;
        for (uint32_t i = 0; i < value->argument_count; i++)
            value->arguments[i] = ir_resolve(value->arguments[i]);
        IrValue *same = equivalent(numbering, value, &state);
        if (same != value) {
            ir_replace(value, same);
            numbering->changed = true;
        }
        change_memory(numbering, &state, memory_written_by(value));
        if (value->op == IR_STORE && !value->access.is_byte)
            remember(numbering, content_of(value, value->arguments[1]->type, &state), value->arguments[1], block);
        if (value->op == IR_BRANCH)
            decide_branch(numbering, value);
    }
    numbering->memory[numbering->flow.blocks[block->id].order] = state;
}

static void settle_branches(IrFunction *function, Arena *scratch) {
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        if (block->last->op == IR_BRANCH && ir_is_constant(block->last->arguments[0]))
            ir_settle_branch(block, ir_is_integer(block->last->arguments[0], 0) ? 1 : 0);
    }
    ir_remove_unreachable(function, scratch);
}

bool number_values(IrFunction *function, Arena *scratch) {
    Numbering numbering = {
        .function = function,
        .scratch = scratch,
        .flow = ir_flow_dominators_and_loops(function, scratch),
        .memory = arena_array(scratch, MemoryState, function->blocks.count),
        .truths = {ir_integer(function, 0), ir_integer(function, 1)},
    };
    numbering.loop_writes = memory_written_in_loops(&numbering.flow, scratch);
    for (uint32_t i = 0; i < numbering.flow.count; i++)
        number_block(&numbering, numbering.flow.tree[i]);
    if (numbering.changed)
        ir_apply_replacements(function);
    if (numbering.settled)
        settle_branches(function, scratch);
    return numbering.changed || numbering.settled;
}
