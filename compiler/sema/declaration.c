// Types as written, and the declarations of variables and functions.
#include "sema/checker.h"

static Type *resolve_type_name(Checker *c, const Node *node) {
    const char *name = node->name->text;
    for (const TypeSpelling *row = c->rules->types; row->spelling; row++)
        if (name_is(c, node->name, row->spelling))
            return type_of(c, row->kind);
    int parameter = type_parameter_index(node);
    if (parameter >= 0 && c->function->type_arguments[parameter])
        return c->function->type_arguments[parameter];
    Type *type = map_get(&c->program->structs_by_name, map_key(node->name));
    if (type) {
        note_use(c, node, (Referent){.type = type});
        return type;
    }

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
    // Any type can hold null.
    if (node->kind == NODE_TYPE_OPTIONAL)
        return resolve_type(c, node->children[0]);
    if (node->kind == NODE_TYPE_ARRAY && c->rules->has_lists)
        return type_list_of(c->program, resolve_value_type(c, node->children[0]));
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

Type *inferred_type(Checker *c, const Node *declaration, const Tree *value) {
    if (declaration->is_broken)
        return type_of(c, TYPE_ERROR);
    if (value && value->type->kind != TYPE_NULL)
        return value->type;
    const char *name = shown(c, declaration->name);
    if (!value)
        return report(c, declaration->focus, N_("'%s' needs a type or an initial value"), name)->type;
    return report(c, declaration->focus, N_("the type of '%s' cannot be inferred from a %s value; write its type"),
                  name, value->type->name)
        ->type;
}

static bool is_existing_array(const Tree *value) {
    if (value->kind == TREE_CONDITIONAL)
        return is_existing_array(value->children[1]) || is_existing_array(value->children[2]);
    return value->type->kind == TYPE_ARRAY && tree_is_place(value);
}

static void report_missing_value(Checker *c, const Node *node, const Type *type) {
    if (!c->rules->needs_initial_values || node->is_broken || type_is_error(type))
        return;
    if (node->is_constant)
        report(c, node->focus, N_("the constant '%s' needs a value"), shown(c, node->name));
    else if (node->children[0]->kind != NODE_TYPE_OPTIONAL)
        report(c, node->focus, N_("'%s' needs a value, or the type %s? to start as %s"), shown(c, node->name),
               type->name, type_of(c, TYPE_NULL)->name);
}

// The names of `T a, b;` share one written type, and a mistake in it is reported once.
static Type *declared_type(Checker *c, const Node *written) {
    if (written != c->last_written_type) {
        c->last_written_type = written;
        c->last_declared_type = resolve_value_type(c, written);
    }
    return c->last_declared_type;
}

Tree *check_variable(Checker *c, const Node *node) {
    const Node *written_type = node->children[0];
    const Node *initialiser = node->children[1];
    Type *type = written_type->kind == NODE_EMPTY ? NULL : declared_type(c, written_type);
    Tree *value = NULL;
    if (initialiser->kind != NODE_EMPTY)
        value = type ? check_as(c, initialiser, type) : check_value(c, initialiser, NULL);
    if (!type)
        type = inferred_type(c, node, value);
    else if (!value)
        report_missing_value(c, node, type);

    Variable *variable = declare_variable(c, node, type);
    if (!variable || type_is_error(type))
        return invalid(c);
    if (!value || tree_is_invalid(value) || node->is_broken)
        value = tree_new(c->program, TREE_NULL, type, node->focus.start, 0);
    else if (c->rules->declaring_copies_arrays && is_existing_array(value))
        value = tree_wrap(c->program, TREE_COPY, type, value);
    if (c->function->is_runtime && variable->is_constant && value->kind == TREE_CONSTANT)
        variable->initial = value;
    // A generic function must be able to move a null element.
    if (c->function->is_runtime && c->program->has_nullable_elements && written_type->kind == NODE_TYPE_NAME)
        variable->may_be_null |= type_parameter_index(written_type) >= 0;

    Tree *tree = tree_wrap(c->program, TREE_DECLARE, type_of(c, TYPE_VOID), value);
    tree->position = node->focus.start;
    tree->variable = variable;
    return tree;
}

// ---- Functions

static void add_parameter(Checker *c, Function *function, Variable *parameter) {
    parameter->is_parameter = true;
    parameter->owner = function;
    function->is_broken |= type_is_error(parameter->type);
    vector_push(c->program->arena, &function->parameters, parameter);
}

static const Name *check_label(Checker *c, const Node *parameter, Map *labelled) {
    if (parameter->child_count < 3)
        return NULL;
    const Node *label = parameter->children[2];
    const Name *earlier = map_get(labelled, map_key(label->name));
    // Two parameters of one name get their own message.
    if (earlier && earlier != parameter->name)
        report(c, label->focus, N_("another parameter already has the label '%s'"), shown(c, label->name));
    map_put(c->program->arena, labelled, map_key(label->name), (void *)parameter->name);
    return label->name;
}

void check_heading(Checker *c, Function *function) {
    const Node *declaration = function->declaration;
    const Node *parameters = declaration->children[1];
    const Node *result = declaration->children[0];
    note_declaration(c, declaration, (Referent){.function = function});
    function->result->type = result->kind == NODE_EMPTY ? type_of(c, TYPE_VOID) : resolve_type(c, result);
    function->is_broken = declaration->is_broken || type_is_error(function->result->type);
    Map labelled = {0};
    for (uint32_t i = 0; i < parameters->child_count; i++) {
        const Node *node = parameters->children[i];
        if (node->kind != NODE_VARIABLE)
            continue;
        Variable *parameter = variable_new(c->program, node->name, resolve_value_type(c, node->children[0]));
        parameter->is_inout = node->is_inout;
        parameter->label = check_label(c, node, &labelled);
        if (c->rules->has_named_arguments && node->children[1]->kind != NODE_EMPTY)
            parameter->default_value = call_of_default(c, function->name->text, node, parameter->type);
        add_parameter(c, function, parameter);
    }
}

static Function *function_of(Checker *c, const Node *declaration) {
    Function *function = function_new(c->program, declaration->name, NULL);
    function->declaration = declaration;
    check_heading(c, function);
    return function;
}

static bool is_misplaced_function(const Checker *c) {
    return c->rules->has_only_global_functions && c->scope->parent;
}

// A call could mean either, so the struct keeps the name.
static bool clashes_with_constructor(const Checker *c, const Node *function) {
    return c->rules->has_constructors && map_get(&c->program->structs_by_name, map_key(function->name));
}

void hoist_functions(Checker *c, Node *const *statements, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Node *node = statements[i];
        if (node->kind != NODE_FUNCTION || clashes_with_constructor(c, node) ||
            map_get(&c->scope->functions_by_name, key_of_name(c, node->name)))
            continue;
        Function *function = function_of(c, node);
        function->is_broken |= is_misplaced_function(c);
        add_function(c, function);
        add_symbol(c, node, CEIBA_SYMBOL_FUNCTION, function->result->type);
    }
}

// The function's scope opens where it is written, so that it sees the variables declared before it.
void place_function(Checker *c, const Node *declaration) {
    if (is_misplaced_function(c)) {
        report(c, declaration->focus,
               c->rules->self_name ? N_("a function can only be declared at top level or in a struct")
                                   : N_("a function can only be declared at top level"));
        return;
    }
    if (clashes_with_constructor(c, declaration)) {
        report(c, declaration->focus, N_("'%s' is already the name of a struct"), shown(c, declaration->name));
        return;
    }
    Function *function = map_get(&c->scope->functions_by_name, key_of_name(c, declaration->name));
    if (function->declaration != declaration) {
        // A second function of one name is never called, but its body may hold mistakes of its own.
        function = function_of(c, declaration);
        function->is_broken = !add_function(c, function);
    }
    function->scope = scope_open(c);
    scope_close(c);
    vector_push(c->program->arena, &c->program->functions, function);
}

void declare_method(Checker *c, Type *owner, const Node *declaration) {
    Program *program = c->program;
    Function *method = function_new(program, declaration->name, NULL);
    method->declaration = declaration;
    method->is_method = true;
    Variable *self = variable_new(program, names_of(program->names, c->rules->self_name), owner);
    self->is_inout = declaration->is_mutating;
    self->is_constant = !declaration->is_mutating;
    add_parameter(c, method, self);
    check_heading(c, method);
    if (map_get(&owner->methods_by_name, map_key(method->name))) {
        report(c, declaration->focus, N_("'%s' is already declared in this scope"), shown(c, method->name));
        method->is_broken = true;
    } else {
        map_put(program->arena, &owner->methods_by_name, map_key(method->name), method);
        add_symbol(c, declaration, CEIBA_SYMBOL_FUNCTION, method->result->type);
    }
    method->scope = scope_open(c);
    scope_close(c);
    vector_push(program->arena, &program->functions, method);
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
    if (function->declaration->kind == NODE_VARIABLE) {
        check_default(&c);
        return;
    }
    if (!function->scope)
        function->scope = scope_open(&c);
    Variable *self = self_of(function);
    if (self)
        enter_variable(&c, self);
    const Node *parameters = function->declaration->children[1];
    for (uint32_t i = 0, next = self ? 1 : 0; i < parameters->child_count; i++)
        if (parameters->children[i]->kind == NODE_VARIABLE)
            add_variable(&c, parameters->children[i], function->parameters.items[next++]);

    const Node *body = function->declaration->children[2];
    if (body->kind == NODE_BLOCK)
        note_scope(&c, body->span.start + 1);
    hoist_functions(&c, body->children, body->child_count);
    function->body = check_statements(&c, body->children, body->child_count);
    function->body->scope = function->scope;
    check_result_is_given(&c);
}
