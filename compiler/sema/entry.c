// The calls that start a program once its top level has run.
#include "sema/checker.h"

static Tree *evaluation_of(Checker *c, Tree *call) {
    return call->kind == TREE_PRINT ? call : tree_wrap(c->program, TREE_EVALUATE, type_of(c, TYPE_VOID), call);
}

// It is checked with the rest, by add_entry_calls, so that it sees every global.
Tree *check_entry(Checker *c, const Node *node) {
    if (c->scope->parent)
        return report(c, node->focus, N_("this statement can only be written at top level"));
    return tree_new(c->program, TREE_BLOCK, type_of(c, TYPE_VOID), node->focus.start, 0);
}

static bool calls(const Tree *tree, const Function *function) {
    if (tree->kind == TREE_CALL && tree->function == function)
        return true;
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (calls(tree->children[i], function))
            return true;
    return false;
}

static void call_entry_function(Checker *c, const Tree *top_level, Trees *statements) {
    Function *function = find_function(c, names_of(c->program->names, c->rules->entry_function));
    if (!function || function->is_broken || calls(top_level, function))
        return;
    Span span = function->declaration->focus;
    if (function->parameters.count || function->result->type->kind != TYPE_VOID) {
        diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, span,
                 N_("'%s' starts the program only if it has no parameters and no result"), shown(c, function->name));
        return;
    }
    Tree *call = tree_new(c->program, TREE_CALL, function->result->type, span.start, 0);
    call->function = function;
    vector_push(c->program->arena, statements, evaluation_of(c, call));
}

Tree *add_entry_calls(Checker *c, const Node *root, Tree *top_level) {
    Trees statements = {0};
    for (uint32_t i = 0; i < top_level->child_count; i++)
        vector_push(c->program->arena, &statements, top_level->children[i]);
    for (uint32_t i = 0; i < root->child_count; i++) {
        if (root->children[i]->kind != NODE_ENTRY)
            continue;
        const Node *node = root->children[i]->children[0];
        Tree *call = check_expression(c, node, NULL);
        if (!tree_is_invalid(call) && call->type->kind != TYPE_VOID)
            call = report(c, node->focus, N_("a program starts at a void method, but '%s' gives %s"),
                          shown(c, node->name), call->type->name);
        if (!tree_is_invalid(call))
            vector_push(c->program->arena, &statements, evaluation_of(c, call));
    }
    if (c->rules->entry_function)
        call_entry_function(c, top_level, &statements);
    return tree_of_list(c->program, TREE_BLOCK, top_level->type, top_level->position, &statements);
}
