// `=`, the compound assignments, `++` and `--`.
#include "sema/checker.h"

static Tree *check_target(Checker *c, const Node *node) {
    if (node->kind == NODE_NAME) {
        Variable *variable = use_variable(c, node);
        if (variable && variable->is_constant)
            return report(c, node->focus, N_("'%s' is constant here, and cannot be assigned"), shown(c, node->name));
        return variable ? tree_variable(c->program, node->focus.start, variable) : invalid(c);
    }
    Tree *target = check_value(c, node, NULL);
    if (tree_is_invalid(target) || target->kind == TREE_ELEMENT || target->kind == TREE_FIELD)
        return target;
    return report(c, node->span, N_("only a variable, an element or a field can be assigned"));
}

static Tree *check_increment(Checker *c, const Node *node, Tree *subject) {
    if (tree_is_invalid(subject))
        return subject;
    const OperatorRule *rule = find_operator(c, node->operation, subject->type->kind, TYPE_INT);
    if (!rule || rule->result != subject->type->kind)
        return report(c, node->focus, N_("only a number can be increased or decreased, but this is %s"),
                      subject->type->name);
    return apply_operator(c, node->operation, node->focus, subject,
                          tree_integer(c->program, TYPE_INT, node->focus.start, 1));
}

static Tree *check_new_value(Checker *c, const Node *node, const Tree *target) {
    if (node->operation == OPERATOR_NONE)
        return check_as(c, node->children[1], target->type);
    Tree *subject = tree_new(c->program, TREE_SUBJECT, target->type, target->position, 0);
    if (node->kind == NODE_INCREMENT)
        return check_increment(c, node, subject);
    Tree *value = apply_operator(c, node->operation, node->focus, subject, check_value(c, node->children[1], NULL));
    return coerce(c, value, target->type, node->children[1]->span);
}

Tree *check_assignment(Checker *c, const Node *node) {
    Tree *target = check_target(c, node->children[0]);
    Tree *value = check_new_value(c, node, target);
    Tree *tree = tree_new(c->program, TREE_ASSIGN, type_of(c, TYPE_VOID), node->focus.start, 2);
    tree->is_compound = node->operation != OPERATOR_NONE;
    if (tree_is_invalid(value) && target->kind == TREE_VARIABLE && node->kind == NODE_ASSIGN &&
        c->rules->faulty_assignment_stores_null) {
        value = tree_new(c->program, TREE_NULL, target->type, tree->position, 0);
        tree->is_compound = false;
    }
    tree->children[0] = target;
    tree->children[1] = value;
    return valid_if_children_are(c, tree);
}
