// Calls. A user's function finds its arguments in stack[P], stack[P + 1]... and leaves its results there. The
// runtime's go in temporaries, since it works on all 32 bits and a float cell would lose some.
#include "c3d/writer_state.h"

// C's own stack is often 8 MiB, so ours has to be full first: at most 200,000 calls deep.
enum { SMALLEST_FRAME = C3D_STACK_CELLS / 200000 };

static const char *stack_cell(CodeWriter *w, uint32_t offset) {
    if (offset >= w->widest_frame)
        w->widest_frame = offset + 1;
    return c3d_cell(w, "stack", "P", (int32_t)offset);
}

// Where an argument or result of `function` travels.
static const char *carrier(CodeWriter *w, const IrFunction *function, uint32_t position, IrType type) {
    if (!function->is_runtime)
        return stack_cell(w, position);
    TemporaryType kind = c3d_temporary_type(w, type);
    while (w->carriers[kind].count <= position)
        vector_push(w->arena, &w->carriers[kind], NULL);
    return c3d_special(w, &w->carriers[kind].items[position], type);
}

static void send_arguments(CodeWriter *w, const IrFunction *function, const IrValue *value) {
    for (uint32_t i = 0; i < value->argument_count; i++) {
        const char *operand = c3d_operand(w, value->arguments[i]);
        c3d_line(w, "%s = %s;", carrier(w, function, i, value->arguments[i]->type), operand);
    }
}

static void receive(CodeWriter *w, const IrFunction *function, uint32_t position, const IrValue *value) {
    if (value->type != IR_VOID && w->facts[value->id].use_count > 0)
        c3d_line(w, "%s = %s;", c3d_operand(w, value), carrier(w, function, position, value->type));
}

static void invoke(CodeWriter *w, const IrFunction *callee) {
    const Membership *membership = &w->memberships[callee->id];
    if (membership->method->members.count > 1)
        c3d_line(w, "%s = %u;", c3d_special(w, &w->entry, IR_I32), membership->index);
    c3d_line(w, "%s();", membership->method->name);
    if (membership->method->may_stop)
        c3d_if(w, c3d_special(w, &w->stopped, IR_I32), "!=", "0", w->end);
}

void c3d_write_call(CodeWriter *w, const IrValue *call) {
    const Values *saved = &w->facts[call->id].saved;
    uint32_t frame = saved->count > SMALLEST_FRAME ? saved->count : SMALLEST_FRAME;
    for (uint32_t i = 0; i < saved->count; i++)
        c3d_line(w, "%s = %s;", stack_cell(w, i), c3d_operand(w, saved->items[i]));
    if (c3d_is_recursive_call(w, call))
        c3d_line(w, "P = P + %u;", frame);
    send_arguments(w, call->callee, call);
    invoke(w, call->callee);
    receive(w, call->callee, 0, call);
    for (const IrValue *result = call->next; result->op == IR_RESULT; result = result->next)
        receive(w, call->callee, result->index, result);
    if (c3d_is_recursive_call(w, call))
        c3d_line(w, "P = P - %u;", frame);
    for (uint32_t i = 0; i < saved->count; i++)
        c3d_line(w, "%s = %s;", c3d_operand(w, saved->items[i]), stack_cell(w, i));
}

void c3d_write_parameter(CodeWriter *w, const IrValue *parameter) {
    receive(w, w->function, parameter->index, parameter);
}

void c3d_write_results(CodeWriter *w, const IrValue *leave) {
    send_arguments(w, w->function, leave);
}

void c3d_write_stack_check(CodeWriter *w) {
    JumpLabel *fits = c3d_new_label(w);
    c3d_if(w, "P", "<", arena_format(w->arena, "%d", C3D_STACK_CELLS), fits);
    c3d_line(w, "%s();", w->memberships[c3d_link(w->module, STACK_OVERFLOW_FUNCTION)->id].method->name);
    c3d_goto(w, w->end);
    c3d_place_label(w, fits);
    if (w->widest_frame < SMALLEST_FRAME)
        w->widest_frame = SMALLEST_FRAME;
}

void c3d_write_fault(CodeWriter *w, Fault fault) {
    invoke(w, c3d_link(w->module, fault_reporter(fault)));
}

void c3d_write_system_call(CodeWriter *w, const IrValue *call) {
    const char *argument = call->argument_count > 1 ? c3d_operand(w, call->arguments[1]) : NULL;
    switch (call->arguments[0]->integer) {
    case CALL_PRINT_INT: c3d_line(w, "printf(\"%%d\", (int)%s);", argument); break;
    case CALL_PRINT_CHAR: c3d_line(w, "printf(\"%%c\", (int)%s);", argument); break;
    case CALL_HEAP_ROOM: c3d_line(w, "%s = %d - (int)H;", c3d_operand(w, call), C3D_HEAP_CELLS); break;
    case CALL_GROW_HEAP:
        c3d_line(w, "%s = (int)H;", c3d_operand(w, call));
        c3d_line(w, "H = H + %s;", argument);
        break;
    default: c3d_line(w, "%s = 1;", c3d_special(w, &w->stopped, IR_I32)); c3d_goto(w, w->end);
    }
}
