// Types as written, and the declarations of variables and functions.
#include <string.h>

#include "sema/checker.h"

static Type *resolve_type_name(Checker *c, const Node *node) {
    const char *name = node->name->text;
    for (const TypeSpelling *row = c->rules->types; row->spelling; row++)
        if (row->spelling[0] == name[0] && strcmp(row->spelling, name) == 0)
            return type_of(c, row->kind);
    int parameter = type_parameter_index(node);
    if (parameter >= 0 && c->function->type_arguments[parameter])
        return c->function->type_arguments[parameter];
    Type *type = map_get(&c->program->structs_by_name, map_key(node->name));
    if (type)
        return type;

    NearName near = {.word = name};
    if (wants_suggestion(c, node)) {
        for (const TypeSpelling *row = c->rules->types; row->spelling; row++)
            near_name_consider(&near, row->spelling);
        for (uint32_t i = 0; i < c->program->structs.count; i++)
            near_name_consider(&near, c->program->structs.items[i]->name);
        // `retrun x;` reads as a declaration.
        near_name_consider(&near, "return");
    }
    return report_unknown(c, node, N_("there is no type '%s'"), &near)->type;
}

Type *resolve_type(Checker *c, const Node *node) {
    if (node->kind == NODE_TYPE_ARRAY)
        return type_array_of(c->program, resolve_value_type(c, node->children[0]));
    return node->kind == NODE_TYPE_NAME ? resolve_type_name(c, node) : type_of(c, TYPE_ERROR);
}

Type *resolve_value_type(Checker *c, const Node *node) {
    Type *type = resolve_type(c, node);
    if (type->kind == TYPE_VOID)
        return report(c, node->focus, N_("only the result of a function can be '%s'"), type->name)->type;
    return type;
}

// ---- Variables

static Type *inferred_type(Checker *c, const Node *declaration, const Tree *value) {
    if (declaration->is_broken)
        return type_of(c, TYPE_ERROR);
    if (value && value->type->kind != TYPE_NULL)
        return value->type;
    const char *format = value ? N_("the type of '%s' cannot be inferred from a null value; write its type")
                               : N_("'%s' needs a type or an initial value");
    return report(c, declaration->focus, format, shown(c, declaration->name))->type;
}

static bool is_existing_array(const Tree *value) {
    if (value->kind == TREE_CONDITIONAL)
        return is_existing_array(value->children[1]) || is_existing_array(value->children[2]);
    return value->type->kind == TYPE_ARRAY &&
           (value->kind == TREE_VARIABLE || value->kind == TREE_FIELD || value->kind == TREE_ELEMENT);
}

Tree *check_variable(Checker *c, const Node *node) {
    const Node *written_type = node->children[0];
    const Node *initialiser = node->children[1];
    Type *type = written_type->kind == NODE_EMPTY ? NULL : resolve_value_type(c, written_type);
    Tree *value = NULL;
    if (initialiser->kind != NODE_EMPTY)
        value = type ? check_as(c, initialiser, type) : check_value(c, initialiser, NULL);
    if (!type)
        type = inferred_type(c, node, value);

    Variable *variable = declare_variable(c, node, type);
    if (!variable || type_is_error(type))
        return invalid(c);
    if (!value || tree_is_invalid(value) || node->is_broken)
        value = tree_new(c->program, TREE_NULL, type, node->focus.start, 0);
    else if (c->rules->declaring_copies_arrays && is_existing_array(value))
        value = tree_wrap(c->program, TREE_COPY, type, value);
    if (c->function->is_runtime && variable->is_constant && value->kind == TREE_CONSTANT)
        variable->initial = value;

    Tree *tree = tree_wrap(c->program, TREE_DECLARE, type_of(c, TYPE_VOID), value);
    tree->position = node->focus.start;
    tree->variable = variable;
    return tree;
}

// ---- Functions

void check_heading(Checker *c, Function *function) {
    const Node *declaration = function->declaration;
    const Node *parameters = declaration->children[1];
    function->result->type = resolve_type(c, declaration->children[0]);
    function->is_broken = declaration->is_broken || type_is_error(function->result->type);
    for (uint32_t i = 0; i < parameters->child_count; i++) {
        const Node *node = parameters->children[i];
        if (node->kind != NODE_VARIABLE)
            continue;
        Variable *parameter = variable_new(c->program, node->name, resolve_value_type(c, node->children[0]));
        parameter->is_parameter = true;
        parameter->owner = function;
        function->is_broken |= type_is_error(parameter->type);
        vector_push(c->program->arena, &function->parameters, parameter);
    }
}

static Function *function_of(Checker *c, const Node *declaration) {
    Function *function = function_new(c->program, declaration->name, NULL);
    function->declaration = declaration;
    check_heading(c, function);
    return function;
}

void hoist_functions(Checker *c, Node *const *statements, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Node *node = statements[i];
        if (node->kind != NODE_FUNCTION || map_get(&c->scope->functions_by_name, map_key(node->name)))
            continue;
        Function *function = function_of(c, node);
        add_function(c, function);
        add_symbol(c, node, CEIBA_SYMBOL_FUNCTION, function->result->type);
    }
}

// The function's scope opens where it is written, so that it sees the variables declared before it.
void place_function(Checker *c, const Node *declaration) {
    Function *function = map_get(&c->scope->functions_by_name, map_key(declaration->name));
    if (function->declaration != declaration) {
        // A second function of one name is never called, but its body may hold mistakes of its own.
        function = function_of(c, declaration);
        function->is_broken = !add_function(c, function);
    }
    function->scope = scope_open(c);
    scope_close(c);
    vector_push(c->program->arena, &c->program->functions, function);
}

static void check_result_is_given(Checker *c) {
    const Function *function = c->function;
    if (function->is_broken || function->result->type->kind == TYPE_VOID || !c->is_reachable ||
        c->has_dropped_statement)
        return;
    Span span = function->declaration->focus;
    if (c->has_return)
        diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, span,
                 N_("'%s' can reach its end without returning a value"), shown(c, function->name));
    else
        report(c, span, N_("'%s' must return a value of type %s, but has no 'return'"), shown(c, function->name),
               function->result->type->name);
}

void check_body(Library *library, Function *function, Diagnostics *diagnostics) {
    Checker c = checker_for(library, function, diagnostics);
    if (!function->scope)
        function->scope = scope_open(&c);
    const Node *parameters = function->declaration->children[1];
    for (uint32_t i = 0, next = 0; i < parameters->child_count; i++)
        if (parameters->children[i]->kind == NODE_VARIABLE)
            add_variable(&c, parameters->children[i], function->parameters.items[next++]);

    const Node *body = function->declaration->children[2];
    hoist_functions(&c, body->children, body->child_count);
    function->body = check_statements(&c, body->children, body->child_count);
    function->body->scope = function->scope;
    check_result_is_given(&c);
}
