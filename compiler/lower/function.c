// Functions and calls. A function is queued when the first call to it is lowered.
//
// A variable that inner functions use is static. Its owner saves it on entry and restores it on return, so it always
// holds the value of the owner's latest call; functions are not values, so no other can be wanted.
#include "ir/storage.h"
#include "lower/lowerer.h"

IrType ir_type_of(const Type *type) {
    if (type->kind == TYPE_VOID)
        return IR_VOID;
    if (type->kind == TYPE_DOUBLE)
        return IR_F64;
    return type->kind == TYPE_FLOAT ? IR_F32 : IR_I32;
}

static void add_types(Arena *arena, IrTypes *types, const Variable *variable) {
    vector_push(arena, types, ir_type_of(variable->type));
    if (has_flag(variable))
        vector_push(arena, types, IR_I32);
}

static IrFunction *ir_function_of(Unit *unit, Function *function) {
    IrFunction *ir = map_get(&unit->functions, map_key(function));
    if (ir)
        return ir;
    Arena *arena = unit->module->arena;
    ir = ir_function_new(unit->module, function->name->text);
    ir->is_runtime = function->is_runtime;
    if (!function->is_runtime && function->declaration) {
        ir->position = function->declaration->focus.start;
        ir->start = function->declaration->span.start;
        ir->end = function->declaration->span.end;
    }
    ir->never_gives_null =
        function->is_runtime && type_is_reference(function->result->type) && !function->result->may_be_null;
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        add_types(arena, &ir->parameters, function->parameters.items[i]);
        vector_push(arena, &ir->is_flag, false);
        if (has_flag(function->parameters.items[i]))
            vector_push(arena, &ir->is_flag, true);
    }
    if (function->result->type->kind != TYPE_VOID)
        add_types(arena, &ir->results, function->result);
    map_put(arena, &unit->functions, map_key(function), ir);
    vector_push(arena, &unit->queue, function);
    return ir;
}

Value call_function(Lowerer *l, Function *function, const Value *arguments) {
    IrFunction *callee = ir_function_of(l->unit, function);
    const Variable *result = function->result;
    IrValue *call = ir_value_new(l->ir, IR_CALL, ir_type_of(result->type), callee->parameters.count);
    call->callee = callee;
    IrValue **next = call->arguments;
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        *next++ = arguments[i].bits;
        if (has_flag(function->parameters.items[i]))
            *next++ = presence_flag(l, arguments[i]);
    }
    ir_build_add(l->b, call);
    IrValue *flag = NULL;
    if (callee->results.count > 1) {
        flag = ir_operation(l->ir, IR_RESULT, IR_I32, call, NULL);
        flag->index = 1;
        ir_build_add(l->b, flag);
    }
    return value_of(result->type, result->may_be_null, call, flag);
}

IrValue *call_runtime_function(Lowerer *l, const char *name, Type *type, IrValue *const *arguments) {
    Function *function = library_require(l->unit->library, name, type ? &type : NULL, 1);
    if (!function)
        return integer(l, 0);
    Value *values = arena_array(l->unit->scratch, Value, function->parameters.count);
    for (uint32_t i = 0; i < function->parameters.count; i++)
        values[i] = present_value(arguments[i]);
    return call_function(l, function, values).bits;
}

static uint32_t saved_count(const Lowerer *l) {
    // The top level runs once, and has no declaration.
    return l->function->declaration ? l->function->shared.count : 0;
}

static void leave(Lowerer *l, Value value) {
    keep_before_leaving(l);
    IrValue *results[] = {value.bits, has_flag(l->function->result) ? presence_flag(l, value) : NULL};
    ir_build_return(l->b, results, l->ir->results.count);
}

void return_value(Lowerer *l, Value value) {
    if (l->exit.join)
        merge_arrive(l, &l->exit, value);
    else
        leave(l, value);
}

static bool has_inout(const Function *function) {
    for (uint32_t i = 0; i < function->parameters.count; i++)
        if (function->parameters.items[i]->is_inout)
            return true;
    return false;
}

// With parameters to give back or variables to restore, every return goes through here.
static void restore_and_leave(Lowerer *l) {
    Value value = merge_end(l, &l->exit);
    for (uint32_t i = 0; i < l->function->parameters.count; i++) {
        Place parameter = variable_place(l->function->parameters.items[i]);
        if (parameter.variable->is_inout) {
            Place outgoing = outgoing_place(l, parameter.variable);
            place_write(l, &outgoing, place_read(l, &parameter));
        }
    }
    l->is_restoring = true;
    for (uint32_t i = 0; i < saved_count(l); i++) {
        assign_variable(l, l->function->shared.items[i], l->saved[i]);
    }
    leave(l, value);
}

static void begin_function(Lowerer *l) {
    if (saved_count(l) || has_inout(l->function))
        l->exit = merge_begin(l, l->function->result->type);
    l->saved = arena_array(l->unit->scratch, Value, saved_count(l));
    for (uint32_t i = 0; i < saved_count(l); i++) {
        Place place = variable_place(l->function->shared.items[i]);
        l->saved[i] = place_read(l, &place);
        record_value(l, place.variable, l->saved[i]);
    }
    for (uint32_t i = 0, next = 0; i < l->function->parameters.count; i++) {
        const Variable *parameter = l->function->parameters.items[i];
        IrValue *bits = ir_build_parameter(l->b, next++);
        IrValue *flag = has_flag(parameter) ? ir_build_parameter(l->b, next++) : NULL;
        assign_variable(l, parameter, value_of(parameter->type, parameter->may_be_null, bits, flag));
        bring_into_sight(l, parameter);
    }
}

static void lower_function(Unit *unit, Function *function) {
    library_complete(unit->library, function);
    IrBuilder builder;
    Lowerer l = {.unit = unit, .b = &builder, .ir = ir_function_of(unit, function), .function = function};
    ir_build_begin(&builder, l.ir, unit->scratch);
    builder.position = l.ir->position;
    begin_frame(&l);
    begin_function(&l);
    lower_statement(&l, function->body);
    builder.position = l.ir->position == IR_NO_POSITION ? IR_NO_POSITION : function->declaration->span.end - 1;
    end_frame(&l);
    return_value(&l, null_value(&l, function->result->type));
    if (l.exit.join)
        restore_and_leave(&l);
    ir_build_end(&builder);
    // The passes will move a huge one soon enough, and it would need twice its memory meanwhile.
    if (!ir_is_huge(l.ir))
        ir_compact(l.ir);
}

static void lower_queue(Unit *unit) {
    while (unit->lowered_count < unit->queue.count) {
        lower_function(unit, unit->queue.items[unit->lowered_count++]);
        arena_reset(unit->scratch);
    }
}

static IrFunction *link_function(void *context, const char *name) {
    Unit *unit = context;
    IrFunction *ir = ir_function_of(unit, library_require(unit->library, name, NULL, 0));
    lower_queue(unit);
    return ir;
}

IrModule *lower_program(Library *library, const Source *source, IrLayout layout, DebugInfo *debug, Arena *scratch) {
    const Program *program = library->program;
    Unit *unit = arena_new(program->arena, Unit);
    IrModule *module = arena_new(program->arena, IrModule);
    *unit = (Unit){.module = module, .library = library, .scratch = scratch, .debug = debug};
    *module = (IrModule){
        .arena = program->arena, .source = source, .layout = layout, .link = link_function, .link_context = unit};
    for (uint32_t i = 0; i < program->functions.count; i++)
        if (!program->functions.items[i]->is_broken)
            ir_function_of(unit, program->functions.items[i]);
    lower_queue(unit);
    if (debug)
        describe_types(&(Lowerer){.unit = unit, .function = program->functions.items[0]});
    return module;
}
