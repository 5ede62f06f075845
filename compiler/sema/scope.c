// Scopes, and what a name means in them.
#include <string.h>

#include "sema/checker.h"

Scope *scope_open(Checker *c) {
    Scope *scope = arena_new(c->program->arena, Scope);
    scope->parent = c->scope;
    scope->visible_in_parent = c->scope ? c->scope->variables.count : 0;
    c->scope = scope;
    return scope;
}

void scope_close(Checker *c) {
    c->scope = c->scope->parent;
}

static void report_redeclared(Checker *c, const Node *declaration) {
    report(c, declaration->focus, N_("'%s' is already declared in this scope"), shown(c, declaration->name));
}

static bool is_discarded(const Checker *c, const Name *name) {
    return c->rules->discarded_name && strcmp(c->rules->discarded_name, name->text) == 0;
}

void enter_variable(Checker *c, Variable *variable) {
    Scope *scope = c->scope;
    variable->owner = c->function;
    variable->scope = scope;
    variable->index = scope->variables.count;
    variable->may_be_unset = scope->has_cases;
    variable->may_be_null = c->function->is_runtime && type_is_reference(variable->type);
    vector_push(c->program->arena, &scope->variables, variable);
    if (!is_discarded(c, variable->name))
        map_put(c->program->arena, &scope->variables_by_name, key_of_name(c, variable->name), variable);
}

bool add_variable(Checker *c, const Node *declaration, Variable *variable) {
    if (map_get(&c->scope->variables_by_name, key_of_name(c, variable->name))) {
        // With an unknown type it may not have been meant as a declaration at all.
        if (!type_is_error(variable->type))
            report_redeclared(c, declaration);
        return false;
    }
    variable->is_constant |= declaration->is_constant;
    enter_variable(c, variable);
    if (is_discarded(c, variable->name))
        return true;
    note_declaration(c, declaration, (Referent){.variable = variable});
    CeibaSymbolKind kind = variable->is_constant ? CEIBA_SYMBOL_CONSTANT : CEIBA_SYMBOL_VARIABLE;
    add_symbol(c, declaration, variable->is_parameter ? CEIBA_SYMBOL_PARAMETER : kind, variable->type);
    if (!c->function->is_runtime)
        vector_last(&c->program->symbols).variable = variable;
    return true;
}

Variable *declare_variable(Checker *c, const Node *declaration, Type *type) {
    Variable *variable = variable_new(c->program, declaration->name, type);
    return add_variable(c, declaration, variable) ? variable : NULL;
}

bool add_function(Checker *c, Function *function) {
    if (map_get(&c->scope->functions_by_name, key_of_name(c, function->name))) {
        report_redeclared(c, function->declaration);
        return false;
    }
    vector_push(c->program->arena, &c->scope->functions, function);
    map_put(c->program->arena, &c->scope->functions_by_name, key_of_name(c, function->name), function);
    return true;
}

// How many variables of the scope around `inner` can be seen from it. A function sees every global.
static uint32_t visible_around(const Checker *c, const Scope *inner) {
    return !inner->parent->parent && !is_top_level(c) ? inner->parent->variables.count : inner->visible_in_parent;
}

Variable *find_variable(const Checker *c, const Name *name) {
    uint32_t visible = UINT32_MAX;
    for (const Scope *scope = c->scope; scope; scope = scope->parent) {
        Variable *variable = map_get(&scope->variables_by_name, key_of_name(c, name));
        if (variable && variable->index < visible)
            return variable;
        if (scope->parent)
            visible = visible_around(c, scope);
    }
    return c->function->is_runtime ? library_variable(c->library, name) : NULL;
}

bool is_local(const Checker *c, const Name *name) {
    const Variable *variable = find_variable(c, name);
    return variable && variable->owner == c->function;
}

static void suggest_variables(const Checker *c, NearName *near) {
    const Variable *self = self_of(c->function);
    for (uint32_t i = 0; self && i < self->type->fields.count; i++)
        near_name_consider(near, self->type->fields.items[i]->name->text);
    uint32_t visible = c->scope->variables.count;
    for (const Scope *scope = c->scope; scope; scope = scope->parent) {
        for (uint32_t i = 0; i < visible; i++)
            near_name_consider(near, scope->variables.items[i]->name->text);
        if (scope->parent)
            visible = visible_around(c, scope);
    }
}

static void share(Checker *c, Variable *variable) {
    variable->is_shared = true;
    vector_push(c->program->arena, &variable->owner->shared, variable);
    // A function of the same block can be called before the declaration runs. Globals get a closer look later.
    if (variable->scope->parent && variable->scope->functions.count && !variable->is_parameter)
        variable->may_be_unset = true;
}

// The message for a name that means something, but not a variable.
static const char *describe_misuse(Checker *c, const Name *name) {
    if (find_function(c, name))
        return N_("'%s' is a function, not a variable; a call needs parentheses");
    if ((c->rules->has_constructors || c->rules->has_positional_constructors) &&
        map_get(&c->program->structs_by_name, map_key(name)))
        return N_("'%s' is a struct, not a variable; making one needs parentheses");
    if (c->rules->self_name && strcmp(c->rules->self_name, name->text) == 0)
        return N_("'%s' can only be used inside a method");
    return is_discarded(c, name) ? N_("'%s' discards a value, and cannot be used as a variable") : NULL;
}

Variable *use_variable(Checker *c, const Node *name) {
    Variable *variable = find_variable(c, name->name);
    if (variable) {
        note_use(c, name, (Referent){.variable = variable});
        if (variable->owner && variable->owner != c->function && !variable->is_shared)
            share(c, variable);
        return variable;
    }
    NearName near = {.word = name->name->text};
    const char *misuse = describe_misuse(c, name->name);
    if (misuse) {
        report_unknown(c, name, misuse, &near);
        return NULL;
    }
    if (wants_suggestion(c, name)) {
        suggest_variables(c, &near);
        // These are the keywords that stand alone, and so read as names when misspelt.
        static const char *const keywords[] = {"true", "false", "break", "continue", "return"};
        for (size_t i = 0; i < COUNT_OF(keywords); i++)
            near_name_consider(&near, keywords[i]);
        const char *null = type_of(c, TYPE_NULL)->name;
        near_name_consider(&near, null);
        // These are a habit from another language, and not a misspelling.
        if (name_is(c, name->name, "null") || name_is(c, name->name, "nil"))
            near.best = null;
    }
    report_unknown(c, name, N_("'%s' is not declared"), &near);
    return NULL;
}

Function *find_function(Checker *c, const Name *name) {
    for (const Scope *scope = c->scope; scope; scope = scope->parent) {
        Function *function = map_get(&scope->functions_by_name, key_of_name(c, name));
        if (function)
            return function;
    }
    return NULL;
}

void suggest_functions(const Checker *c, NearName *near) {
    for (const Scope *scope = c->scope; scope; scope = scope->parent)
        for (uint32_t i = 0; i < scope->functions.count; i++)
            near_name_consider(near, scope->functions.items[i]->name->text);
}
