// Making arrays and structs, and reaching into them.
#include "sema/checker.h"

static bool is_unknown(const Type *wanted) {
    return wanted && type_is_error(wanted);
}

// With no type from the context, the elements take the widest of their own.
static Type *check_elements_alone(Checker *c, const Node *node, Tree *tree, Type *type) {
    for (uint32_t i = 0; i < node->child_count; i++) {
        Tree *element = check_value(c, node->children[i], type);
        tree->children[i] = element;
        if (tree_is_invalid(element) || can_coerce(c, type, element->type))
            type = element->type;
    }
    if (type->kind == TYPE_NULL)
        return report(c, node->span, N_("the type of this array cannot be inferred from its elements"))->type;
    return type;
}

Tree *check_array_literal(Checker *c, const Node *node, Type *wanted) {
    Tree *tree = tree_new(c->program, TREE_ARRAY, NULL, node->focus.start, node->child_count);
    bool is_guided = wanted && wanted->kind == TYPE_ARRAY;
    Type *element = is_guided
                        ? wanted->element
                        : check_elements_alone(c, node, tree, is_unknown(wanted) ? wanted : type_of(c, TYPE_NULL));
    for (uint32_t i = 0; i < node->child_count; i++) {
        const Node *child = node->children[i];
        tree->children[i] =
            is_guided ? check_as(c, child, element) : coerce(c, tree->children[i], element, child->span);
    }
    tree->type = type_array_of(c->program, element);
    return valid_if_children_are(c, tree);
}

Tree *check_new_array(Checker *c, const Node *node) {
    Type *element = resolve_value_type(c, node->children[0]);
    Tree *tree = tree_new(c->program, TREE_NEW_ARRAY, element, node->focus.start, node->child_count - 1);
    for (uint32_t i = 1; i < node->child_count; i++) {
        tree->children[i - 1] = check_as(c, node->children[i], type_of(c, TYPE_INT));
        tree->type = type_array_of(c->program, tree->type);
    }
    return valid_if_children_are(c, tree);
}

Tree *check_index(Checker *c, const Node *node) {
    Tree *array = check_value(c, node->children[0], NULL);
    Tree *index = check_as(c, node->children[1], type_of(c, TYPE_INT));
    if (tree_is_invalid(array))
        return invalid(c);
    if (array->type->kind != TYPE_ARRAY)
        return report(c, node->focus, N_("only an array can be indexed, but this is %s"), array->type->name);
    Tree *tree = tree_new(c->program, TREE_ELEMENT, array->type->element, node->focus.start, 2);
    tree->children[0] = array;
    tree->children[1] = index;
    return valid_if_children_are(c, tree);
}

static Tree *report_no_field(Checker *c, const Node *node, const Type *type) {
    NearName near = {.word = node->name->text};
    if (wants_suggestion(c, node)) {
        for (uint32_t i = 0; i < type->fields.count; i++)
            near_name_consider(&near, type->fields.items[i]->name->text);
        suggest_builtins(c, BUILTIN_PROPERTY, type, &near);
    }
    return report_unknown_member(c, node, N_("%s has no field '%s'"), type, &near);
}

Tree *check_member(Checker *c, const Node *node, Type *wanted) {
    Tree *object = check_value(c, node->children[0], NULL);
    if (tree_is_invalid(object))
        return invalid(c);
    Variable *field = map_get(&object->type->fields_by_name, map_key(node->name));
    if (field) {
        Tree *tree = tree_wrap(c->program, TREE_FIELD, field->type, object);
        tree->position = node->focus.start;
        tree->variable = field;
        return tree;
    }
    const Builtin *property = find_builtin(c, BUILTIN_PROPERTY, node->name, object->type);
    if (property)
        return property->check(c, &(BuiltinUse){property, node, object, NULL, 0, wanted});
    if (find_builtin(c, BUILTIN_METHOD, node->name, object->type))
        return report(c, node->focus, N_("'%s' is a method; a call needs parentheses"), shown(c, node->name));
    return report_no_field(c, node, object->type);
}

static Type *struct_of_literal(Checker *c, const Node *node, Type *wanted) {
    if (node->name) {
        Type *type = resolve_type(c, &(Node){.kind = NODE_TYPE_NAME, .name = node->name, .focus = node->focus});
        if (type->kind == TYPE_STRUCT || type_is_error(type))
            return type;
        return report(c, node->focus, N_("%s is not a struct"), type->name)->type;
    }
    if (is_unknown(wanted) || (wanted && wanted->kind == TYPE_STRUCT))
        return wanted;
    return struct_with_fields(c, node);
}

static Tree *check_field_value(Checker *c, const Node *label, const Type *type, bool *is_given) {
    Variable *field = map_get(&type->fields_by_name, map_key(label->name));
    Tree *value = check_as(c, label->children[0], field ? field->type : type_of(c, TYPE_ERROR));
    if (!field)
        return type_is_error(type) ? invalid(c) : report_no_field(c, label, type);
    if (is_given[field->index])
        return report(c, label->focus, N_("the field '%s' already has a value"), shown(c, label->name));
    is_given[field->index] = true;
    Tree *tree = tree_wrap(c->program, TREE_DECLARE, value->type, value);
    tree->variable = field;
    return tree;
}

Tree *check_struct_literal(Checker *c, const Node *node, Type *wanted) {
    Type *type = struct_of_literal(c, node, wanted);
    Tree *tree = tree_new(c->program, TREE_STRUCT, type, node->focus.start, node->child_count);
    bool *is_given = arena_array(c->program->arena, bool, type->fields.count);
    for (uint32_t i = 0; i < node->child_count; i++)
        tree->children[i] = check_field_value(c, node->children[i], type, is_given);
    tree = valid_if_children_are(c, tree);
    for (uint32_t i = 0; i < type->fields.count && !tree_is_invalid(tree); i++)
        if (!is_given[i])
            tree = report(c, node->focus, N_("the field '%s' of %s needs a value"),
                          shown(c, type->fields.items[i]->name), type->name);
    return tree;
}
