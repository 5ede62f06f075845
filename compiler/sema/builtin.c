// The kinds of built-in that every language has.
#include "sema/checker.h"

Tree *builtin_call_runtime(Checker *c, const BuiltinUse *use) {
    Function *function = library_require(c->library, use->builtin->implementation, NULL, 0);
    Tree *call = function ? check_arguments(c, function, use) : invalid(c);
    if (tree_is_invalid(call) || use->builtin->fault == FAULT_NONE)
        return call;
    Tree *tree = tree_wrap(c->program, TREE_OR_FAULT, call->type, call);
    tree->fault = use->builtin->fault;
    return tree;
}

Tree *builtin_print(Checker *c, const BuiltinUse *use) {
    Tree *tree = tree_new(c->program, TREE_PRINT, type_of(c, TYPE_VOID), use->node->focus.start, use->argument_count);
    for (uint32_t i = 0; i < use->argument_count; i++) {
        Tree *value = check_value(c, use->arguments[i], NULL);
        // A variable whose declaration was dropped has no type, but it is known to be null.
        if (value->kind == TREE_VARIABLE && tree_is_invalid(value))
            value = tree_new(c->program, TREE_NULL, type_of(c, TYPE_NULL), value->position, 0);
        tree->children[i] = value;
    }
    return valid_if_children_are(c, tree);
}

Tree *builtin_length(Checker *c, const BuiltinUse *use) {
    Tree *tree = tree_wrap(c->program, TREE_LENGTH, type_of(c, TYPE_INT), use->receiver);
    tree->position = use->node->focus.start;
    return tree;
}
