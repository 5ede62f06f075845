// What an item stands for in each context: its value, its row, or whichever it turns out to be.
#include "sema/list.h"

static Type *row_type(Checker *c, const Tree *item) {
    return type_list_of(c->program, item->type);
}

static Tree *subject_of(Checker *c, const Tree *item, Type *type) {
    return tree_new(c->program, TREE_SUBJECT, type, item->position, 0);
}

Tree *as_row(Checker *c, Tree *tree) {
    return tree_is_item(tree) ? tree_wrap(c->program, TREE_ROW, row_type(c, tree), tree) : tree;
}

Tree *row_if_wanted(Checker *c, Tree *tree, const Type *wanted) {
    return wanted && wanted->is_list && wanted->element == tree->type ? as_row(c, tree) : tree;
}

// Chooses as the program runs, if `tree` is an item, and else gives `if_value`. Each may use the item as its subject.
static Tree *either_of(Checker *c, Tree *tree, Tree *if_value, Tree *if_row) {
    if (!tree_is_item(tree))
        return if_value;
    Tree *either = tree_new(c->program, TREE_EITHER, if_value->type, tree->position, 3);
    either->children[0] = tree;
    either->children[1] = if_value;
    either->children[2] = if_row;
    return either;
}

static Tree *same_for_either(Checker *c, Tree *item, TreeKind kind, TypeKind result) {
    return either_of(c, item, tree_wrap(c->program, kind, type_of(c, result), subject_of(c, item, item->type)),
                     tree_wrap(c->program, kind, type_of(c, result), subject_of(c, item, row_type(c, item))));
}

Tree *item_text(Checker *c, Tree *item, Tree *(*text_of)(Checker *c, Tree *value)) {
    return either_of(c, item, text_of(c, subject_of(c, item, item->type)),
                     text_of(c, subject_of(c, item, row_type(c, item))));
}

Tree *printed_form(Checker *c, Tree *tree) {
    return tree_is_item(tree) ? item_text(c, tree, printed_form)
                              : tree_wrap(c->program, TREE_TEXT, type_of(c, TYPE_STRING), tree);
}

Tree *text_if_item(Checker *c, Tree *tree) {
    return tree_is_item(tree) ? printed_form(c, tree) : tree;
}

static bool has_either(const Tree *tree) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (has_either(tree->children[i]))
            return true;
    return tree->kind == TREE_EITHER;
}

// The right side is compiled twice, so one such comparison inside another would double the code at each level.
bool may_both_be_rows(const Tree *left, const Tree *right) {
    return tree_is_item(left) && tree_is_item(right) && left->type == right->type && !has_either(right);
}

Tree *compare_items(Checker *c, Operator operation, Span span, Tree *left, Tree *right) {
    Tree *values = apply_operator(c, operation, span, subject_of(c, left, left->type), right);
    Tree *rows = apply_operator(c, operation, span, subject_of(c, left, row_type(c, left)), right);
    return valid_if_children_are(c, either_of(c, left, values, rows));
}

Tree *item_is_null(Checker *c, Tree *item) {
    return same_for_either(c, item, TREE_IS_NULL, TYPE_BOOLEAN);
}

Tree *item_length(Checker *c, Tree *item) {
    return same_for_either(c, item, TREE_LENGTH, TYPE_INT);
}

Tree *item_as_receiver(Checker *c, Tree *tree, const Name *name) {
    if (!tree_is_item(tree) || find_builtin(c, BUILTIN_METHOD, name, tree->type))
        return tree;
    return find_builtin(c, BUILTIN_METHOD, name, row_type(c, tree)) ? as_row(c, tree) : tree;
}

static bool starts_with(const Node *node, NodeKind kind) {
    return node->kind == NODE_ARRAY_LITERAL && node->child_count && node->children[0]->kind == kind;
}

// Looked for ahead, because a function that goes through such a list may be checked before the one that makes it.
bool has_rows_of_strings(const Node *node) {
    // The first child is followed by a loop: a chain of operators can be of any depth there.
    for (; node->child_count; node = node->children[0]) {
        bool holds_entries = node->kind == NODE_ARRAY_LITERAL || node->kind == NODE_METHOD_CALL;
        for (uint32_t i = 0; i < node->child_count; i++) {
            bool is_entry = holds_entries && (i > 0 || node->kind == NODE_ARRAY_LITERAL);
            if ((is_entry && starts_with(node->children[i], NODE_STRING)) ||
                (i > 0 && has_rows_of_strings(node->children[i])))
                return true;
        }
    }
    return false;
}

// A string and a row of strings can both be gone through, but the loop's variable has one type. In a program that
// has rows of strings it is a string, and so each character becomes one.
Tree *item_as_collection(Checker *c, Tree *tree) {
    if (tree->type->kind != TYPE_STRING)
        return as_row(c, tree);
    if (!tree_is_item(tree) || !row_type(c, tree)->has_rows)
        return tree;
    Tree *text = subject_of(c, tree, tree->type);
    Tree *characters = call_runtime(c, "list_of_characters", tree->position, &text, 1);
    characters->type = row_type(c, tree);
    return either_of(c, tree, characters, subject_of(c, tree, characters->type));
}

void add_row_variable(Checker *c, Variable *variable) {
    variable->row = variable_new(c->program, variable->name, type_list_of(c->program, variable->type));
    variable->row->owner = variable->owner;
    variable->row->scope = variable->scope;
    variable->row->may_be_null = true;
}
