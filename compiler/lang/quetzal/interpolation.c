// A string that holds code is the printed forms of its parts, joined.
#include "lang/quetzal/rules.h"
#include "sema/checker.h"

static void add_part(Checker *c, Trees *parts, Tree *value) {
    vector_push(c->program->arena, parts, value);
}

// In `$a.b.c`, the path goes on as far as the fields exist, and the rest is plain text. Gives whether all of it exists.
static bool add_path(Checker *c, Trees *parts, const Node *node) {
    if (!node->is_tentative) {
        add_part(c, parts, check_value(c, node, NULL));
        return true;
    }
    bool is_whole = add_path(c, parts, node->children[0]);
    Tree **last = &parts->items[parts->count - 1];
    Variable *field = is_whole && (*last)->type->kind == TYPE_STRUCT ? use_field(c, (*last)->type, node) : NULL;
    if (field) {
        *last = field_of(c, *last, field, node->focus.start);
        return true;
    }
    const char *text = arena_format(c->program->arena, ".%s", node->name->text);
    add_part(c, parts, tree_string(c->program, node->focus.start, names_of(c->program->names, text)));
    return false;
}

// By halves, so that the tree stays shallow however many parts there are.
static Tree *join_parts(Checker *c, Span span, Tree *const *parts, uint32_t count) {
    if (count == 1)
        return parts[0];
    Tree *left = join_parts(c, span, parts, count / 2);
    Tree *right = join_parts(c, span, parts + count / 2, count - count / 2);
    return apply_operator(c, OPERATOR_JOIN, span, left, right);
}

Tree *quetzal_check_interpolation(Checker *c, const Node *node) {
    Trees parts = {0};
    for (uint32_t i = 0; i < node->child_count; i++)
        add_path(c, &parts, node->children[i]);
    // A lone value becomes text by being joined to nothing.
    if (parts.count == 1)
        add_part(c, &parts, tree_string(c->program, node->focus.start, names_of(c->program->names, "")));
    return join_parts(c, node->focus, parts.items, parts.count);
}
