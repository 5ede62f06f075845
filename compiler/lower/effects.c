// Which code can read or change a variable. This decides where a value may be lent instead of shared.
#include "lower/lowerer.h"

typedef VECTOR(const Function *) Functions;

// The functions that do something to a variable. Those that only call them join when the first question is asked.
typedef struct {
    Functions list;
    Map members;
    bool has_callers;
} FunctionSet;

struct Effects {
    Arena *arena;
    Map callers;         // Function to FunctionSet
    Map users, changers; // Variable to FunctionSet
};

const Variable *root_of(const Tree *tree) {
    while (tree->kind == TREE_ELEMENT || tree->kind == TREE_FIELD || tree->kind == TREE_INOUT)
        tree = tree->children[0];
    return tree->kind == TREE_VARIABLE ? tree->variable : NULL;
}

static const Variable *changed_by(const Tree *tree) {
    bool changes_place = tree->kind == TREE_ASSIGN || tree->kind == TREE_UPDATE || tree->kind == TREE_INOUT ||
                         tree->kind == TREE_APPEND || tree->kind == TREE_REMOVE;
    return changes_place ? root_of(tree->children[0]) : NULL;
}

static FunctionSet *set_of(Effects *effects, Map *sets, const void *key) {
    FunctionSet *set = map_get(sets, map_key(key));
    if (!set) {
        set = arena_new(effects->arena, FunctionSet);
        map_put(effects->arena, sets, map_key(key), set);
    }
    return set;
}

static void add_member(Effects *effects, FunctionSet *set, const Function *function) {
    if (map_get(&set->members, map_key(function)))
        return;
    map_put(effects->arena, &set->members, map_key(function), set);
    vector_push(effects->arena, &set->list, function);
}

static void gather(Effects *effects, const Function *function, const Tree *tree) {
    const Variable *changed = changed_by(tree);
    if (changed && changed->is_shared)
        add_member(effects, set_of(effects, &effects->changers, changed), function);
    if (tree->kind == TREE_VARIABLE && tree->variable->is_shared)
        add_member(effects, set_of(effects, &effects->users, tree->variable), function);
    if (tree->kind == TREE_CALL && !tree->function->is_runtime)
        add_member(effects, set_of(effects, &effects->callers, tree->function), function);
    for (uint32_t i = 0; i < tree->child_count; i++)
        gather(effects, function, tree->children[i]);
}

static Effects *effects_of(Unit *unit) {
    if (unit->effects)
        return unit->effects;
    const Program *program = unit->library->program;
    unit->effects = arena_new(program->arena, Effects);
    unit->effects->arena = program->arena;
    // Nothing calls the top level.
    for (uint32_t i = 1; i < program->functions.count; i++)
        if (!program->functions.items[i]->is_broken)
            gather(unit->effects, program->functions.items[i], program->functions.items[i]->body);
    return unit->effects;
}

static bool call_reaches(Lowerer *l, const Function *callee, const Variable *variable, bool to_change_it) {
    if (callee->is_runtime || !variable->is_shared)
        return false;
    Effects *effects = effects_of(l->unit);
    FunctionSet *set = set_of(effects, to_change_it ? &effects->changers : &effects->users, variable);
    for (uint32_t i = 0; !set->has_callers && i < set->list.count; i++) {
        const Functions *callers = &set_of(effects, &effects->callers, set->list.items[i])->list;
        for (uint32_t c = 0; c < callers->count; c++)
            add_member(effects, set, callers->items[c]);
    }
    set->has_callers = true;
    return map_get(&set->members, map_key(callee));
}

bool call_may_use(Lowerer *l, const Function *callee, const Variable *variable) {
    return !variable || call_reaches(l, callee, variable, false);
}

bool call_may_change(Lowerer *l, const Function *callee, const Variable *variable) {
    return !variable || call_reaches(l, callee, variable, true);
}

bool may_change(Lowerer *l, const Tree *tree, const Variable *variable) {
    if (!variable || changed_by(tree) == variable)
        return true;
    if (tree->kind == TREE_CALL && call_may_change(l, tree->function, variable))
        return true;
    return children_may_change(l, tree, 0, variable);
}

bool children_may_change(Lowerer *l, const Tree *tree, uint32_t first, const Variable *variable) {
    for (uint32_t i = first; i < tree->child_count; i++)
        if (may_change(l, tree->children[i], variable))
            return true;
    return false;
}

static uint32_t depth_of(const Tree *tree) {
    return tree->kind == TREE_ELEMENT || tree->kind == TREE_FIELD ? 1 + depth_of(tree->children[0]) : 0;
}

bool may_overlap(const Tree *first, const Tree *second) {
    if (!root_of(first) || !root_of(second))
        return true;
    if (root_of(first) != root_of(second))
        return false;
    uint32_t depth = depth_of(first);
    uint32_t second_depth = depth_of(second);
    for (; depth > second_depth; depth--)
        first = first->children[0];
    for (; second_depth > depth; second_depth--)
        second = second->children[0];
    for (; depth > 0; depth--, first = first->children[0], second = second->children[0])
        if (first->kind == TREE_FIELD && second->kind == TREE_FIELD && first->variable != second->variable)
            return false;
    return true;
}
