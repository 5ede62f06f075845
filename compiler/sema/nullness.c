#include "sema/nullness.h"

typedef struct {
    Variables dependents; // null here can make these null
    bool is_declared;     // for a global: the top level has passed its declaration
    bool is_marked;       // what it is given can be null, or can fault
} Facts;

typedef struct {
    Arena *arena;
    Facts *facts;    // by variable
    bool *is_called; // by function
    VECTOR(Function *) pending;
    Variables found; // are marked, and their dependents have not been told
    Function *function;
    const Program *program;
} Analysis;

static bool can_hold_null(const Analysis *a, const Variable *variable) {
    return !a->program->has_default_values || type_is_reference(variable->type);
}

// A field or a parameter that cannot hold null is marked too: a fault in its value abandons the construction or call.
static void mark_null(Analysis *a, Variable *variable) {
    if (variable && !a->facts[variable->id].is_marked) {
        a->facts[variable->id].is_marked = true;
        variable->may_be_null |= can_hold_null(a, variable);
        vector_push(a->arena, &a->found, variable);
    }
}

static void depend(Analysis *a, Variable *target, const Variable *source) {
    Variables *dependents = &a->facts[source->id].dependents;
    if (target && target != source && (dependents->count == 0 || vector_last(dependents) != target))
        vector_push(a->arena, dependents, target);
}

static void depend_on_content(Analysis *a, Variable *target, const Variable *source) {
    if (can_hold_null(a, source))
        depend(a, target, source);
}

static void reach(Analysis *a, Function *function) {
    if (!a->is_called[function->id] && !function->is_broken) {
        a->is_called[function->id] = true;
        vector_push(a->arena, &a->pending, function);
    }
}

static bool has_valid_sizes(const Tree *tree) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (tree->children[i]->kind != TREE_CONSTANT || tree->children[i]->integer < new_array_least_size(tree))
            return false;
    return true;
}

// Whether it can be null, or fault, even when all its operands are present.
static bool gives_null_itself(const Tree *tree) {
    switch (tree->kind) {
    case TREE_NULL:
    case TREE_ELEMENT:
    case TREE_ROW:
    case TREE_POP:
    case TREE_SLICE:
    case TREE_MAP:
    case TREE_OR_FAULT: return true;
    case TREE_NEW_ARRAY: return !has_valid_sizes(tree);
    case TREE_REPEAT: return tree->children[1]->kind != TREE_CONSTANT || tree->children[1]->integer < 1;
    case TREE_BINARY:
        return (tree->operation == OPERATOR_DIVIDE || tree->operation == OPERATOR_REMAINDER) &&
               !tree_is_nonzero(tree->children[1]);
    default: return false;
    }
}

static void visit(Analysis *a, const Tree *tree, Variable *target);

static void visit_children(Analysis *a, const Tree *tree, Variable *target) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        visit(a, tree->children[i], target);
}

static void visit_variable(Analysis *a, Variable *variable, Variable *target) {
    bool is_global = variable->scope && !variable->scope->parent;
    if (variable->may_be_unset || (is_global && !a->facts[variable->id].is_declared))
        mark_null(a, variable);
    depend_on_content(a, target, variable);
}

// The place and the parameter stand for each other, so each can be null if the other can.
static void bind_inout(Analysis *a, const Tree *place, Variable *parameter) {
    if (place->kind != TREE_ELEMENT) {
        depend(a, parameter, place->variable);
        depend(a, place->variable, parameter);
    } else if (type_is_reference(place->type)) {
        mark_null(a, parameter);
    }
}

static void visit_call(Analysis *a, const Tree *tree, Variable *target) {
    Function *callee = tree->function;
    if (callee->is_runtime) {
        visit_children(a, tree, target);
        return;
    }
    reach(a, callee);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        Variable *parameter = callee->parameters.items[i];
        bool is_guarded = !parameter->is_inout && !(callee->is_method && i == 0);
        visit(a, tree->children[i], is_guarded ? parameter : target);
        // A fault in an argument then abandons the call too.
        if (a->program->faults_abandon_statement)
            depend(a, target, parameter);
        if (parameter->is_inout)
            bind_inout(a, tree->children[i]->children[0], parameter);
    }
    depend_on_content(a, target, callee->result);
}

// Notes what can leave null in `target`, which is where the value of `tree` goes, if anywhere.
static void visit(Analysis *a, const Tree *tree, Variable *target) {
    if (gives_null_itself(tree))
        mark_null(a, target);
    switch (tree->kind) {
    case TREE_VARIABLE:
        if (tree_is_item(tree))
            mark_null(a, target);
        visit_variable(a, tree->variable, target);
        break;
    case TREE_FIELD:
        depend_on_content(a, target, tree->variable);
        visit_children(a, tree, target);
        break;
    case TREE_CALL: visit_call(a, tree, target); break;
    case TREE_REPEAT:
        visit(a, tree->children[0], NULL);
        visit(a, tree->children[1], target);
        break;
    case TREE_IS_NULL:
    case TREE_ARRAY:
    case TREE_STRUCT: visit_children(a, tree, a->program->faults_abandon_statement ? target : NULL); break;
    case TREE_DECLARE:
        visit_children(a, tree, tree->variable);
        // A fault in a temporary's value spreads to the expression around it.
        depend(a, target, tree->variable);
        break;
    case TREE_RETURN: visit_children(a, tree, a->function->result); break;
    case TREE_ASSIGN: {
        const Tree *place = tree->children[0];
        visit(a, place, NULL);
        visit(a, tree->children[1], place->kind == TREE_ELEMENT ? NULL : place->variable);
        break;
    }
    case TREE_MAP:
        if (type_is_reference(tree->variable->type))
            mark_null(a, tree->variable);
        visit_children(a, tree, target);
        break;
    case TREE_FOR_EACH:
        if (type_is_reference(tree->variable->type) || a->program->has_nullable_elements)
            mark_null(a, tree->variable);
        visit_children(a, tree, NULL);
        break;
    default: visit_children(a, tree, target); break;
    }
}

// Whether every way through a statement ends in a `return`. A fault in a condition on the way abandons its `if`, and
// so also leaves the result null.
static bool always_returns(Analysis *a, const Tree *tree) {
    switch (tree->kind) {
    case TREE_RETURN: return true;
    case TREE_BLOCK: return tree->child_count && always_returns(a, tree->children[tree->child_count - 1]);
    case TREE_LOOP: return tree_is_nonzero(tree->children[0]) && !tree->has_break;
    case TREE_IF:
        for (uint32_t i = 0; i + 1 < tree->child_count; i += 2) {
            visit(a, tree->children[i], a->function->result);
            if (!always_returns(a, tree->children[i + 1]))
                return false;
        }
        return tree->child_count % 2 == 1 && always_returns(a, tree->children[tree->child_count - 1]);
    default: return false;
    }
}

static void visit_pending_functions(Analysis *a) {
    while (a->pending.count) {
        a->function = vector_pop(&a->pending);
        visit(a, a->function->body, NULL);
        if (a->function->result->type->kind != TYPE_VOID && !always_returns(a, a->function->body))
            mark_null(a, a->function->result);
    }
}

void nullness_analyse(Program *program) {
    Analysis a = {
        .arena = program->arena,
        .facts = arena_array(program->arena, Facts, program->variable_count),
        .is_called = arena_array(program->arena, bool, program->function_count),
        .function = program->functions.items[0],
        .program = program,
    };
    // A function is visited when the top level first reaches it, which shows the globals that it can read too early.
    const Tree *top = a.function->body;
    for (uint32_t i = 0; i < top->child_count; i++) {
        visit(&a, top->children[i], NULL);
        visit_pending_functions(&a);
        if (top->children[i]->kind == TREE_DECLARE)
            a.facts[top->children[i]->variable->id].is_declared = true;
    }
    for (uint32_t i = 1; i < program->functions.count; i++)
        reach(&a, program->functions.items[i]);
    visit_pending_functions(&a);

    while (a.found.count) {
        const Variables *dependents = &a.facts[vector_pop(&a.found)->id].dependents;
        for (uint32_t i = 0; i < dependents->count; i++)
            mark_null(&a, dependents->items[i]);
    }
}
