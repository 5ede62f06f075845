// Leaves only what the machine can do. Where it has no floats, one is its 32 bits in an integer, and the runtime
// computes.
#include <string.h>

#include "riscv/program.h"

static const char *const float_functions[IR_OP_COUNT] = {
    [IR_ADD] = "float_add",       [IR_SUBTRACT] = "float_subtract",     [IR_MULTIPLY] = "float_multiply",
    [IR_DIVIDE] = "float_divide", [IR_EQUAL] = "float_equal",           [IR_NOT_EQUAL] = "float_equal",
    [IR_LESS] = "float_less",     [IR_LESS_EQUAL] = "float_less_equal", [IR_CONVERT] = "float_to_int",
};

static IrFunction *link_function(const IrFunction *function, const char *name) {
    return function->module->link(function->module->link_context, name);
}

void make_runtime_call(IrFunction *function, IrValue *value, const char *name) {
    value->op = IR_CALL;
    value->callee = link_function(function, name);
}

void make_with_constant(IrFunction *function, IrValue *value, IrOp op, IrValue *left, int32_t constant) {
    value->op = op;
    value->argument_count = 2;
    value->arguments = arena_array(function->module->arena, IrValue *, 2);
    value->arguments[0] = left;
    value->arguments[1] = ir_integer(function, constant);
}

void make_negated_call(IrFunction *function, IrValue *value, const char *name) {
    IrValue *equal = ir_value_new(function, IR_CALL, IR_I32, 2);
    equal->callee = link_function(function, name);
    equal->position = value->position;
    equal->arguments[0] = value->arguments[0];
    equal->arguments[1] = value->arguments[1];
    ir_insert_before(value, equal);
    make_with_constant(function, value, IR_EQUAL, equal, 0);
}

static void soften(IrFunction *function, IrValue *value) {
    bool takes_float = value->argument_count > 0 && value->arguments[0]->type == IR_F32;
    if (value->op == IR_REINTERPRET || (value->op == IR_CONVERT && value->type == value->arguments[0]->type))
        ir_replace(value, value->arguments[0]);
    else if (value->op == IR_CONVERT && !takes_float)
        make_runtime_call(function, value, "int_to_float");
    else if (takes_float && value->op == IR_NEGATE)
        make_with_constant(function, value, IR_XOR, value->arguments[0], INT32_MIN);
    else if (takes_float && value->op == IR_NOT_EQUAL)
        make_negated_call(function, value, float_functions[IR_NOT_EQUAL]);
    else if (takes_float && float_functions[value->op])
        make_runtime_call(function, value, float_functions[value->op]);
}

int32_t float_bits(double real) {
    float single = (float)real;
    int32_t bits;
    memcpy(&bits, &single, sizeof bits);
    return bits;
}

static void retype_value(IrValue *value) {
    if (value->type != IR_F32)
        return;
    value->type = IR_I32;
    if (value->op == IR_CONSTANT)
        value->integer = float_bits(value->real);
}

static void retype_list(IrTypes *types) {
    for (uint32_t i = 0; i < types->count; i++)
        if (types->items[i] == IR_F32)
            types->items[i] = IR_I32;
}

// What the code generator will call by itself has to go through the passes too.
static void link_support(const IrFunction *function, const IrValue *value) {
    if (value->op == IR_FAULT)
        link_function(function, fault_reporter(value->fault));
    // Ids cannot rise all the way round a cycle of calls.
    if (value->op == IR_CALL && value->callee->id <= function->id)
        link_function(function, STACK_OVERFLOW_FUNCTION);
}

static void remove_floats(IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            soften(function, value);
    ir_apply_replacements(function);

    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            retype_value(value);
            for (uint32_t i = 0; i < value->argument_count; i++)
                retype_value(value->arguments[i]);
        }
    }
    retype_list(&function->parameters);
    retype_list(&function->results);
}

static unsigned types_in_list(const IrTypes *types) {
    unsigned found = 0;
    for (uint32_t i = 0; i < types->count; i++)
        found |= 1U << types->items[i];
    return found;
}

// A bit for each IrType. A conversion counts as a float, though it be of an integer to itself.
static unsigned types_used(const IrFunction *function) {
    unsigned found = types_in_list(&function->parameters) | types_in_list(&function->results);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        FOR_EACH_VALUE (value, function->blocks.items[b]) {
            found |= 1U << value->type | (value->op == IR_CONVERT) << IR_F32;
            for (uint32_t i = 0; i < value->argument_count; i++)
                found |= 1U << value->arguments[i]->type;
        }
    }
    return found;
}

void riscv_legalize(IrFunction *function, const void *target) {
    const RiscvTarget *machine = target;
    if (machine->march == CEIBA_RV32I)
        remove_multiplication(function);
    unsigned types = types_used(function);
    bool has_doubles = types >> IR_F64 & 1;
    if (has_doubles)
        (machine->march == CEIBA_RV32IMFD ? move_words_through_memory : split_doubles)(function);
    if (machine->march != CEIBA_RV32IMFD && (has_doubles || types >> IR_F32 & 1))
        remove_floats(function);
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            link_support(function, value);
}
