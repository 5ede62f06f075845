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

typedef struct Effects Effects;
typedef struct QuietLoop QuietLoop;

// What has been lowered so far, for the whole program.
typedef struct {
    IrModule *module;
    Library *library;
    Arena *scratch;
    Map functions;    // Function to IrFunction
    Map statics;      // Variable to its static storage
    Map strings;      // Name to IrGlobal
    Map layouts;      // struct Type to the offsets of its fields
    Map outgoing;     // `inout` parameter to the Variable in which it is given back
    Effects *effects; // null until something asks
    DebugInfo *debug; // null unless the program keeps values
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
    Merge exit;    // where they are restored, and `inout` parameters are given back
    bool is_restoring;
    QuietLoop *quiet_loop;
    FrameLayout *frame; // null unless it keeps its variables in its frame
    const Sight *sight;
} Lowerer;

// Something that can be read and assigned, with its object and index already evaluated and checked.
typedef struct {
    const Type *type;
    const Variable *variable; // the variable or field; null for an element
    IrValue *object;          // the struct or array; null for a variable
    IrValue *index;
    int32_t offset;   // of a field
    const Type *list; // the type of `object`, if it is a list
} Place;

// A place, and the way to it through the values that hold it.
typedef struct Path {
    const Tree *tree;
    Place place;         // for reading, until other code runs
    struct Path *holder; // null unless its object is a value in a place
} Path;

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

static inline int32_t word_size(const Lowerer *l) {
    return l->unit->module->layout.word_size;
}

static inline bool has_flag(const Variable *variable) {
    return variable->may_be_null && !type_is_reference(variable->type);
}

static inline const Program *program_of(const Lowerer *l) {
    return l->unit->library->program;
}

static inline bool element_has_flag(const Lowerer *l, const Type *element) {
    return program_of(l)->has_nullable_elements && !type_is_reference(element);
}

static inline bool place_holds_null(const Lowerer *l, const Place *place) {
    return !place->index || type_is_reference(place->type) || element_has_flag(l, place->type);
}

// ---- frames.c. Without a FrameLayout these do nothing.

Frames *frames_new(const Program *program);
void begin_frame(Lowerer *l);
void record_value(Lowerer *l, const Variable *variable, Value value);
void bring_into_sight(Lowerer *l, const Variable *variable);
void note_sight(Lowerer *l);
void end_frame(Lowerer *l);

static inline void locate(Lowerer *l, const Tree *tree) {
    if (l->function->is_runtime)
        return;
    l->b->position = tree->position;
    note_sight(l);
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

// A fault in `tree` stops here, and gives null.
Value lower_recovering(Lowerer *l, const Tree *tree);

// The same, giving null or zero, unless the language's faults abandon their statement.
Value lower_guarded(Lowerer *l, const Tree *tree);
IrValue *lower_operand_or_zero(Lowerer *l, const Tree *tree);

// ---- place.c

// In units of address. An element's includes its flag, which follows the value.
int32_t value_size(const Lowerer *l, const Type *type);
int32_t element_size(const Lowerer *l, const Type *element);
int32_t struct_size(Lowerer *l, const Type *type);
IrValue *load_length(Lowerer *l, const Type *type, IrValue *object);
Place variable_place(const Variable *variable);
Place field_place(Lowerer *l, const Type *type, IrValue *object, const Variable *field);
Place element_place(const Type *array_type, IrValue *array, IrValue *index);
bool place_is_in_register(const Place *place);
Value place_read(Lowerer *l, const Place *place);
void place_write(Lowerer *l, const Place *place, Value value);
void assign_variable(Lowerer *l, const Variable *variable, Value value);

// ---- path.c

void require_index(Lowerer *l, IrValue *index, IrValue *length);

// Evaluates and checks the chain that `tree` is.
Path lower_path(Lowerer *l, const Tree *tree);

// `is_stale`: the chain's variable may have changed since lower_path, so its checks are made again.
Place path_for_writing(Lowerer *l, const Path *path, bool is_stale);

// The array or struct in the place that `tree` names. When `is_checked`, null is a fault.
IrValue *read_object(Lowerer *l, const Tree *tree, const Place *place, bool is_checked);

// ---- sharing.c

// The runtime takes every array and struct for a reference.
bool has_value_semantics(const Lowerer *l, const Type *type);
IrValue *load_room(Lowerer *l, IrValue *object);

// These do nothing more to a value whose type has no value semantics. `keep` is for one that gets a holder.
void share(Lowerer *l, const Type *type, Value value);
Value keep(Lowerer *l, const Tree *source, Value value);
Value lower_kept(Lowerer *l, const Tree *tree);

// Gives `object`, which was read from `holder`, or a copy that has replaced it there. Either may be changed.
IrValue *own(Lowerer *l, const Place *holder, IrValue *object);
IrValue *own_unless(Lowerer *l, IrValue *is_ready, const Place *holder, IrValue *object, const char *vector_copier);

// ---- effects.c

// The variable at the start of a chain of elements and fields, or null. For null, the others assume the worst.
const Variable *root_of(const Tree *tree);
bool call_may_use(Lowerer *l, const Function *callee, const Variable *variable);
bool call_may_change(Lowerer *l, const Function *callee, const Variable *variable);
bool may_change(Lowerer *l, const Tree *tree, const Variable *variable);
bool children_may_change(Lowerer *l, const Tree *tree, uint32_t first, const Variable *variable);
bool may_overlap(const Tree *first, const Tree *second);

// ---- call.c

Value lower_call(Lowerer *l, const Tree *tree);

// Where a function leaves the final value of an `inout` parameter.
Place outgoing_place(Lowerer *l, const Variable *parameter);

// ---- growth.c

void lower_append(Lowerer *l, const Tree *tree);
void lower_remove(Lowerer *l, const Tree *tree);

// ---- data.c

// The storage of a variable that several functions use.
typedef struct {
    IrGlobal *bits, *present;
} Static;

const Static *static_of(Lowerer *l, const Variable *variable);
IrValue *string_literal(Lowerer *l, const Name *text);

// Static data for a TREE_ARRAY, with zero for what is not constant, or a TREE_NEW_ARRAY of a constant size.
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

// `function` is one of the runtime's that take a length or an array, and then what the elements are like.
IrValue *call_array_maker(Lowerer *l, const char *function, const Type *type, IrValue *argument);
IrValue *lower_array(Lowerer *l, const Tree *tree);
IrValue *lower_new_array(Lowerer *l, const Tree *tree);
IrValue *lower_struct(Lowerer *l, const Tree *tree);
IrValue *lower_repeat(Lowerer *l, const Tree *tree);
Value lower_copy(Lowerer *l, const Tree *tree);

// For a struct that is a value. The copy shares the values in its fields.
IrValue *copy_struct(Lowerer *l, const Type *type, IrValue *object);

// ---- text.c

IrValue *text_of(Lowerer *l, Type *type, Value value, bool is_quoted);
void lower_print(Lowerer *l, const Tree *tree);

// ---- debug.c

void describe_types(Lowerer *l);

// ---- keeping.c

// For each assignment to a variable, and each return.
void keep_value(Lowerer *l, const Variable *variable, Value value);
void keep_before_leaving(Lowerer *l);

// A quiet loop keeps no value until it ends, and so runs at its full speed.
bool is_quiet_loop(const Lowerer *l, const Tree *tree);
void lower_quiet_loop(Lowerer *l, const Tree *tree);
void lower_snapshot(Lowerer *l, const Tree *tree);

// ---- statement.c

void lower_statement(Lowerer *l, const Tree *tree);
Value lower_assignment(Lowerer *l, const Tree *tree);
CountedLoop counted_loop_begin(Lowerer *l, IrValue *count);
void counted_loop_end(Lowerer *l, const CountedLoop *loop);

#endif
