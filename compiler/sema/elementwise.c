// Operators and calls that apply to each value of a list, at every depth. One is checked as the plain operation, on a
// hidden variable that takes each value in turn.
#include "sema/list.h"

// A name that no text can spell, for a variable that stands for the operand `node`.
static Node *stand_in(Checker *c, const Node *node, Type *type, Variable **variable) {
    *variable = hidden_variable(c, arena_format(c->program->arena, "#%u", c->scope->variables.count), type);
    Node *name = arena_new(c->program->arena, Node);
    *name = (Node){.kind = NODE_NAME, .span = node->span, .focus = node->focus, .name = (*variable)->name};
    return name;
}

// The operands after the list are evaluated once, before its first value is taken.
static Node *evaluate_once(Checker *c, Node *operand, Trees *children) {
    if (node_is_literal(operand))
        return operand;
    Tree *value = check_value(c, operand, NULL);
    Tree *declaration = tree_wrap(c->program, TREE_DECLARE, value->type, value);
    vector_push(c->program->arena, children, declaration);
    return stand_in(c, operand, value->type, &declaration->variable);
}

static Tree *check_each(Checker *c, const Node *node) {
    Tree *list = check_list(c, node->children[0], "#");
    Trees children = {0};
    vector_push(c->program->arena, &children, list);
    vector_push(c->program->arena, &children, NULL);
    Node plain = *node;
    plain.is_elementwise = false;
    plain.children = arena_array(c->program->arena, Node *, node->child_count);
    Variable *element;
    plain.children[0] =
        stand_in(c, node->children[0], tree_is_invalid(list) ? list->type : list->type->element, &element);
    for (uint32_t i = 1; i < node->child_count; i++)
        plain.children[i] = evaluate_once(c, node->children[i], &children);
    Tree *result = children.items[1] = check_value(c, &plain, NULL);
    if (result->type->is_list)
        return report(c, node->focus, N_("'#' needs a single value for each element, but this gives %s"),
                      result->type->name);
    Tree *tree =
        tree_of_list(c->program, TREE_MAP, type_list_of(c->program, result->type), node->focus.start, &children);
    tree->variable = element;
    return valid_if_children_are(c, tree);
}

Tree *check_elementwise(Checker *c, const Node *node) {
    if (node->child_count == 0)
        return report(c, node->focus, N_("'#' needs an array as the first argument"));
    scope_open(c);
    Tree *tree = check_each(c, node);
    scope_close(c);
    return tree;
}

static bool is_new_list(const Tree *tree) {
    if (tree->kind == TREE_CONDITIONAL)
        return is_new_list(tree->children[1]) && is_new_list(tree->children[2]);
    return tree->kind == TREE_LIST || tree->kind == TREE_SLICE || tree->kind == TREE_DEEP_COPY ||
           tree->kind == TREE_MAP;
}

Tree *widen_new_list(Checker *c, Tree *tree, Type *type) {
    if (!type->is_list || tree->type == type || !is_new_list(tree) ||
        !can_coerce(c, tree->type->element, type->element))
        return tree;
    Tree *map = tree_new(c->program, TREE_MAP, type, tree->position, 2);
    scope_open(c);
    map->variable = hidden_variable(c, "#", tree->type->element);
    scope_close(c);
    map->children[0] = tree;
    map->children[1] = convert(c, tree_variable(c->program, tree->position, map->variable), type->element);
    return map;
}
