// Finds the functions that the program reaches, and those that can call themselves, however indirectly: the strongly
// connected components of the call graph, by Tarjan's algorithm. It keeps its own stack, as a chain of calls can be
// as long as the program.
#include "riscv/program.h"

typedef struct {
    VECTOR(uint32_t) callees; // those not yet followed
    uint32_t order;           // when the search came to it, from 1
    uint32_t lowest;          // the earliest open function that it is known to reach
    bool is_open;             // its component is not complete yet
} Visit;

typedef struct {
    IrModule *module;
    Arena *arena;
    CallGraphNode *nodes;
    IrFunctions *finished;
    Visit *visits;
    VECTOR(uint32_t) path, open;
    uint32_t visit_count;
    bool found_cycle;
} Search;

static const IrFunction *callee_of(IrModule *module, const IrValue *value) {
    if (value->op == IR_FAULT)
        return module->link(module->link_context, fault_reporter(value->fault));
    return value->op == IR_CALL ? value->callee : NULL;
}

static void enter(Search *search, uint32_t id) {
    Visit *visit = &search->visits[id];
    visit->order = visit->lowest = ++search->visit_count;
    visit->is_open = search->nodes[id].is_reached = true;
    vector_push(search->arena, &search->path, id);
    vector_push(search->arena, &search->open, id);
    const IrBlocks *blocks = &search->module->functions.items[id]->blocks;
    for (uint32_t b = 0; b < blocks->count; b++) {
        FOR_EACH_VALUE (value, blocks->items[b]) {
            const IrFunction *callee = callee_of(search->module, value);
            if (callee)
                vector_push(search->arena, &visit->callees, callee->id);
        }
    }
}

// A call to a function that is still open closes a cycle, and every function on a cycle makes such a call.
static void note_call(Search *search, uint32_t caller, uint32_t callee) {
    if (!search->visits[callee].is_open)
        return;
    search->found_cycle = search->nodes[caller].is_recursive = true;
    if (search->visits[callee].lowest < search->visits[caller].lowest)
        search->visits[caller].lowest = search->visits[callee].lowest;
}

static void leave(Search *search) {
    uint32_t id = vector_pop(&search->path);
    const Visit *visit = &search->visits[id];
    vector_push(search->module->arena, search->finished, search->module->functions.items[id]);
    while (visit->lowest == visit->order && visit->is_open)
        search->visits[vector_pop(&search->open)].is_open = false;
    if (search->path.count > 0)
        note_call(search, vector_last(&search->path), id);
}

static void search_from(Search *search, uint32_t root) {
    if (!search->nodes[root].is_reached)
        enter(search, root);
    while (search->path.count > 0) {
        uint32_t caller = vector_last(&search->path);
        if (search->visits[caller].callees.count == 0) {
            leave(search);
            continue;
        }
        uint32_t callee = vector_pop(&search->visits[caller].callees);
        if (search->nodes[callee].is_reached)
            note_call(search, caller, callee);
        else
            enter(search, callee);
    }
}

CallGraphNode *analyse_calls(Program *program, Arena *scratch, IrFunctions *callees_first) {
    IrModule *module = program->module;
    Search search = {module, scratch, arena_array(module->arena, CallGraphNode, module->functions.count), callees_first,
                     .visits = arena_array(scratch, Visit, module->functions.count)};
    // The user's functions are there to be read, even those that nothing calls.
    for (uint32_t i = 0; i < module->functions.count; i++)
        if (!module->functions.items[i]->is_runtime)
            search_from(&search, i);
    if (search.found_cycle) {
        program->stack_overflow = module->link(module->link_context, STACK_OVERFLOW_FUNCTION);
        search_from(&search, program->stack_overflow->id);
    }
    return search.nodes;
}
