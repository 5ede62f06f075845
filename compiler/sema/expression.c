// Literals, names and conversions; and which file checks each other kind of expression.
#include <utf8proc.h>

#include "base/real.h"
#include "sema/list.h"

static bool has_conversion(const Conversion *table, const Type *from, const Type *to) {
    for (const Conversion *row = table; row && row->from; row++)
        if (row->from == from->kind && row->to == to->kind)
            return true;
    return false;
}

bool can_coerce(const Checker *c, const Type *from, const Type *to) {
    if (from->kind == TYPE_NULL && from != to)
        return !c->rules->has_default_values || type_is_reference(to);
    return from == to || has_conversion(c->rules->conversions, from, to);
}

static Tree *real_constant(Checker *c, Type *type, uint32_t position, double real) {
    Tree *tree = tree_new(c->program, TREE_CONSTANT, type, position, 0);
    tree->real = type->kind == TYPE_FLOAT ? (float)real : real;
    return tree;
}

Tree *convert(Checker *c, Tree *tree, Type *type) {
    if (tree->type == type)
        return tree;
    if (tree->kind == TREE_NULL)
        return tree_new(c->program, TREE_NULL, type, tree->position, 0);
    if (type->kind == TYPE_STRING && tree->type->kind != TYPE_NULL)
        return printed_form(c, tree);
    if (tree->kind == TREE_CONSTANT && type_is_real(type) && tree->type->kind != TYPE_STRING)
        return real_constant(c, type, tree->position, type_is_real(tree->type) ? tree->real : tree->integer);
    return tree_wrap(c->program, TREE_CONVERT, type, tree);
}

static Tree *as_character(Checker *c, Tree *string) {
    const Name *text = string->text;
    int32_t character;
    if (!c->rules->strings_spell_characters || text->size == 0 ||
        utf8proc_iterate((const uint8_t *)text->text, text->size, &character) != text->size)
        return string;
    return tree_integer(c->program, TYPE_CHAR, string->position, character);
}

Tree *adapt_literal(Checker *c, Tree *tree, Type *other) {
    if (tree->kind != TREE_CONSTANT)
        return tree;
    if (tree->type->kind == TYPE_STRING && other->kind == TYPE_CHAR)
        return as_character(c, tree);
    // Only the runtime has both types of real.
    if (tree->type->kind == TYPE_DOUBLE && other->kind == TYPE_FLOAT)
        return convert(c, tree, other);
    if (c->rules->zero_is_any_number && tree->type->kind == TYPE_INT && other->kind == TYPE_FLOAT && tree_is_zero(tree))
        return convert(c, tree, other);
    return tree;
}

Tree *coerce(Checker *c, Tree *tree, Type *type, Span span) {
    if (tree_is_invalid(tree) || type_is_error(type))
        return invalid(c);
    tree = widen_new_list(c, row_if_wanted(c, tree, type), type);
    Tree *own = c->rules->coerce_own ? c->rules->coerce_own(c, tree, type, span) : NULL;
    if (own)
        return own;
    if (c->function->is_runtime)
        tree = adapt_literal(c, tree, type);
    if (has_conversion(c->rules->lossy_conversions, tree->type, type))
        diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, span, N_("this %s loses its decimals to become %s"),
                 tree->type->name, type->name);
    else if (!can_coerce(c, tree->type, type))
        return report(c, span, N_("expected a value of type %s, but this is %s"), type->name, tree->type->name);
    return convert(c, tree, type);
}

Tree *check_as(Checker *c, const Node *node, Type *type) {
    return coerce(c, check_value(c, node, type), type, node->span);
}

Tree *check_value(Checker *c, const Node *node, Type *wanted) {
    Tree *tree = check_expression(c, node, wanted);
    if (tree->type->kind == TYPE_VOID)
        return report(c, node->focus, N_("'%s' gives no value to use here"), shown(c, node->name));
    return row_if_wanted(c, tree, wanted);
}

static Tree *check_real(Checker *c, const Node *node, const Type *wanted) {
    bool is_single = c->rules->real_type != TYPE_DOUBLE || (wanted && wanted->kind == TYPE_FLOAT);
    Tree *tree = real_constant(c, type_of(c, is_single ? TYPE_FLOAT : TYPE_DOUBLE), node->focus.start, 0);
    if (!real_from_text(node->name->text, is_single, &tree->real))
        return report(c, node->span, N_("this number is out of the range of %s"), tree->type->name);
    return tree;
}

static Tree *check_string(Checker *c, const Node *node, Type *wanted) {
    Tree *tree = tree_string(c->program, node->focus.start, node->name);
    return wanted ? adapt_literal(c, tree, wanted) : tree;
}

static Tree *check_name(Checker *c, const Node *node) {
    Tree *setting = c->function->is_runtime ? check_setting(c, node) : NULL;
    if (setting)
        return setting;
    // In a method, a field hides a global and a local hides a field.
    Variable *self = self_of(c->function);
    Variable *field = self && !is_local(c, node->name) ? use_field(c, self->type, node) : NULL;
    if (field)
        return field_of(c, tree_variable(c->program, node->focus.start, self), field, node->focus.start);
    Variable *variable = use_variable(c, node);
    if (!variable)
        return invalid(c);
    if (variable->is_constant && variable->initial && variable->initial->kind == TREE_CONSTANT) {
        Tree *constant = tree_new(c->program, TREE_CONSTANT, variable->type, 0, 0);
        *constant = *variable->initial;
        return constant;
    }
    return tree_variable(c->program, node->focus.start, variable);
}

static Tree *check_ternary(Checker *c, const Node *node, Type *wanted) {
    Tree *condition = check_condition(c, node->children[0]);
    if (c->function->is_runtime && condition->kind == TREE_CONSTANT)
        return check_value(c, node->children[condition->integer ? 1 : 2], wanted);
    Tree *first = check_value(c, node->children[1], wanted);
    Tree *second = check_value(c, node->children[2], wanted ? wanted : first->type);
    if (tree_is_invalid(condition) || tree_is_invalid(first) || tree_is_invalid(second))
        return invalid(c);
    first = row_if_wanted(c, first, second->type);
    Type *type = can_coerce(c, second->type, first->type) ? first->type : second->type;
    if (!can_coerce(c, first->type, type) && c->rules->mixed_ternary_is_text)
        type = type_of(c, TYPE_STRING);
    else if (!can_coerce(c, first->type, type))
        return report(c, node->focus, N_("the two results must have one type, but they are %s and %s"),
                      first->type->name, second->type->name);
    Tree *tree = tree_new(c->program, TREE_CONDITIONAL, type, node->focus.start, 3);
    tree->children[0] = condition;
    tree->children[1] = convert(c, first, type);
    tree->children[2] = convert(c, second, type);
    return tree;
}

static Tree *check_typeof(Checker *c, const Node *node) {
    Tree *operand = check_value(c, node->children[0], NULL);
    if (tree_is_invalid(operand))
        return invalid(c);
    return tree_string(c->program, node->focus.start, names_of(c->program->names, operand->type->name));
}

Tree *check_expression(Checker *c, const Node *node, Type *wanted) {
    Tree *own = c->rules->check_own_expression ? c->rules->check_own_expression(c, node, wanted) : NULL;
    if (own)
        return own;
    if (node->is_elementwise)
        return check_elementwise(c, node);
    uint32_t position = node->focus.start;
    switch (node->kind) {
    case NODE_INTEGER: return tree_integer(c->program, TYPE_INT, position, node->integer);
    case NODE_CHARACTER: return tree_integer(c->program, TYPE_CHAR, position, node->integer);
    case NODE_BOOLEAN: return tree_integer(c->program, TYPE_BOOLEAN, position, node->integer);
    case NODE_REAL: return check_real(c, node, wanted);
    case NODE_STRING: return check_string(c, node, wanted);
    case NODE_NULL: return tree_new(c->program, TREE_NULL, type_of(c, TYPE_NULL), position, 0);
    case NODE_NAME: return check_name(c, node);
    case NODE_UNARY: return check_unary(c, node);
    case NODE_BINARY: return check_binary(c, node);
    case NODE_TERNARY: return check_ternary(c, node, wanted);
    case NODE_INCREMENT: return check_increment_value(c, node);
    case NODE_TYPEOF: return check_typeof(c, node);
    case NODE_INDEX: return check_index(c, node);
    case NODE_SLICE: return check_slice(c, node);
    case NODE_COPY: return check_deep_copy(c, node);
    case NODE_MEMBER: return check_member(c, node, wanted);
    case NODE_CALL: return check_call(c, node, wanted);
    case NODE_METHOD_CALL: return check_method_call(c, node, wanted);
    case NODE_ARRAY_LITERAL: return check_array_literal(c, node, wanted);
    case NODE_NEW_ARRAY: return check_new_array(c, node);
    case NODE_STRUCT_LITERAL: return check_struct_literal(c, node, wanted);
    case NODE_CONSTRUCTION: return check_array_construction(c, node);
    case NODE_LABELLED:
    case NODE_REFERENCE: return reject_argument_mark(c, node);
    default: return invalid(c);
    }
}
