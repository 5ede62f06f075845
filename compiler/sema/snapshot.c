// The built-in that notes the symbols in sight, with their values. It does nothing unless the program keeps values.
#include "sema/checker.h"

Tree *builtin_snapshot(Checker *c, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 0, 0))
        return invalid(c);
    Tree *tree = tree_new(c->program, TREE_SNAPSHOT, type_of(c, TYPE_VOID), use->node->focus.start, 0);
    // An empty scope remembers how much of those around it has been declared by now.
    tree->scope = scope_open(c);
    scope_close(c);
    return tree;
}
