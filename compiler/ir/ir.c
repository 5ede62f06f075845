#include "ir/ir.h"

#include "ir/storage.h"

enum {
    COMMUTATIVE = IR_IS_PURE | IR_IS_COMMUTATIVE,
    COMPARISON = IR_IS_PURE | IR_IS_COMPARISON,
    TERMINATOR = IR_HAS_EFFECT | IR_IS_TERMINATOR,
};

const IrOpFacts ir_operations[IR_OP_COUNT] = {
    [IR_CONSTANT] = {"constant", IR_IS_PURE},
    [IR_GLOBAL_ADDRESS] = {"address", IR_IS_PURE},
    [IR_PARAMETER] = {"parameter", 0},
    [IR_PHI] = {"phi", 0},
    [IR_ADD] = {"add", COMMUTATIVE},
    [IR_SUBTRACT] = {"subtract", IR_IS_PURE},
    [IR_MULTIPLY] = {"multiply", COMMUTATIVE},
    [IR_DIVIDE] = {"divide", IR_IS_PURE},
    [IR_NEGATE] = {"negate", IR_IS_PURE},
    [IR_REMAINDER] = {"remainder", IR_IS_PURE},
    [IR_DIVIDE_UNSIGNED] = {"divide_unsigned", IR_IS_PURE},
    [IR_REMAINDER_UNSIGNED] = {"remainder_unsigned", IR_IS_PURE},
    [IR_MULTIPLY_HIGH_UNSIGNED] = {"multiply_high_unsigned", COMMUTATIVE},
    [IR_AND] = {"and", COMMUTATIVE},
    [IR_OR] = {"or", COMMUTATIVE},
    [IR_XOR] = {"xor", COMMUTATIVE},
    [IR_SHIFT_LEFT] = {"shift_left", IR_IS_PURE},
    [IR_SHIFT_RIGHT] = {"shift_right", IR_IS_PURE},
    [IR_SHIFT_RIGHT_UNSIGNED] = {"shift_right_unsigned", IR_IS_PURE},
    [IR_EQUAL] = {"equal", COMPARISON | IR_IS_COMMUTATIVE},
    [IR_NOT_EQUAL] = {"not_equal", COMPARISON | IR_IS_COMMUTATIVE},
    [IR_LESS] = {"less", COMPARISON},
    [IR_LESS_EQUAL] = {"less_equal", COMPARISON},
    [IR_BELOW] = {"below", COMPARISON},
    [IR_BELOW_EQUAL] = {"below_equal", COMPARISON},
    [IR_CONVERT] = {"convert", IR_IS_PURE},
    [IR_REINTERPRET] = {"reinterpret", IR_IS_PURE},
    [IR_HIGH_WORD] = {"high_word", IR_IS_PURE},
    [IR_LOW_WORD] = {"low_word", IR_IS_PURE},
    [IR_JOIN_WORDS] = {"join_words", IR_IS_PURE},
    [IR_LOAD] = {"load", 0},
    [IR_STORE] = {"store", IR_HAS_EFFECT},
    [IR_CALL] = {"call", IR_HAS_EFFECT},
    [IR_RESULT] = {"result", 0},
    [IR_FAULT] = {"fault", IR_HAS_EFFECT},
    [IR_SYSTEM_CALL] = {"system_call", IR_HAS_EFFECT},
    [IR_PLACE] = {"place", 0},
    [IR_SAVE_REGISTERS] = {"save_registers", IR_HAS_EFFECT},
    [IR_EXPORT] = {"export", IR_HAS_EFFECT},
    [IR_JUMP] = {"jump", TERMINATOR},
    [IR_BRANCH] = {"branch", TERMINATOR},
    [IR_RETURN] = {"return", TERMINATOR},
    [IR_LEAVE] = {"leave", TERMINATOR},
};

const char *ir_op_name(IrOp op) {
    return ir_operations[op].name;
}

IrFunction *ir_function_new(IrModule *module, const char *name) {
    IrFunction *function = arena_new(module->arena, IrFunction);
    *function = (IrFunction){.module = module, .id = module->functions.count, .name = name, .position = IR_NO_POSITION};
    vector_push(module->arena, &module->functions, function);
    return function;
}

IrGlobal *ir_global_new(IrModule *module, const char *name) {
    IrGlobal *global = arena_new(module->arena, IrGlobal);
    *global = (IrGlobal){.id = module->globals.count, .name = name};
    vector_push(module->arena, &module->globals, global);
    return global;
}

IrBlock *ir_block_new(IrFunction *function, const char *role) {
    IrBlock *block = ir_allocate_block(function);
    block->function = function;
    block->id = function->block_count++;
    block->role = role;
    return block;
}

IrValue *ir_value_new(IrFunction *function, IrOp op, IrType type, uint32_t argument_count) {
    IrValue *value = ir_allocate_value(function, argument_count);
    value->op = op;
    value->type = type;
    value->id = function->value_count++;
    value->position = IR_NO_POSITION;
    return value;
}

IrValue *ir_operation(IrFunction *function, IrOp op, IrType type, IrValue *first, IrValue *second) {
    IrValue *value = ir_value_new(function, op, type, second ? 2 : 1);
    value->arguments[0] = first;
    if (second)
        value->arguments[1] = second;
    return value;
}

IrValue *ir_value_copy(IrFunction *function, const IrValue *value) {
    IrValue *copy = ir_value_new(function, value->op, value->type, value->argument_count);
    IrValue blank = *copy;
    *copy = *value;
    copy->id = blank.id;
    copy->arguments = blank.arguments;
    copy->block = NULL;
    copy->previous = copy->next = NULL;
    for (uint32_t i = 0; i < value->argument_count; i++)
        copy->arguments[i] = value->arguments[i];
    return copy;
}

IrValue *ir_integer(IrFunction *function, int32_t integer) {
    IrValue *value = ir_value_new(function, IR_CONSTANT, IR_I32, 0);
    value->integer = integer;
    return value;
}

IrValue *ir_real(IrFunction *function, IrType type, double real) {
    IrValue *value = ir_value_new(function, IR_CONSTANT, type, 0);
    value->real = real;
    return value;
}

IrValue *ir_zero(IrFunction *function, IrType type) {
    return type == IR_I32 ? ir_integer(function, 0) : ir_real(function, type, 0.0);
}

IrValue *ir_global_address(IrFunction *function, IrGlobal *global) {
    IrValue *value = ir_value_new(function, IR_GLOBAL_ADDRESS, IR_I32, 0);
    value->global = global;
    return value;
}

static void link_between(IrBlock *block, IrValue *previous, IrValue *next, IrValue *value) {
    value->block = block;
    value->previous = previous;
    value->next = next;
    *(previous ? &previous->next : &block->first) = value;
    *(next ? &next->previous : &block->last) = value;
}

void ir_append(IrBlock *block, IrValue *value) {
    link_between(block, block->last, NULL, value);
}

void ir_prepend(IrBlock *block, IrValue *value) {
    link_between(block, NULL, block->first, value);
}

void ir_insert_before(IrValue *anchor, IrValue *value) {
    link_between(anchor->block, anchor->previous, anchor, value);
}

void ir_remove(IrValue *value) {
    *(value->previous ? &value->previous->next : &value->block->first) = value->next;
    *(value->next ? &value->next->previous : &value->block->last) = value->previous;
    value->block = NULL;
}

void ir_connect(IrFunction *function, IrBlock *from, int successor, IrBlock *to) {
    from->successors[successor] = to;
    vector_push(function->module->arena, &to->predecessors, from);
}

void ir_replace(IrValue *value, IrValue *replacement) {
    value->block->function->has_replacements = true;
    ir_remove(value);
    value->replacement = replacement;
}

IrValue *ir_last_replacement(IrValue *value) {
    IrValue *final = value;
    while (final->replacement)
        final = final->replacement;
    // Shortens the chain, so that many users of one old value do not each walk it.
    for (IrValue *next; value != final; value = next) {
        next = value->replacement;
        value->replacement = final;
    }
    return final;
}

void ir_apply_replacements(IrFunction *function) {
    if (!function->has_replacements)
        return;
    function->has_replacements = false;
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            for (uint32_t i = 0; i < value->argument_count; i++)
                value->arguments[i] = ir_resolve(value->arguments[i]);
}
