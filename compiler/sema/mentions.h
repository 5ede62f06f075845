// What the checker notes for an editor, when its program has a log: what each name meant, and what was in sight at each
// statement. It lives in the program's arena.
#ifndef CEIBA_SEMA_MENTIONS_H
#define CEIBA_SEMA_MENTIONS_H

#include "sema/rules.h"

// One member is set.
typedef struct {
    Variable *variable; // also a field
    const Function *function;
    Type *type;
    const Builtin *builtin;
} Referent;

typedef struct {
    Span span;
    Referent referent;
    bool is_declaration;
} NotedName;

// It holds from its position up to the next one's.
typedef struct {
    uint32_t position;
    uint32_t depth; // of its scope
    Function *function;
    Scope *scope;
    uint32_t visible; // how many of the scope's variables had been declared
} Sight;

struct NameLog {
    VECTOR(NotedName) names;
    VECTOR(Sight) sights;
};

void note_declaration(Checker *c, const Node *node, Referent referent);
void note_use(Checker *c, const Node *node, Referent referent);
void note_scope(Checker *c, uint32_t position);
void forget_noted_scope(Checker *c);

#endif
