#include "sema/checker.h"

static NameLog *log_of(const Checker *c) {
    return c->function->is_runtime ? NULL : c->program->log;
}

void note_declaration(Checker *c, const Node *node, Referent referent) {
    NameLog *log = log_of(c);
    if (log)
        vector_push(c->program->arena, &log->names, (NotedName){node->focus, referent, true});
}

void note_use(Checker *c, const Node *node, Referent referent) {
    NameLog *log = log_of(c);
    if (log)
        vector_push(c->program->arena, &log->names, (NotedName){node->focus, referent, false});
}

void note_scope(Checker *c, uint32_t position) {
    NameLog *log = log_of(c);
    if (!log)
        return;
    uint32_t depth = 0;
    for (const Scope *scope = c->scope; scope->parent; scope = scope->parent)
        depth++;
    vector_push(c->program->arena, &log->sights,
                (Sight){position, depth, c->function, c->scope, c->scope->variables.count});
}

void forget_noted_scope(Checker *c) {
    NameLog *log = log_of(c);
    if (log)
        log->sights.count--;
}
