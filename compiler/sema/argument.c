// One argument of a call: its label, and the `&` that lends a place to the callee.
#include <string.h>

#include "sema/checker.h"

static const Node *without(NodeKind mark, const Node *argument) {
    return argument->kind == mark ? argument->children[0] : argument;
}

static Tree *drop_argument(Checker *c, const Node *argument) {
    check_expression(c, without(NODE_REFERENCE, without(NODE_LABELLED, argument)), type_of(c, TYPE_ERROR));
    return invalid(c);
}

Tree *drop_call(Checker *c, const BuiltinUse *use) {
    for (uint32_t i = 0; i < use->argument_count; i++)
        drop_argument(c, use->arguments[i]);
    return invalid(c);
}

Tree *reject_argument_mark(Checker *c, const Node *node) {
    if (node->kind == NODE_LABELLED)
        report(c, node->focus, N_("this argument takes no label; remove '%s:'"), shown(c, node->name));
    else
        report(c, node->focus, N_("'&' is only for the argument of an 'inout' parameter"));
    return drop_argument(c, node);
}

// Gives what follows the label, or null after reporting a wrong one. An unwanted label is left for its own message.
static const Node *after_label(Checker *c, const Node *argument, const char *label) {
    if (!label)
        return argument;
    bool has_label = argument->kind == NODE_LABELLED;
    if (has_label && strcmp(argument->name->text, label) == 0)
        return argument->children[0];
    const char *wanted = diagnostics_excerpt(c->diagnostics, label, strlen(label));
    if (has_label)
        report(c, argument->focus, N_("expected the label '%s:', but this is '%s:'"), wanted, shown(c, argument->name));
    else
        report(c, argument->span, N_("this argument needs the label '%s:'"), wanted);
    drop_argument(c, argument);
    return NULL;
}

Tree *check_labelled(Checker *c, const Node *argument, const char *label, Type *type) {
    const Node *value = after_label(c, argument, label);
    return value ? check_as(c, value, type) : invalid(c);
}

Tree *pass_inout(Checker *c, Tree *place, Span span) {
    place = require_changeable(c, place, span);
    return tree_wrap(c->program, TREE_INOUT, place->type, place);
}

static Tree *check_inout(Checker *c, const Node *node, const Variable *parameter) {
    if (node->kind == NODE_LABELLED)
        return reject_argument_mark(c, node);
    Tree *place = check_value(c, without(NODE_REFERENCE, node), parameter->type);
    if (tree_is_invalid(place))
        return invalid(c);
    if (node->kind != NODE_REFERENCE)
        return report(c, node->span, N_("'%s' is an 'inout' parameter, so it takes '&' and a variable"),
                      shown(c, parameter->name));
    // No conversion: what the callee stores must fit the place too.
    if (place->type != parameter->type)
        return report(c, node->span, N_("expected a value of type %s, but this is %s"), parameter->type->name,
                      place->type->name);
    return pass_inout(c, place, node->span);
}

Tree *check_argument(Checker *c, const Node *argument, Variable *parameter) {
    if (argument->kind == NODE_LABELLED && parameter->label == parameter->name)
        note_use(c, argument, (Referent){.variable = parameter});
    const Node *value = after_label(c, argument, parameter->label ? parameter->label->text : NULL);
    if (!value)
        return invalid(c);
    return parameter->is_inout ? check_inout(c, value, parameter) : check_as(c, value, parameter->type);
}
