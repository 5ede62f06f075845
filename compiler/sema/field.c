// The type and the default value of a field. A default other than a literal becomes a function, which each constructor
// that leaves the field out calls.
#include "sema/checker.h"

// The default of one field can need the type of another, and each such step is a recursion.
enum { DEEPEST_INFERENCE = 16 };

static Tree *null_default(Checker *c, const Node *declaration, Type *type) {
    return tree_new(c->program, TREE_NULL, type, declaration->focus.start, 0);
}

// `*type` is null when it is to be inferred. A default with a mistake is null.
static Tree *check_initialiser(Checker *c, const Node *declaration, Type **type) {
    const Node *node = declaration->children[1];
    Tree *value = *type ? check_as(c, node, *type) : check_value(c, node, NULL);
    if (!*type)
        *type = inferred_type(c, declaration, value);
    return tree_is_invalid(value) || type_is_error(*type) ? null_default(c, declaration, *type) : value;
}

Tree *call_of_default(Checker *c, const char *owner, const Node *declaration, Type *type) {
    Program *program = c->program;
    Function *function = function_new(program, names_of(program->names, owner), type);
    function->declaration = declaration;
    function->scope = scope_open(c);
    scope_close(c);
    vector_push(program->arena, &program->functions, function);
    Tree *call = tree_new(program, TREE_CALL, type, declaration->focus.start, 0);
    call->function = function;
    return call;
}

Variable *field_new(Checker *c, const Type *owner, const Node *declaration) {
    const Node *written_type = declaration->children[0];
    const Node *initialiser = declaration->children[1];
    Variable *field = variable_new(c->program, declaration->name, NULL);
    note_declaration(c, declaration, (Referent){.variable = field});
    field->is_constant = declaration->is_constant;
    field->has_initialiser = initialiser->kind != NODE_EMPTY;
    if (written_type->kind != NODE_EMPTY)
        field->type = resolve_value_type(c, written_type);

    if (node_is_literal(initialiser))
        field->default_value = check_initialiser(c, declaration, &field->type);
    else if (field->has_initialiser)
        field->default_value = call_of_default(c, owner->name, declaration, field->type);
    else if (written_type->kind == NODE_TYPE_OPTIONAL)
        field->default_value = null_default(c, declaration, field->type);
    else if (!field->type)
        field->type = inferred_type(c, declaration, NULL);
    if (field->type)
        add_symbol(c, declaration, CEIBA_SYMBOL_FIELD, field->type);
    return field;
}

void check_default(Checker *c) {
    Function *function = c->function;
    if (function->body)
        return;
    // From here on it has a body, which is how settle_field notices a default that needs itself.
    Tree *body = tree_new(c->program, TREE_RETURN, type_of(c, TYPE_VOID), function->declaration->focus.start, 1);
    function->body = body;
    body->children[0] = check_initialiser(c, function->declaration, &function->result->type);
    function->is_broken = type_is_error(function->result->type);
}

// As late as can be, so that the default sees the globals declared above its struct.
void settle_field(Checker *c, Variable *field) {
    if (field->type)
        return;
    Function *function = field->default_value->function;
    const char *scope = c->diagnostics->scope;
    Checker inner = checker_for(c->library, function, c->diagnostics);
    inner.inference_depth = c->inference_depth + 1;
    if (function->body || inner.inference_depth > DEEPEST_INFERENCE) {
        report(&inner, function->declaration->focus,
               N_("the type of the field '%s' cannot be inferred; write its type"), shown(c, field->name));
        function->result->type = type_of(c, TYPE_ERROR);
        function->body = invalid(c);
        function->is_broken = true;
    }
    check_default(&inner);
    if (!field->type)
        add_symbol(&inner, function->declaration, CEIBA_SYMBOL_FIELD, function->result->type);
    field->type = field->default_value->type = function->result->type;
    c->diagnostics->scope = scope;
}

Variable *find_field(Checker *c, const Type *type, const Name *name) {
    Variable *field = map_get(&type->fields_by_name, map_key(name));
    if (field)
        settle_field(c, field);
    return field;
}

Variable *use_field(Checker *c, const Type *type, const Node *node) {
    Variable *field = find_field(c, type, node->name);
    if (field)
        note_use(c, node, (Referent){.variable = field});
    return field;
}
