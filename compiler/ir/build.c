#include "ir/build.h"

#include <assert.h>

#include "ir/fold.h"

// What a variable held when it was last written or read.
typedef struct {
    IrValue *value;
    uint32_t block; // its number
} Latest;

// A read whose value is looked up when the function is complete.
typedef struct {
    IrValue *stand_in;
    IrVariable variable;
    IrBlock *block;
} Read;

struct IrBuildState {
    Arena *scratch;
    IrSsa *ssa;
    IrValue **parameters;
    VECTOR(Latest) latest; // by variable
    VECTOR(Read) reads;
    VECTOR(bool) is_loop; // by block number
    uint32_t last_loop;
};

static uint32_t current_number(const IrBuilder *builder) {
    return builder->function->blocks.count - 1;
}

static void start_block(IrBuilder *builder, IrBlock *block, bool is_loop) {
    IrBuildState *state = builder->state;
    vector_push(builder->function->module->arena, &builder->function->blocks, block);
    vector_push(state->scratch, &state->is_loop, is_loop);
    ir_ssa_add_block(state->ssa, block);
    builder->block = block;
    if (is_loop)
        state->last_loop = current_number(builder);
}

void ir_build_begin(IrBuilder *builder, IrFunction *function, Arena *scratch) {
    IrBuildState *state = arena_new(scratch, IrBuildState);
    state->scratch = scratch;
    state->ssa = ir_ssa_new(function, scratch);
    state->parameters = arena_array(scratch, IrValue *, function->parameters.count);
    *builder = (IrBuilder){.function = function, .position = function->position, .state = state};
    start_block(builder, ir_block_new(function, NULL), false);
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        state->parameters[i] =
            ir_build_add(builder, ir_value_new(function, IR_PARAMETER, function->parameters.items[i], 0));
        state->parameters[i]->index = i;
    }
}

IrValue *ir_build_parameter(IrBuilder *builder, uint32_t index) {
    return builder->state->parameters[index];
}

void ir_build_end(IrBuilder *builder) {
    IrBuildState *state = builder->state;
    ir_ssa_seal(state->ssa);
    for (uint32_t i = 0; i < state->reads.count; i++) {
        const Read *read = &state->reads.items[i];
        builder->function->has_replacements = true;
        read->stand_in->replacement = ir_ssa_value_at_start(state->ssa, read->variable, read->block);
    }
    ir_apply_replacements(builder->function);
}

// ---- Variables

IrVariable ir_build_variable(IrBuilder *builder, IrType type) {
    vector_push(builder->state->scratch, &builder->state->latest, (Latest){0});
    return ir_ssa_variable(builder->state->ssa, type);
}

void ir_build_write(IrBuilder *builder, IrVariable variable, IrValue *value) {
    if (!builder->block)
        return;
    ir_ssa_write(builder->state->ssa, variable, value);
    builder->state->latest.items[variable] = (Latest){value, current_number(builder)};
}

IrValue *ir_build_read(IrBuilder *builder, IrVariable variable) {
    IrBuildState *state = builder->state;
    IrType type = ir_ssa_type(state->ssa, variable);
    if (!builder->block)
        return ir_zero(builder->function, type);
    // A loop that has started since may yet assign to it further down.
    Latest *latest = &state->latest.items[variable];
    if (latest->value && latest->block >= state->last_loop && ir_ssa_dominates_latest(state->ssa, latest->block))
        return latest->value;
    *latest = (Latest){ir_value_new(builder->function, IR_PHI, type, 0), current_number(builder)};
    vector_push(state->scratch, &state->reads, (Read){latest->value, variable, builder->block});
    return latest->value;
}

// ---- Instructions

IrValue *ir_build_add(IrBuilder *builder, IrValue *value) {
    value->position = builder->position;
    if (builder->block)
        ir_append(builder->block, value);
    return value;
}

static IrValue *add_operation(IrBuilder *builder, IrOp op, IrType type, IrValue *first, IrValue *second) {
    return ir_build_add(builder, ir_operation(builder->function, op, type, first, second));
}

IrValue *ir_build_unary(IrBuilder *builder, IrOp op, IrType type, IrValue *operand) {
    IrValue *folded = ir_fold(builder->function, op, type, operand, NULL);
    return folded ? folded : add_operation(builder, op, type, operand, NULL);
}

IrValue *ir_build_binary(IrBuilder *builder, IrOp op, IrValue *left, IrValue *right) {
    IrType type = ir_op_has(op, IR_IS_COMPARISON) ? IR_I32 : left->type;
    IrValue *folded = ir_fold(builder->function, op, type, left, right);
    return folded ? folded : add_operation(builder, op, type, left, right);
}

IrValue *ir_build_load(IrBuilder *builder, IrType type, IrValue *address, IrAccess access) {
    IrValue *load = add_operation(builder, IR_LOAD, type, address, NULL);
    load->access = access;
    return load;
}

void ir_build_store(IrBuilder *builder, IrValue *address, IrAccess access, IrValue *value) {
    add_operation(builder, IR_STORE, IR_VOID, address, value)->access = access;
}

// ---- Control flow

static void connect(IrBuilder *builder, int successor, IrBlock *target) {
    const IrBuildState *state = builder->state;
    uint32_t number = ir_ssa_block_number(state->ssa, target);
    assert(number >= state->is_loop.count || state->is_loop.items[number]); // see ir_build_enter_loop
    ir_connect(builder->function, builder->block, successor, target);
}

void ir_build_jump(IrBuilder *builder, IrBlock *target) {
    if (!builder->block)
        return;
    ir_build_add(builder, ir_value_new(builder->function, IR_JUMP, IR_VOID, 0));
    connect(builder, 0, target);
    builder->block = NULL;
}

void ir_build_branch(IrBuilder *builder, IrValue *condition, IrBlock *if_true, IrBlock *if_false) {
    if (!builder->block || ir_is_constant(condition) || if_true == if_false) {
        ir_build_jump(builder, ir_is_integer(condition, 0) ? if_false : if_true);
        return;
    }
    add_operation(builder, IR_BRANCH, IR_VOID, condition, NULL);
    connect(builder, 0, if_true);
    connect(builder, 1, if_false);
    builder->block = NULL;
}

void ir_build_return(IrBuilder *builder, IrValue *const *results, uint32_t count) {
    IrValue *value = ir_value_new(builder->function, IR_RETURN, IR_VOID, count);
    for (uint32_t i = 0; i < count; i++)
        value->arguments[i] = results[i];
    ir_build_add(builder, value);
    builder->block = NULL;
}

static void enter(IrBuilder *builder, IrBlock *block, bool is_loop) {
    ir_build_jump(builder, block);
    if (block->predecessors.count)
        start_block(builder, block, is_loop);
}

void ir_build_enter(IrBuilder *builder, IrBlock *block) {
    enter(builder, block, false);
}

void ir_build_enter_loop(IrBuilder *builder, IrBlock *header) {
    enter(builder, header, true);
}
