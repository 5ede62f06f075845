// Finds the label of each jump and the function of each call.
#include "c3d/reader.h"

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

static void link_call(C3dReader *r, const Map *functions, C3dStatement *call) {
    const C3dFunction *function = map_get(functions, map_key(call->name));
    if (!function) {
        c3d_refuse(r, CEIBA_SEMANTIC, call->name_span, N_("this file has no function '%s'"),
                   c3d_quote(r, call->name_span));
        return;
    }
    call->destination = (uint32_t)(function - r->program->functions.items);
    const char *prototype = map_get(&r->prototypes, map_key(call->name));
    bool has_prototype = prototype && prototype < r->program->source->text + call->span.start;
    if (function->span.start > call->span.start && !has_prototype)
        c3d_warn(r, call->name_span, N_("'%s' is called before it is defined, which a C compiler may refuse"),
                 c3d_quote(r, call->name_span));
}

void c3d_link_calls(C3dReader *r) {
    C3dProgram *program = r->program;
    Map functions = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        C3dFunction *function = &program->functions.items[i];
        define(r, &functions, function->name, function->span, function);
    }
    for (uint32_t i = 0; i < program->functions.count; i++) {
        C3dFunction *function = &program->functions.items[i];
        r->diagnostics->scope = function->name->text;
        for (uint32_t j = 0; j < function->statements.count; j++)
            if (function->statements.items[j].kind == C3D_CALL)
                link_call(r, &functions, &function->statements.items[j]);
    }
    r->diagnostics->scope = NULL;
    const C3dFunction *entry = map_get(&functions, map_key(names_of(r->names, "main")));
    if (entry)
        program->main = (uint32_t)(entry - program->functions.items);
    else
        c3d_refuse(r, CEIBA_SEMANTIC, (Span){0}, N_("this file has no function '%s'"), "main");
}
