// Blocks and control statements. On the way it follows what can be reached, to tell when a `return` is missing.
#include "sema/list.h"

static Tree *check_statement(Checker *c, const Node *node);

static Tree *statement_new(Checker *c, TreeKind kind, const Node *node, uint32_t child_count) {
    return tree_new(c->program, kind, type_of(c, TYPE_VOID), node->focus.start, child_count);
}

Tree *check_statements(Checker *c, Node *const *statements, uint32_t count) {
    Tree *block = tree_new(c->program, TREE_BLOCK, type_of(c, TYPE_VOID), 0, count);
    block->child_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        note_scope(c, statements[i]->span.start);
        Tree *statement = check_statement(c, statements[i]);
        note_scope(c, statements[i]->span.end);
        if (tree_is_invalid(statement))
            c->has_dropped_statement = true;
        else if (statement->kind != TREE_BLOCK || statement->child_count)
            block->children[block->child_count++] = statement;
    }
    return block;
}

static Tree *check_block(Checker *c, Node *const *statements, uint32_t count) {
    Scope *scope = scope_open(c);
    hoist_functions(c, statements, count);
    Tree *block = check_statements(c, statements, count);
    block->scope = scope;
    scope_close(c);
    return block;
}

// A body that is one statement without braces has a scope of its own too.
static Tree *check_branch(Checker *c, Node *const *body) {
    if ((*body)->kind == NODE_BLOCK)
        return check_statement(c, *body);
    Tree *block = check_block(c, body, 1);
    // No brace ends its scope, so its own end does.
    forget_noted_scope(c);
    return block;
}

Tree *check_condition(Checker *c, const Node *node) {
    Type *boolean = type_of(c, TYPE_BOOLEAN);
    Tree *condition = check_value(c, node, boolean);
    if (tree_is_invalid(condition) || can_coerce(c, condition->type, boolean))
        return coerce(c, condition, boolean, node->span);
    return report(c, node->span, N_("a condition must be %s, but this is %s"), boolean->name, condition->type->name);
}

static Tree *check_if(Checker *c, const Node *node) {
    Tree *tree = statement_new(c, TREE_IF, node, node->child_count);
    bool starts_reachable = c->is_reachable;
    bool ends_reachable = false;
    for (uint32_t i = 0; i < node->child_count; i += 2) {
        bool is_else = i + 1 == node->child_count;
        Tree *condition = is_else ? NULL : check_condition(c, node->children[i]);
        uint32_t body = is_else ? i : i + 1;
        tree->children[i] = condition;
        // In the runtime a constant condition chooses, and what it rules out need not make sense.
        bool chooses = condition && c->function->is_runtime;
        if (chooses && tree_is_zero(condition)) {
            tree->children[body] = statement_new(c, TREE_BLOCK, node, 0);
            continue;
        }
        c->is_reachable = starts_reachable;
        tree->children[body] = check_branch(c, &node->children[body]);
        ends_reachable |= c->is_reachable;
        if (is_else || (chooses && tree_is_nonzero(condition))) {
            tree->child_count = body + 1;
            c->is_reachable = ends_reachable;
            return valid_if_children_are(c, tree);
        }
    }
    c->is_reachable = starts_reachable;
    return valid_if_children_are(c, tree);
}

// A guard is an `if` on the opposite condition, whose block must leave.
static Tree *check_guard(Checker *c, const Node *node) {
    const Node *block = node->children[1];
    Tree *condition = check_condition(c, node->children[0]);
    Tree *tree = statement_new(c, TREE_IF, node, 2);
    tree->children[0] = tree_wrap(c->program, TREE_UNARY, condition->type, condition);
    tree->children[0]->operation = OPERATOR_NOT;
    bool starts_reachable = c->is_reachable;
    tree->children[1] = check_branch(c, &node->children[1]);
    c->is_reachable = starts_reachable;
    NodeKind last = block->child_count ? block->children[block->child_count - 1]->kind : NODE_EMPTY;
    if (block->kind == NODE_BLOCK && last != NODE_BREAK && last != NODE_CONTINUE && last != NODE_RETURN &&
        last != NODE_ERROR)
        return report(c, node->focus, N_("the block of a 'guard' must end in 'break', 'continue' or 'return'"));
    return valid_if_children_are(c, tree);
}

static Tree *check_loop_body(Checker *c, Node *const *body, Exit *exit) {
    *exit = (Exit){.outer = c->exit, .is_loop = true};
    bool starts_reachable = c->is_reachable;
    c->exit = exit;
    Tree *tree = check_branch(c, body);
    c->exit = exit->outer;
    c->is_reachable = starts_reachable;
    return tree;
}

// Elsewhere a faulty assignment may stand, and store null. In a loop's header it drops the loop.
static Tree *check_header_statement(Checker *c, const Node *node) {
    size_t errors = c->diagnostics->totals[CEIBA_ERROR];
    Tree *tree = check_statement(c, node);
    return c->diagnostics->totals[CEIBA_ERROR] == errors ? tree : invalid(c);
}

static Tree *check_loop(Checker *c, const Node *node, const Node *condition, const Node *update, Node *const *body) {
    Tree *tree = statement_new(c, TREE_LOOP, node, 3);
    tree->children[0] = condition->kind == NODE_EMPTY ? tree_integer(c->program, TYPE_BOOLEAN, tree->position, true)
                                                      : check_condition(c, condition);
    tree->children[2] = update ? check_header_statement(c, update) : statement_new(c, TREE_BLOCK, node, 0);
    Exit exit;
    tree->children[1] = check_loop_body(c, body, &exit);
    tree->has_break = exit.has_break;
    if (tree_is_nonzero(tree->children[0]))
        c->is_reachable = exit.is_reached;
    return valid_if_children_are(c, tree);
}

static Tree *check_do(Checker *c, const Node *node) {
    Tree *tree = statement_new(c, TREE_LOOP, node, 3);
    Exit exit = {.outer = c->exit, .is_loop = true};
    c->exit = &exit;
    tree->children[1] = check_branch(c, &node->children[0]);
    c->exit = exit.outer;
    Tree *condition = check_condition(c, node->children[1]);
    bool is_endless = node->is_until ? tree_is_zero(condition) : tree_is_nonzero(condition);
    if (node->is_until) {
        condition = tree_wrap(c->program, TREE_UNARY, condition->type, condition);
        condition->operation = OPERATOR_NOT;
    }
    tree->children[0] = condition;
    tree->children[2] = statement_new(c, TREE_BLOCK, node, 0);
    tree->tests_after = true;
    tree->has_break = exit.has_break;
    c->is_reachable = exit.is_reached || (!is_endless && (c->is_reachable || exit.is_continued));
    return valid_if_children_are(c, tree);
}

static Tree *check_for(Checker *c, const Node *node) {
    Tree *block = statement_new(c, TREE_BLOCK, node, 2);
    block->scope = scope_open(c);
    block->children[0] = check_header_statement(c, node->children[0]);
    block->children[1] = check_loop(c, node, node->children[1], node->children[2], &node->children[3]);
    scope_close(c);
    return valid_if_children_are(c, block);
}

// Fills in the variable and the body of a loop whose first two children are checked.
static Tree *finish_for_each(Checker *c, const Node *node, Tree *tree, Type *type) {
    scope_open(c);
    tree->variable = declare_variable(c, node->children[0], type);
    tree->variable->is_constant = true;
    if (tree->children[0]->type->is_list)
        add_row_variable(c, tree->variable);
    Exit exit;
    tree->children[2] = check_loop_body(c, &node->children[2], &exit);
    scope_close(c);
    return valid_if_children_are(c, tree);
}

static Tree *check_for_range(Checker *c, const Node *node) {
    const Node *range = node->children[1];
    Type *integer = type_of(c, TYPE_INT);
    Tree *tree = statement_new(c, TREE_FOR_RANGE, node, 3);
    tree->children[0] = check_as(c, range->children[0], integer);
    tree->children[1] = check_as(c, range->children[1], integer);
    return finish_for_each(c, node, tree, integer);
}

static Type *element_to_visit(Checker *c, const Type *collection, Span span) {
    if (collection->kind == TYPE_ARRAY)
        return collection->element;
    if (collection->kind == TYPE_STRING && c->rules->iterates_strings)
        return type_of(c, TYPE_CHAR);
    const char *format = c->rules->iterates_strings ? N_("this loop needs a range, %s or a string, but this is %s")
                                                    : N_("this loop needs %s, but this is %s");
    return type_is_error(collection) ? type_of(c, TYPE_ERROR)
                                     : report(c, span, format, array_word(c), collection->name)->type;
}

static Tree *check_for_each(Checker *c, const Node *node) {
    if (node->children[1]->kind == NODE_RANGE)
        return check_for_range(c, node);
    const Node *declaration = node->children[0];
    const Node *written_type = declaration->children[0];
    Type *type = written_type->kind == NODE_EMPTY ? NULL : resolve_value_type(c, written_type);
    Tree *collection = check_value(c, node->children[1], type ? type_array_of(c->program, type) : NULL);
    collection = item_as_collection(c, collection);
    Type *element_type = element_to_visit(c, collection->type, node->children[1]->span);
    Tree *element = tree_new(c->program, TREE_SUBJECT, element_type, declaration->focus.start, 0);
    Tree *tree = statement_new(c, TREE_FOR_EACH, node, 3);
    tree->children[0] = collection;
    tree->children[1] = type ? coerce(c, element, type, written_type->span) : element;
    return finish_for_each(c, node, tree, type ? type : element_type);
}

static Tree *check_break(Checker *c, const Node *node) {
    if (!c->exit)
        return report(c, node->focus, N_("'break' must be inside a loop or a switch"));
    c->exit->has_break = true;
    c->exit->is_reached |= c->is_reachable;
    c->is_reachable = false;
    return statement_new(c, TREE_BREAK, node, 0);
}

static Tree *check_case_test(Checker *c, const Node *label, const Tree *subject) {
    Tree *value = adapt_literal(c, check_value(c, label, subject->type), subject->type);
    if (tree_is_invalid(subject) || tree_is_invalid(value))
        return invalid(c);
    if (!find_operator(c, OPERATOR_EQUAL, subject->type->kind, value->type->kind))
        return report(c, label->span, N_("this case is %s, but the switch is on %s"), value->type->name,
                      subject->type->name);
    Tree *left = tree_new(c->program, TREE_SUBJECT, subject->type, label->span.start, 0);
    return apply_operator(c, OPERATOR_EQUAL, label->span, left, value);
}

static Tree *check_case_body(Checker *c, const Node *node) {
    if (!c->rules->has_separate_cases)
        return check_statements(c, node->children + 1, node->child_count - 1);
    Tree *block = statement_new(c, TREE_BLOCK, node, 2);
    block->children[0] = check_block(c, node->children + 1, node->child_count - 1);
    block->children[1] = check_break(c, node);
    return block;
}

static Tree *check_case(Checker *c, const Node *node, const Tree *subject, bool *has_default) {
    const Node *label = node->children[0];
    bool is_default = label->kind == NODE_EMPTY;
    Tree *tree = statement_new(c, TREE_CASE, node, is_default ? 1 : 2);
    if (!is_default)
        tree->children[1] = check_case_test(c, label, subject);
    tree->children[0] = check_case_body(c, node);
    if (is_default && *has_default)
        return report(c, node->focus, N_("this switch already has a 'default'"));
    *has_default |= is_default;
    return valid_if_children_are(c, tree);
}

static Tree *check_switch(Checker *c, const Node *node) {
    Tree *subject = check_value(c, node->children[0], NULL);
    if (!tree_is_invalid(subject) && !(c->rules->switch_types & TYPE_BIT(subject->type->kind)))
        subject = report(c, node->children[0]->span, N_("a switch cannot be on %s"), subject->type->name);
    Tree *tree = statement_new(c, TREE_SWITCH, node, node->child_count);
    tree->children[0] = subject;
    tree->scope = scope_open(c);
    tree->scope->has_cases = true;
    for (uint32_t i = 1; i < node->child_count && !c->rules->has_separate_cases; i++)
        hoist_functions(c, node->children[i]->children, node->children[i]->child_count);

    Exit exit = {.outer = c->exit};
    c->exit = &exit;
    bool starts_reachable = c->is_reachable;
    bool has_default = false;
    for (uint32_t i = 1; i < node->child_count; i++) {
        c->is_reachable = starts_reachable;
        const Node *child = node->children[i];
        tree->children[i] = child->kind == NODE_CASE ? check_case(c, child, subject, &has_default) : invalid(c);
    }
    c->is_reachable = has_default ? c->is_reachable || exit.is_reached : starts_reachable;
    c->exit = exit.outer;
    scope_close(c);
    return valid_if_children_are(c, tree);
}

static Tree *check_continue(Checker *c, const Node *node) {
    Exit *loop = c->exit;
    while (loop && !loop->is_loop)
        loop = loop->outer;
    if (!loop)
        return report(c, node->focus, N_("'continue' must be inside a loop"));
    loop->is_continued |= c->is_reachable;
    c->is_reachable = false;
    return statement_new(c, TREE_CONTINUE, node, 0);
}

static Tree *check_return(Checker *c, const Node *node) {
    const Node *value = node->children[0];
    Type *result = c->function->result->type;
    bool has_value = value->kind != NODE_EMPTY;
    if (is_top_level(c))
        return report(c, node->focus, N_("'return' must be inside a function"));
    if (has_value && result->kind == TYPE_VOID)
        return report(c, value->span, N_("'%s' has no result, so it cannot return a value"),
                      shown(c, c->function->name));
    if (!has_value && result->kind != TYPE_VOID && !type_is_error(result))
        return report(c, node->focus, N_("'%s' must return a value of type %s"), shown(c, c->function->name),
                      result->name);
    Tree *tree = statement_new(c, TREE_RETURN, node, has_value);
    if (has_value)
        tree->children[0] = check_as(c, value, result);
    c->has_return = true;
    c->is_reachable = false;
    return valid_if_children_are(c, tree);
}

static Tree *check_evaluation(Checker *c, const Node *node) {
    Tree *tree = check_expression(c, node->children[0], NULL);
    if (tree_is_invalid(tree) || tree->kind == TREE_PRINT)
        return tree;
    return tree_wrap(c->program, TREE_EVALUATE, type_of(c, TYPE_VOID), tree);
}

static Tree *check_statement(Checker *c, const Node *node) {
    Tree *own = c->rules->check_own_statement ? c->rules->check_own_statement(c, node) : NULL;
    if (own)
        return own;
    switch (node->kind) {
    case NODE_BLOCK: note_scope(c, node->span.start + 1); return check_block(c, node->children, node->child_count);
    case NODE_VARIABLE: return check_variable(c, node);
    case NODE_ASSIGN:
    case NODE_INCREMENT: return check_assignment(c, node);
    case NODE_EXPRESSION: return check_evaluation(c, node);
    case NODE_IF: return check_if(c, node);
    case NODE_GUARD: return check_guard(c, node);
    case NODE_SWITCH: return check_switch(c, node);
    case NODE_WHILE: return check_loop(c, node, node->children[0], NULL, &node->children[1]);
    case NODE_DO: return check_do(c, node);
    case NODE_LOOP: return check_loop(c, node, &(Node){.kind = NODE_EMPTY}, NULL, &node->children[0]);
    case NODE_ENTRY: return check_entry(c, node);
    case NODE_FOR: return check_for(c, node);
    case NODE_FOR_EACH: return check_for_each(c, node);
    case NODE_BREAK: return check_break(c, node);
    case NODE_CONTINUE: return check_continue(c, node);
    case NODE_RETURN: return check_return(c, node);
    case NODE_FUNCTION: place_function(c, node); return statement_new(c, TREE_BLOCK, node, 0);
    case NODE_STRUCT: return place_struct(c, node);
    case NODE_EMPTY: return statement_new(c, TREE_BLOCK, node, 0);
    default: return invalid(c);
    }
}
