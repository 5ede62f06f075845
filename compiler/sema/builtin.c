// The kinds of built-in that every language has.
#include "sema/list.h"

Tree *or_fault(Checker *c, Tree *call, Fault fault) {
    if (tree_is_invalid(call) || fault == FAULT_NONE)
        return call;
    Tree *tree = tree_wrap(c->program, TREE_OR_FAULT, call->type, call);
    tree->fault = fault;
    return tree;
}

Tree *builtin_call_runtime(Checker *c, const BuiltinUse *use) {
    Function *function = library_require(c->library, use->builtin->implementation, NULL, 0);
    return function ? or_fault(c, check_arguments(c, function, use), use->builtin->fault) : invalid(c);
}

Tree *builtin_print(Checker *c, const BuiltinUse *use) {
    Tree *tree = tree_new(c->program, TREE_PRINT, type_of(c, TYPE_VOID), use->node->focus.start, use->argument_count);
    for (uint32_t i = 0; i < use->argument_count; i++) {
        Tree *value = check_value(c, use->arguments[i], NULL);
        // A variable whose declaration was dropped has no type, but it is known to be null.
        if (value->kind == TREE_VARIABLE && tree_is_invalid(value))
            value = tree_new(c->program, TREE_NULL, type_of(c, TYPE_NULL), value->position, 0);
        tree->children[i] = text_if_item(c, value);
    }
    return valid_if_children_are(c, tree);
}

Tree *builtin_length(Checker *c, const BuiltinUse *use) {
    if (tree_is_item(use->receiver))
        return item_length(c, use->receiver);
    Tree *tree = tree_wrap(c->program, TREE_LENGTH, type_of(c, TYPE_INT), use->receiver);
    tree->position = use->node->focus.start;
    return tree;
}

Tree *check_only_argument(Checker *c, const BuiltinUse *use, Type *wanted) {
    return expect_argument_count(c, use, 1, 1) ? check_value(c, use->arguments[0], wanted) : invalid(c);
}

Tree *text_of_operand(Checker *c, Tree *value) {
    if (tree_is_item(value))
        return item_text(c, value, text_of_operand);
    Tree *operand = tree_wrap(c->program, TREE_PRESENT, value->type, value);
    return tree_wrap(c->program, TREE_TEXT, type_of(c, TYPE_STRING), operand);
}

Tree *builtin_to_string(Checker *c, const BuiltinUse *use) {
    Tree *value = check_only_argument(c, use, NULL);
    if (tree_is_invalid(value))
        return invalid(c);
    if (!type_is_primitive(value->type) && value->type->kind != TYPE_NULL)
        return report(c, use->arguments[0]->span, N_("'%s' takes a primitive value, but this is %s"),
                      use->builtin->name, value->type->name);
    return text_of_operand(c, value);
}
