// `=`, the compound assignments, `++` and `--`.
#include "sema/list.h"

static Tree *report_constant(Checker *c, const Variable *variable, Span span) {
    const char *name = shown(c, variable->name);
    if (variable == self_of(c->function))
        return report(c, span, N_("only a 'mutating' method can change '%s'"), name);
    if (variable->is_parameter)
        return report(c, span, N_("the parameter '%s' is constant; only an 'inout' one can be changed"), name);
    return report(c, span, N_("'%s' is constant, and cannot be changed"), name);
}

Tree *require_changeable(Checker *c, Tree *place, Span span) {
    if (tree_is_invalid(place))
        return place;
    // A value changes with any of its parts, so all that holds the place must be changeable too.
    for (const Tree *part = place; tree_is_place(part); part = part->children[0]) {
        if (part->kind != TREE_ELEMENT && part->variable->is_constant)
            return report_constant(c, part->variable, span);
        if (part->kind == TREE_VARIABLE || !(c->rules->has_value_semantics || c->rules->constants_freeze_elements))
            return place;
    }
    if (tree_is_place(place) && !c->rules->has_value_semantics)
        return place;
    return report(c, span, N_("this is not in a variable, so it cannot be changed"));
}

static Tree *check_target(Checker *c, const Node *node) {
    Tree *target = check_value(c, node, NULL);
    if (tree_is_invalid(target))
        return target;
    if (!tree_is_place(target))
        return report(c, node->span, N_("only a variable, an element or a field can be assigned"));
    if (target->kind == TREE_VARIABLE && target->variable->is_constant && !target->variable->is_parameter)
        return report(c, node->focus, N_("'%s' is constant here, and cannot be assigned"), shown(c, node->name));
    return require_changeable(c, target, node->span);
}

static Tree *check_increment(Checker *c, const Node *node, Tree *subject) {
    if (tree_is_invalid(subject))
        return subject;
    const OperatorRule *rule = find_operator(c, node->operation, subject->type->kind, TYPE_INT);
    if (!rule || rule->result != subject->type->kind || subject->type->kind == TYPE_STRING)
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
    if (target->kind == TREE_ELEMENT && tree_is_item(target) && node->operation == OPERATOR_NONE)
        return check_put(c, node, target);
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

Tree *check_increment_value(Checker *c, const Node *node) {
    Tree *tree = check_assignment(c, node);
    if (tree_is_invalid(tree))
        return tree;
    tree->kind = TREE_UPDATE;
    tree->type = tree->children[0]->type;
    tree->gives_old_value = !node->is_prefix;
    return tree;
}
