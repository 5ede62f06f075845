#include "opt/calls.h"

#include "ir/flow.h"

typedef struct {
    IrFunctions callees;
    uint32_t followed;
    enum { UNMET, OPEN, CLOSED } state;
} Caller;

static void open_caller(Caller *caller, const IrFunction *function, Arena *scratch) {
    IrFlow flow = {0};
    caller->state = OPEN;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        FOR_EACH_VALUE (value, function->blocks.items[i]) {
            if (value->op != IR_CALL || value->callee->is_runtime)
                continue;
            if (!flow.count)
                flow = ir_flow_loops(function, scratch);
            value->callee->runs_often |= ir_loop_depth(&flow, value->block) > 0;
            vector_push(scratch, &caller->callees, value->callee);
        }
    }
}

IrFunctions order_by_calls(IrModule *module, Arena *scratch) {
    Caller *callers = arena_array(scratch, Caller, module->functions.count);
    IrFunctions order = {0};
    IrFunctions path = {0};
    vector_push(scratch, &path, module->functions.items[0]);
    while (path.count) {
        IrFunction *function = vector_last(&path);
        Caller *caller = &callers[function->id];
        if (caller->state == UNMET)
            open_caller(caller, function, scratch);
        if (caller->followed == caller->callees.count) {
            caller->state = CLOSED;
            vector_push(module->arena, &order, function);
            path.count--;
            continue;
        }
        IrFunction *callee = caller->callees.items[caller->followed++];
        if (callers[callee->id].state == UNMET)
            vector_push(scratch, &path, callee);
        else if (callers[callee->id].state == OPEN)
            callee->is_recursive = callee->runs_often = true;
    }
    for (uint32_t i = order.count; i-- > 0;) {
        const IrFunctions *callees = &callers[order.items[i]->id].callees;
        for (uint32_t c = 0; c < callees->count; c++)
            callees->items[c]->runs_often |= order.items[i]->runs_often;
    }
    return order;
}
