// Making lists, changing them, and copying them.
#include "sema/list.h"

Tree *check_list(Checker *c, const Node *node, const char *operation) {
    Tree *list = as_row(c, check_value(c, node, NULL));
    if (tree_is_invalid(list) || list->type->is_list)
        return list;
    return report(c, node->span, N_("'%s' needs an array, but this is %s"), operation, list->type->name);
}

Variable *hidden_variable(Checker *c, const char *name, Type *type) {
    Variable *variable = variable_new(c->program, names_of(c->program->names, name), type);
    enter_variable(c, variable);
    return variable;
}

// ---- Entries: the values, rows and items that go into a list

static Type *leaf_type(Type *type) {
    return type->is_list ? type->element : type;
}

// Checks the elements of a literal and of its rows, but converts none: a later one may yet widen `*widest`.
static Tree *gather_entry(Checker *c, const Node *node, Type **widest) {
    if (node->kind != NODE_ARRAY_LITERAL) {
        Tree *tree = check_value(c, node, NULL);
        Type *leaf = leaf_type(tree->type);
        if (type_is_error(leaf) || can_coerce(c, *widest, leaf) || (*widest)->kind == TYPE_NULL)
            *widest = leaf->kind == TYPE_NULL ? *widest : leaf;
        return tree;
    }
    Tree *tree = tree_new(c->program, TREE_LIST, NULL, node->focus.start, node->child_count);
    for (uint32_t i = 0; i < node->child_count; i++)
        tree->children[i] = gather_entry(c, node->children[i], widest);
    return tree;
}

static Tree *convert_entry(Checker *c, const Node *node, Tree *tree, Type *list, const Type **mismatch);

static Tree *convert_literal(Checker *c, const Node *node, Tree *tree, Type *list, const Type **mismatch) {
    for (uint32_t i = 0; i < node->child_count; i++)
        tree->children[i] = convert_entry(c, node->children[i], tree->children[i], list, mismatch);
    tree->type = list;
    return valid_if_children_are(c, tree);
}

// Elements that are wrong in the same way, one after another, are one mistake: `mismatch` is the type of the last.
static Tree *convert_entry(Checker *c, const Node *node, Tree *tree, Type *list, const Type **mismatch) {
    bool is_literal = node->kind == NODE_ARRAY_LITERAL;
    bool is_row = is_literal || tree->type->is_list;
    list->has_rows |= is_row;
    if (is_literal)
        return convert_literal(c, node, tree, list, mismatch);
    if (tree->type == *mismatch)
        return invalid(c);
    Tree *entry = coerce(c, tree, is_row ? list : list->element, node->span);
    if (tree_is_invalid(entry))
        *mismatch = tree->type;
    return entry;
}

static Tree *check_list_entry(Checker *c, const Node *node, Type *list) {
    Type *widest = list->element;
    return convert_entry(c, node, gather_entry(c, node, &widest), list, &(const Type *){NULL});
}

// With no type from the context, the elements take the widest of their own; if they have none, any will do.
Tree *check_list_literal(Checker *c, const Node *node, Type *wanted) {
    Type *widest = type_of(c, TYPE_NULL);
    Tree *tree = gather_entry(c, node, &widest);
    if (wanted && (wanted->is_list || type_is_error(wanted)))
        widest = leaf_type(wanted);
    if (type_is_error(widest))
        return invalid(c);
    Type *list = type_list_of(c->program, widest->kind == TYPE_NULL ? type_of(c, TYPE_STRING) : widest);
    return convert_literal(c, node, tree, list, &(const Type *){NULL});
}

static Tree *store_entry(Checker *c, TreeKind kind, const Node *node, Tree *target, Tree *entry) {
    Tree *tree = tree_new(c->program, kind, type_of(c, TYPE_VOID), node->focus.start, 2);
    tree->children[0] = target;
    tree->children[1] = entry;
    return valid_if_children_are(c, tree);
}

Tree *check_put(Checker *c, const Node *node, Tree *target) {
    Tree *put =
        store_entry(c, TREE_PUT, node, target, check_list_entry(c, node->children[1], target->children[0]->type));
    return tree_wrap(c->program, TREE_EVALUATE, put->type, put);
}

Tree *builtin_push(Checker *c, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 1, 1))
        return invalid(c);
    return store_entry(c, TREE_PUSH, use->node, use->receiver,
                       check_list_entry(c, use->arguments[0], use->receiver->type));
}

Tree *builtin_pop(Checker *c, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 0, 0))
        return invalid(c);
    Tree *tree = tree_wrap(c->program, TREE_POP, use->receiver->type->element, use->receiver);
    tree->position = use->node->focus.start;
    return tree;
}

// ---- Copies

// `begin` or `end`. It hides the same word of an outer slice, but no variable of the user's.
static Variable *declare_bound(Checker *c, const char *word) {
    const Name *name = names_of(c->program->names, word);
    const Variable *outer = find_variable(c, name);
    Variable *bound = hidden_variable(c, outer && !outer->is_bound ? "#" : word, type_of(c, TYPE_INT));
    bound->is_bound = true;
    bound->is_constant = true;
    return bound;
}

Tree *check_slice(Checker *c, const Node *node) {
    Tree *list = check_list(c, node->children[0], "[:]");
    Tree *tree = tree_new(c->program, TREE_SLICE, list->type, node->focus.start, 3);
    tree->children[0] = list;
    scope_open(c);
    Variable *begin = declare_bound(c, "begin");
    begin->initial = tree_integer(c->program, TYPE_INT, tree->position, 1);
    tree->variable = declare_bound(c, "end");
    for (int i = 1; i <= 2; i++) {
        tree->children[i] = check_as(c, node->children[i], type_of(c, TYPE_INT));
        tree->children[i]->position = node->children[i]->focus.start;
    }
    scope_close(c);
    const Tree *last = tree->children[2];
    // Even an empty list has the slice from its beginning to its end.
    if (node->children[1]->kind == NODE_NAME && node->children[1]->name == begin->name && last->kind == TREE_VARIABLE &&
        last->variable == tree->variable)
        tree->child_count = 1;
    return valid_if_children_are(c, tree);
}

Tree *check_deep_copy(Checker *c, const Node *node) {
    Tree *list = check_list(c, node->children[0], "#");
    return tree_is_invalid(list) ? list : tree_wrap(c->program, TREE_DEEP_COPY, list->type, list);
}
