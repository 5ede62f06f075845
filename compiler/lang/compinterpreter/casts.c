// The two expressions that name a type: `cast(x as T)` and `x is T`.
#include "lang/compinterpreter/rules.h"
#include "sema/checker.h"

static const Conversion casts[] = {
    {TYPE_INT, TYPE_DOUBLE},    {TYPE_INT, TYPE_STRING}, {TYPE_INT, TYPE_CHAR},    {TYPE_DOUBLE, TYPE_INT},
    {TYPE_DOUBLE, TYPE_STRING}, {TYPE_CHAR, TYPE_INT},   {TYPE_CHAR, TYPE_DOUBLE},
};

static bool can_cast(const Type *from, const Type *to) {
    for (size_t i = 0; i < COUNT_OF(casts); i++)
        if (casts[i].from == from->kind && casts[i].to == to->kind)
            return true;
    return from == to || from->kind == TYPE_NULL;
}

static Tree *check_cast(Checker *c, const Node *node) {
    Tree *value = check_value(c, node->children[0], NULL);
    Type *type = resolve_value_type(c, node->children[1]);
    if (tree_is_invalid(value) || type_is_error(type))
        return invalid(c);
    if (!can_cast(value->type, type))
        return report(c, node->focus, N_("there is no cast from %s to %s"), value->type->name, type->name);
    if (value->type->kind == TYPE_INT && type->kind == TYPE_CHAR)
        return or_fault(c, call_runtime(c, "character_with_code", node->focus.start, &value, 1), FAULT_CHARACTER);
    if (value->type->kind == TYPE_NULL)
        value = convert(c, value, type);
    return convert(c, tree_wrap(c->program, TREE_PRESENT, value->type, value), type);
}

// Types are known when compiling, so all that is left to ask at run time is whether the value is null.
static Tree *check_is(Checker *c, const Node *node) {
    Tree *value = check_value(c, node->children[0], NULL);
    Type *null_type = type_of(c, TYPE_NULL);
    Type *type = node->children[1]->kind == NODE_NULL ? null_type : resolve_value_type(c, node->children[1]);
    if (type_is_error(type))
        return invalid(c);
    Tree *null = tree_new(c->program, TREE_NULL, null_type, node->focus.start, 0);
    Tree *test = apply_operator(c, type == null_type ? OPERATOR_EQUAL : OPERATOR_NOT_EQUAL, node->focus, value, null);
    if (type == null_type || type == value->type)
        return test;
    Tree *no = tree_integer(c->program, TYPE_BOOLEAN, node->focus.start, false);
    return apply_operator(c, OPERATOR_AND, node->focus, test, no);
}

Tree *compinterpreter_check_expression(Checker *c, const Node *node, Type *wanted) {
    (void)wanted;
    switch (node->kind) {
    case NODE_CAST: return check_cast(c, node);
    case NODE_IS: return check_is(c, node);
    default: return NULL;
    }
}
