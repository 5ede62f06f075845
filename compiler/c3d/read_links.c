// Finds the label of each jump and the function of each call.
#include "c3d/reader.h"

// What is known of one function's place in the graph of calls.
typedef struct {
    VECTOR(uint32_t) callers;
    uint32_t open_calls; // to other functions that may lead to mutual recursion
    bool is_called_early;
} Callee;

static void define(C3dReader *r, Map *map, const Name *name, Span span, void *definition) {
    if (map_get(map, map_key(name)) || map_get(&r->variables, map_key(name)))
        c3d_refuse(r, CEIBA_SEMANTIC, span, N_("'%s' appears twice; each name is declared once"), c3d_quote(r, span));
    if (!map_get(map, map_key(name)))
        map_put(r->arena, map, map_key(name), definition);
}

void c3d_link_jumps(C3dReader *r, C3dFunction *function) {
    Map labels = {0};
    C3dStatement *statements = function->statements.items;
    for (uint32_t i = 0; i < function->statements.count; i++)
        if (statements[i].kind == C3D_LABEL)
            define(r, &labels, statements[i].name, statements[i].name_span, &statements[i]);
    for (uint32_t i = 0; i < function->statements.count; i++) {
        C3dStatement *jump = &statements[i];
        if (jump->kind != C3D_GOTO && jump->kind != C3D_IF)
            continue;
        const C3dStatement *label = map_get(&labels, map_key(jump->name));
        if (label)
            jump->destination = (uint32_t)(label - statements);
        else
            c3d_refuse(r, CEIBA_SEMANTIC, jump->name_span, N_("this function has no label '%s'"),
                       c3d_quote(r, jump->name_span));
    }
}

static void link_call(C3dReader *r, const Map *functions, const Map *prototypes, Callee *callees, uint32_t caller,
                      C3dStatement *call) {
    const C3dFunction *function = map_get(functions, map_key(call->name));
    if (!function) {
        c3d_refuse(r, CEIBA_SEMANTIC, call->name_span, N_("this file has no function '%s'"),
                   c3d_quote(r, call->name_span));
        return;
    }
    call->destination = (uint32_t)(function - r->program->functions.items);
    if (call->destination == caller)
        return;
    Callee *callee = &callees[call->destination];
    vector_push(r->arena, &callee->callers, caller);
    callees[caller].open_calls++;
    if (call->destination < caller)
        return;
    callee->is_called_early = true;
    const C3dPrototype *prototype = map_get(prototypes, map_key(call->name));
    if (!prototype || prototype->span.start > call->span.start)
        c3d_warn(r, call->name_span, N_("'%s' is called before it is defined, which a C compiler may refuse"),
                 c3d_quote(r, call->name_span));
}

// Leaves open calls only in the functions that lead to mutual recursion.
static void close_calls(C3dReader *r, Callee *callees) {
    VECTOR(uint32_t) closed = {0};
    for (uint32_t i = 0; i < r->program->functions.count; i++)
        if (callees[i].open_calls == 0)
            vector_push(r->arena, &closed, i);
    while (closed.count) {
        const Callee *callee = &callees[vector_pop(&closed)];
        for (uint32_t i = 0; i < callee->callers.count; i++)
            if (--callees[callee->callers.items[i]].open_calls == 0)
                vector_push(r->arena, &closed, callee->callers.items[i]);
    }
}

// C has no way to write mutual recursion without a prototype, so that one draws no warning.
static void check_prototypes(C3dReader *r, const Map *functions, Callee *callees) {
    close_calls(r, callees);
    for (uint32_t i = 0; i < r->prototypes.count; i++) {
        const C3dPrototype *prototype = &r->prototypes.items[i];
        const C3dFunction *function = map_get(functions, map_key(prototype->name));
        const Callee *callee = function ? &callees[function - r->program->functions.items] : NULL;
        if (!callee || !callee->is_called_early || !callee->open_calls)
            c3d_warn(r, prototype->span, N_("the format has no prototypes; define '%s' before its callers"),
                     c3d_quote(r, prototype->span));
    }
}

void c3d_link_calls(C3dReader *r) {
    C3dProgram *program = r->program;
    Map functions = {0}, prototypes = {0};
    for (uint32_t i = r->prototypes.count; i-- > 0;)
        map_put(r->arena, &prototypes, map_key(r->prototypes.items[i].name), &r->prototypes.items[i]);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        C3dFunction *function = &program->functions.items[i];
        define(r, &functions, function->name, function->span, function);
    }
    Callee *callees = arena_array(r->arena, Callee, program->functions.count);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        C3dFunction *function = &program->functions.items[i];
        r->diagnostics->scope = function->name->text;
        for (uint32_t j = 0; j < function->statements.count; j++)
            if (function->statements.items[j].kind == C3D_CALL)
                link_call(r, &functions, &prototypes, callees, i, &function->statements.items[j]);
    }
    r->diagnostics->scope = NULL;
    check_prototypes(r, &functions, callees);
    const C3dFunction *entry = map_get(&functions, map_key(names_of(r->names, "main")));
    if (entry)
        program->main = (uint32_t)(entry - program->functions.items);
    else
        c3d_refuse(r, CEIBA_SEMANTIC, (Span){0}, N_("this file has no function '%s'"), "main");
}
