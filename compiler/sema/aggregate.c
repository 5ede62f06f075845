// Making arrays and structs, and reaching into them.
#include "sema/list.h"

static bool is_unknown(const Type *wanted) {
    return wanted && type_is_error(wanted);
}

// As of `null`, `{}` and `{{null}}`.
static bool is_undecided(const Type *type) {
    while (type->kind == TYPE_ARRAY)
        type = type->element;
    return type->kind == TYPE_NULL;
}

// The type that holds both, if literals may be widened; with none, the first.
static Type *wider(Checker *c, Type *first, Type *second) {
    if (first->kind == TYPE_ARRAY && second->kind == TYPE_ARRAY)
        return type_array_of(c->program, wider(c, first->element, second->element));
    return type_is_error(second) || can_coerce(c, first, second) ? second : first;
}

// Checks the elements of a literal and of its rows, but converts none: a later row may yet widen the earlier ones.
static Tree *gather_elements(Checker *c, const Node *node, Type *wanted) {
    if (node->kind != NODE_ARRAY_LITERAL)
        return check_value(c, node, wanted);
    Type *guide = is_unknown(wanted) ? wanted : wanted && !is_undecided(wanted) ? wanted->element : NULL;
    Tree *tree = tree_new(c->program, TREE_ARRAY, NULL, node->focus.start, node->child_count);
    Type *element = type_of(c, TYPE_NULL);
    for (uint32_t i = 0; i < node->child_count; i++) {
        tree->children[i] = gather_elements(c, node->children[i], guide ? guide : element);
        element = wider(c, element, tree->children[i]->type);
    }
    tree->type = type_array_of(c->program, element);
    return tree;
}

// Elements that are wrong in the same way, one after another, are one mistake.
typedef struct {
    const Type *wanted, *found;
} Mismatch;

static Tree *report_undecided(Checker *c, const Node *node) {
    return report(c, node->span, N_("the type of %s cannot be inferred from these elements"), array_word(c));
}

static Tree *convert_elements(Checker *c, const Node *node, Tree *tree, Type *type, Mismatch *last) {
    if (node->kind == NODE_ARRAY_LITERAL && type->kind == TYPE_ARRAY) {
        for (uint32_t i = 0; i < node->child_count; i++)
            tree->children[i] = convert_elements(c, node->children[i], tree->children[i], type->element, last);
        tree->type = type;
        return valid_if_children_are(c, tree);
    }
    if (tree_is_invalid(tree) || type_is_error(type) || (last->wanted == type && last->found == tree->type))
        return invalid(c);
    if (can_coerce(c, tree->type, type))
        return convert(c, tree, type);
    *last = (Mismatch){type, tree->type};
    bool is_array = tree->type->kind == TYPE_ARRAY;
    tree = is_array && is_undecided(tree->type) ? report_undecided(c, node) : coerce(c, tree, type, node->span);
    if (!tree_is_invalid(tree))
        *last = (Mismatch){0};
    return tree;
}

// With no type from the context, the elements take the widest of their own.
Tree *check_array_literal(Checker *c, const Node *node, Type *wanted) {
    if (c->rules->has_lists)
        return check_list_literal(c, node, wanted);
    Tree *tree = gather_elements(c, node, wanted);
    bool is_guided = is_unknown(wanted) || (wanted && wanted->kind == TYPE_ARRAY && !is_undecided(wanted));
    Type *type = is_guided ? wanted : tree->type;
    return is_undecided(type) ? report_undecided(c, node) : convert_elements(c, node, tree, type, &(Mismatch){0});
}

Tree *check_new_array(Checker *c, const Node *node) {
    Type *element = resolve_value_type(c, node->children[0]);
    Tree *tree = tree_new(c->program, TREE_NEW_ARRAY, element, node->focus.start, node->child_count - 1);
    tree->may_be_empty = tree->child_count == 1 || c->rules->allows_empty_matrices;
    for (uint32_t i = 1; i < node->child_count; i++) {
        tree->children[i - 1] = check_as(c, node->children[i], type_of(c, TYPE_INT));
        tree->type = type_array_of(c->program, tree->type);
    }
    return valid_if_children_are(c, tree);
}

Tree *check_index(Checker *c, const Node *node) {
    Tree *array = as_row(c, check_value(c, node->children[0], NULL));
    Tree *index = check_as(c, node->children[1], type_of(c, TYPE_INT));
    if (tree_is_invalid(array))
        return invalid(c);
    if (array->type->kind != TYPE_ARRAY)
        return report(c, node->focus, N_("only %s can be indexed, but this is %s"), array_word(c), array->type->name);
    Tree *tree = tree_new(c->program, TREE_ELEMENT, array->type->element, node->focus.start, 2);
    tree->children[0] = array;
    tree->children[1] = index;
    return valid_if_children_are(c, tree);
}

Tree *report_no_field(Checker *c, const Node *node, const Type *type) {
    NearName near = {.word = node->name->text};
    if (wants_suggestion(c, node)) {
        for (uint32_t i = 0; i < type->fields.count; i++)
            near_name_consider(&near, type->fields.items[i]->name->text);
        suggest_builtins(c, BUILTIN_PROPERTY, type, &near);
    }
    return report_unknown_member(c, node, N_("%s has no field '%s'"), type, &near);
}

Tree *field_of(Checker *c, Tree *object, Variable *field, uint32_t position) {
    Tree *tree = tree_wrap(c->program, TREE_FIELD, field->type, object);
    tree->position = position;
    tree->variable = field;
    return tree;
}

Tree *check_member(Checker *c, const Node *node, Type *wanted) {
    Tree *object = check_value(c, node->children[0], NULL);
    if (tree_is_invalid(object))
        return invalid(c);
    Variable *field = use_field(c, object->type, node);
    if (field)
        return field_of(c, object, field, node->focus.start);
    const Builtin *property = find_builtin(c, BUILTIN_PROPERTY, node->name, object->type);
    if (property)
        return check_builtin(c, &(BuiltinUse){property, node, object, NULL, 0, wanted});
    if (find_builtin(c, BUILTIN_METHOD, node->name, object->type) ||
        map_get(&object->type->methods_by_name, map_key(node->name)))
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
    Variable *field = use_field(c, type, label);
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
