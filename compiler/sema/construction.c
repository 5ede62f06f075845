// Values made by calling their type: a struct from its fields, and an empty or repeating array.
#include "sema/checker.h"

// Gives null after reporting an argument that does not name a field from `next` on.
static Variable *field_for(Checker *c, const Type *type, const Node *argument, uint32_t next) {
    if (argument->kind != NODE_LABELLED) {
        report(c, argument->span, N_("this argument needs the name of a field of %s as its label"), type->name);
        return NULL;
    }
    Variable *field = use_field(c, type, argument);
    const char *name = shown(c, argument->name);
    if (!field)
        report_no_field(c, argument, type);
    else if (field->index + 1 == next || (field->is_constant && field->has_initialiser))
        report(c, argument->focus, N_("the field '%s' already has a value"), name);
    else if (field->index < next)
        report(c, argument->focus, N_("the field '%s' must come before '%s', as in the struct"), name,
               shown(c, type->fields.items[next - 1]->name));
    else
        return field;
    return NULL;
}

static Tree *field_value(Checker *c, Variable *field, Tree *value) {
    Tree *tree = tree_wrap(c->program, TREE_DECLARE, value->type, value);
    tree->variable = field;
    return tree;
}

Tree *check_constructor(Checker *c, Type *type, const BuiltinUse *use) {
    if (type_is_error(type))
        return drop_call(c, use);
    Tree *tree = tree_new(c->program, TREE_STRUCT, type, use->node->focus.start, type->fields.count);
    for (uint32_t i = 0, next = 0; i < use->argument_count; i++) {
        Variable *field = field_for(c, type, use->arguments[i], next);
        if (!field)
            return drop_call(c,
                             &(BuiltinUse){.arguments = use->arguments + i, .argument_count = use->argument_count - i});
        tree->children[field->index] = field_value(c, field, check_as(c, use->arguments[i]->children[0], field->type));
        next = field->index + 1;
    }
    tree->child_count = 0;
    for (uint32_t i = 0; i < type->fields.count; i++) {
        Variable *field = type->fields.items[i];
        if (tree->children[i]) {
            tree->children[tree->child_count++] = tree->children[i];
            continue;
        }
        // A field whose own declaration has a mistake is never read, and does not spoil the rest.
        settle_field(c, field);
        if (type_is_error(field->type))
            continue;
        if (!field->default_value)
            return report(c, use->node->focus, N_("the field '%s' of %s needs a value"), shown(c, field->name),
                          type->name);
        tree->children[tree->child_count++] = field_value(c, field, field->default_value);
    }
    return valid_if_children_are(c, tree);
}

Tree *check_positional_constructor(Checker *c, Type *type, const BuiltinUse *use) {
    if (type_is_error(type))
        return drop_call(c, use);
    if (!expect_argument_count(c, use, type->fields.count, type->fields.count))
        return invalid(c);
    Tree *tree = tree_new(c->program, TREE_STRUCT, type, use->node->focus.start, type->fields.count);
    tree->child_count = 0;
    for (uint32_t i = 0; i < type->fields.count; i++) {
        Variable *field = type->fields.items[i];
        Tree *value = check_as(c, use->arguments[i], field->type);
        if (!type_is_error(field->type))
            tree->children[tree->child_count++] = field_value(c, field, value);
    }
    return valid_if_children_are(c, tree);
}

Tree *check_array_construction(Checker *c, const Node *node) {
    Type *type = resolve_type(c, node->children[0]);
    BuiltinUse use = {.arguments = node->children + 1, .argument_count = node->child_count - 1};
    if (type_is_error(type))
        return drop_call(c, &use);
    if (use.argument_count == 0)
        return tree_new(c->program, TREE_ARRAY, type, node->focus.start, 0);
    const Node *first = use.arguments[0];
    bool is_swapped = first->kind == NODE_LABELLED && first->name == names_of(c->program->names, "count");
    if (use.argument_count != 2 || is_swapped) {
        report(c, node->focus, N_("%s takes no arguments, or 'repeating:' and 'count:'"), type->name);
        return drop_call(c, &use);
    }
    Tree *tree = tree_new(c->program, TREE_REPEAT, type, node->focus.start, 2);
    tree->children[0] = check_labelled(c, use.arguments[0], "repeating", type->element);
    tree->children[1] = check_labelled(c, use.arguments[1], "count", type_of(c, TYPE_INT));
    return valid_if_children_are(c, tree);
}
