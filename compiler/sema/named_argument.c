// Arguments that name their parameter and come in any order, and parameters that have a default.
#include "sema/checker.h"

// Adds to the steps of a TREE_SEQUENCE one that evaluates `value`, and gives what reads the result.
static Tree *bind_temporary(Checker *c, Trees *steps, Tree *value) {
    if (tree_is_invalid(value) || value->kind == TREE_CONSTANT || value->kind == TREE_NULL)
        return value;
    Variable *temporary = variable_new(c->program, names_of(c->program->names, "temporary"), value->type);
    temporary->owner = c->function;
    Tree *step = tree_wrap(c->program, TREE_DECLARE, type_of(c, TYPE_VOID), value);
    step->variable = temporary;
    vector_push(c->program->arena, steps, step);
    return tree_variable(c->program, value->position, temporary);
}

static Tree *sequence_of(Checker *c, Trees *steps, Tree *value) {
    if (steps->count == 0 || tree_is_invalid(value))
        return value;
    vector_push(c->program->arena, steps, value);
    return tree_of_list(c->program, TREE_SEQUENCE, value->type, value->position, steps);
}

static void report_no_parameter(Checker *c, const Function *function, const Node *argument) {
    NearName near = {.word = argument->name->text};
    for (uint32_t i = 0; i < function->parameters.count && wants_suggestion(c, argument); i++)
        near_name_consider(&near, function->parameters.items[i]->name->text);
    const Type callee = {.name = shown(c, function->name)};
    report_unknown_member(c, argument, N_("'%s' has no parameter '%s'"), &callee, &near);
}

// Gives the parameter for the argument at `index`, or null after reporting why there is none.
static const Variable *parameter_for(Checker *c, const Function *function, const BuiltinUse *use, uint32_t index,
                                     uint32_t *place) {
    const Node *argument = use->arguments[index];
    const Variables *parameters = &function->parameters;
    if (argument->kind != NODE_LABELLED) {
        if (index == 0 || use->arguments[index - 1]->kind != NODE_LABELLED)
            return parameters->items[*place = index];
        report(c, argument->span, N_("this argument needs the name of its parameter, because the one before has it"));
        return NULL;
    }
    uint64_t key = key_of_name(c, argument->name);
    // The search starts where arguments that are in order end it at once.
    for (uint32_t i = 0; i < parameters->count; i++) {
        *place = (index + i) % parameters->count;
        if (key_of_name(c, parameters->items[*place]->name) == key)
            return parameters->items[*place];
    }
    report_no_parameter(c, function, argument);
    return NULL;
}

static Tree *fill_defaults(Checker *c, Tree *call, Span span) {
    for (uint32_t i = 0; i < call->child_count; i++) {
        const Variable *parameter = call->function->parameters.items[i];
        if (call->children[i])
            continue;
        if (!parameter->default_value)
            return report(c, span, N_("this call needs a value for the parameter '%s'"), shown(c, parameter->name));
        call->children[i] = parameter->default_value;
    }
    return valid_if_children_are(c, call);
}

Tree *check_named_arguments(Checker *c, Tree *call, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 0, call->child_count))
        return invalid(c);
    uint32_t *places = arena_array(c->program->arena, uint32_t, use->argument_count);
    bool is_in_order = true;
    for (uint32_t i = 0; i < use->argument_count; i++) {
        const Node *argument = use->arguments[i];
        const Variable *parameter = parameter_for(c, call->function, use, i, &places[i]);
        if (parameter && argument->kind == NODE_LABELLED)
            note_use(c, argument, (Referent){.variable = call->function->parameters.items[places[i]]});
        bool is_repeated = parameter && call->children[places[i]];
        if (is_repeated)
            report(c, argument->focus, N_("the parameter '%s' already has a value"), shown(c, parameter->name));
        if (!parameter || is_repeated)
            return drop_call(c,
                             &(BuiltinUse){.arguments = use->arguments + i, .argument_count = use->argument_count - i});
        const Node *value = argument->kind == NODE_LABELLED ? argument->children[0] : argument;
        call->children[places[i]] = check_as(c, value, parameter->type);
        is_in_order &= places[i] == i;
    }
    Trees steps = {0};
    for (uint32_t i = 0; i < use->argument_count && !is_in_order; i++)
        call->children[places[i]] = bind_temporary(c, &steps, call->children[places[i]]);
    return sequence_of(c, &steps, fill_defaults(c, call, use->node->focus));
}
