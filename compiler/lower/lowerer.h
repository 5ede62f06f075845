// The inside of the lowering, shared by its files.
#ifndef CEIBA_LOWER_LOWERER_H
#define CEIBA_LOWER_LOWERER_H

#include "ir/build.h"
#include "lower/lower.h"

// A value of the source language.
typedef struct {
    IrValue *bits;
    // Null when it is known to be present. Else zero means null: this is a flag, or for a reference `bits` itself.
    IrValue *present;
} Value;

// What has been lowered so far, for the whole program.
typedef struct {
    IrModule *module;
    Library *library;
    Arena *scratch;
    Map functions; // Function to IrFunction
    Map statics;   // Variable to its static storage
    Map strings;   // Name to IrGlobal
    Map layouts;   // struct Type to the offsets of its fields
    VECTOR(Function *) queue;
    uint32_t lowered_count; // of the queue
} Unit;

// Where the code goes on after a fault. The block is made when the first fault needs it.
typedef struct {
    IrBlock *block;
} Handler;

// A Value that can be assigned: one or two variables of the IR.
typedef struct {
    const Type *type;
    IrVariable bits, present;
    bool may_be_null;
} Register;

// Gathers the values that several paths give into one.
typedef struct {
    Register result;
    IrBlock *join;
    bool has_null;
} Merge;

// The state while one function is lowered.
typedef struct {
    Unit *unit;
    IrBuilder *b;
    IrFunction *ir;
    const Function *function;
    Map locals; // Variable to its Register
    Handler *handler;
    IrBlock *break_target, *continue_target;
    Value subject; // what TREE_SUBJECT gives
    Value *saved;  // the values that the function's shared variables had when it was called
    Merge exit;    // where they are restored
} Lowerer;

// Something that can be read and assigned, with its object and index already evaluated and checked.
typedef struct {
    const Type *type;
    const Variable *variable; // the variable or field; null for an element
    IrValue *object;          // the struct or array; null for a variable
    IrValue *index;
    int32_t offset; // of a field
} Place;

// A loop over 0, 1, ... up to a count.
typedef struct {
    IrVariable counter;
    IrValue *index;
    IrBlock *header, *next, *exit;
} CountedLoop;

static inline Value present_value(IrValue *bits) {
    return (Value){bits, NULL};
}

static inline IrValue *integer(Lowerer *l, int32_t number) {
    return ir_integer(l->ir, number);
}

static inline IrBlock *new_block(Lowerer *l, const char *role) {
    return ir_block_new(l->ir, role);
}

static inline bool has_flag(const Variable *variable) {
    return variable->may_be_null && !type_is_reference(variable->type);
}

static inline void locate(Lowerer *l, const Tree *tree) {
    if (!l->function->is_runtime)
        l->b->position = tree->position;
}

// ---- function.c

IrType ir_type_of(const Type *type);
Value call_function(Lowerer *l, Function *function, const Value *arguments);

// Calls a function of the runtime, the instance for `type` if it is generic, on values that are present.
IrValue *call_runtime_function(Lowerer *l, const char *name, Type *type, IrValue *const *arguments);
#define CALL_RUNTIME(l, name, ...) call_runtime_function(l, name, NULL, (IrValue *const[]){__VA_ARGS__})

void return_value(Lowerer *l, Value value);

// ---- value.c

Value null_value(Lowerer *l, const Type *type);
IrValue *presence_flag(Lowerer *l, Value value);

// `flag` is ignored for a reference, and when the value cannot be null.
Value value_of(const Type *type, bool may_be_null, IrValue *bits, IrValue *flag);

Register register_new(Lowerer *l, const Type *type, bool may_be_null);
Value register_read(Lowerer *l, const Register *reg);
void register_write(Lowerer *l, const Register *reg, Value value);

Merge merge_begin(Lowerer *l, const Type *type);
void merge_arrive(Lowerer *l, Merge *merge, Value value);
Value merge_end(Lowerer *l, Merge *merge);

// Goes on where `value` is present, and gives the block for where it is null; or null, when it cannot be.
IrBlock *split_on_null(Lowerer *l, Value value);

// Gives `if_present`, or `if_null` when coming from the block that split_on_null gave.
Value rejoin_null(Lowerer *l, const Type *type, IrBlock *null_block, Value if_present, Value if_null);

// Reports the fault and goes to the handler, unless `condition` holds. The details may be null.
void require(Lowerer *l, IrValue *condition, Fault fault, IrValue *detail, IrValue *second_detail);
IrValue *require_present(Lowerer *l, Value value, Fault fault);

// A fault in `tree` stops here, and gives null or zero.
Value lower_guarded(Lowerer *l, const Tree *tree);
IrValue *lower_operand_or_zero(Lowerer *l, const Tree *tree);

// ---- place.c

int32_t element_size(const Lowerer *l, const Type *element);
int32_t struct_size(Lowerer *l, const Type *type);
IrValue *load_length(Lowerer *l, IrValue *object);
Place variable_place(const Variable *variable);
Place field_place(Lowerer *l, const Type *type, IrValue *object, const Variable *field);
Place element_place(const Type *array_type, IrValue *array, IrValue *index);
Place lower_place(Lowerer *l, const Tree *tree);
Value place_read(Lowerer *l, const Place *place);
void place_write(Lowerer *l, const Place *place, Value value);

// ---- data.c

// The storage of a variable that several functions use.
typedef struct {
    IrGlobal *bits, *present;
} Static;

const Static *static_of(Lowerer *l, const Variable *variable);
IrValue *string_literal(Lowerer *l, const Name *text);

// Static data for a TREE_ARRAY of constants, or a TREE_NEW_ARRAY of a constant size.
IrGlobal *static_array(Lowerer *l, const char *name, const Tree *array);

// ---- expression.c

Value lower_expression(Lowerer *l, const Tree *tree);
IrValue *lower_operand(Lowerer *l, const Tree *tree);
void lower_condition(Lowerer *l, const Tree *tree, IrBlock *if_true, IrBlock *if_false);

// ---- operator.c

IrValue *lower_unary(Lowerer *l, const Tree *tree);
IrValue *lower_binary(Lowerer *l, const Tree *tree);
IrValue *lower_intrinsic(Lowerer *l, const Tree *tree);

// ---- aggregate.c

IrValue *lower_array(Lowerer *l, const Tree *tree);
IrValue *lower_new_array(Lowerer *l, const Tree *tree);
IrValue *lower_struct(Lowerer *l, const Tree *tree);
Value copy_array(Lowerer *l, const Type *type, Value array);

// ---- text.c

IrValue *text_of(Lowerer *l, Type *type, Value value, bool is_quoted);
void lower_print(Lowerer *l, const Tree *tree);

// ---- statement.c

void lower_statement(Lowerer *l, const Tree *tree);
CountedLoop counted_loop_begin(Lowerer *l, IrValue *count);
void counted_loop_end(Lowerer *l, const CountedLoop *loop);

#endif
