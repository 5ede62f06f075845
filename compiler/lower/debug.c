// Chooses the variables whose values a program keeps, and describes their types.
//
// Keeping a value costs stores. They are cheap for a variable that is made only a few times in a run: one that is
// declared outside loops, in a function that no loop or recursion calls.
#include "lower/lowerer.h"

enum { MANY_RUNS = 1000 };

typedef struct {
    const Function *callee;
    bool is_in_loop;
} Call;

typedef struct {
    VECTOR(Call) calls;
    uint32_t uncounted_calls; // to it; in a recursion, some stay so
    uint32_t runs;            // at most, or else MANY_RUNS
} Frequency;

typedef struct {
    Arena *scratch;
    Frequency *functions; // by id
    bool *is_in_loop;     // by variable id
    bool has_snapshots;
} Survey;

static void survey_tree(Survey *survey, Frequency *function, const Tree *tree, bool is_in_loop) {
    is_in_loop |= tree_is_loop(tree);
    if (tree->kind == TREE_DECLARE || tree->kind == TREE_FOR_EACH || tree->kind == TREE_FOR_RANGE)
        survey->is_in_loop[tree->variable->id] = is_in_loop;
    if (tree->kind == TREE_CALL && !tree->function->is_runtime) {
        vector_push(survey->scratch, &function->calls, (Call){tree->function, is_in_loop});
        survey->functions[tree->function->id].uncounted_calls++;
    }
    survey->has_snapshots |= tree->kind == TREE_SNAPSHOT;
    for (uint32_t i = 0; i < tree->child_count; i++)
        survey_tree(survey, function, tree->children[i], is_in_loop);
}

// A function's count is known once those of all its callers are.
static void count_runs(Survey *survey, const Program *program) {
    VECTOR(const Frequency *) known = {0};
    survey->functions[program->functions.items[0]->id].runs = 1;
    for (uint32_t id = 0; id < program->function_count; id++)
        if (survey->functions[id].uncounted_calls == 0)
            vector_push(survey->scratch, &known, &survey->functions[id]);
    while (known.count) {
        const Frequency *caller = vector_pop(&known);
        for (uint32_t i = 0; i < caller->calls.count; i++) {
            Frequency *callee = &survey->functions[caller->calls.items[i].callee->id];
            uint32_t runs = callee->runs + caller->runs * (caller->calls.items[i].is_in_loop ? MANY_RUNS : 1);
            callee->runs = runs < MANY_RUNS ? runs : MANY_RUNS;
            if (--callee->uncounted_calls == 0)
                vector_push(survey->scratch, &known, callee);
        }
    }
}

static Survey survey_program(const Program *program, Arena *scratch) {
    Survey survey = {.scratch = scratch,
                     .functions = arena_array(scratch, Frequency, program->function_count),
                     .is_in_loop = arena_array(scratch, bool, program->variable_count)};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        if (function->body && !function->is_broken)
            survey_tree(&survey, &survey.functions[function->id], function->body, false);
    }
    count_runs(&survey, program);
    return survey;
}

static void choose(DebugInfo *debug, const Survey *survey, DebugVariable *entry) {
    const Variable *variable = entry->variable;
    bool is_cheap = debug->runs_seldom[variable->owner->id] && !survey->is_in_loop[variable->id];
    // An array or struct that is a value may be lent, and then changed by its lender: it must be read in time.
    entry->is_kept = is_cheap || (debug->keeping == CEIBA_KEEP_ALL_VALUES && !variable->type->is_value);
    entry->is_copy = !variable->is_shared || variable->scope->parent;
    if (!entry->is_kept)
        return;
    Arena *arena = debug->program->arena;
    map_put(arena, &debug->by_variable, map_key(variable), entry);
    if (variable->row) {
        entry->row = arena_new(arena, DebugVariable);
        *entry->row = (DebugVariable){.variable = variable->row, .is_kept = true, .is_copy = true};
        map_put(arena, &debug->by_variable, map_key(variable->row), entry->row);
    }
    if (is_cheap && type_is_reference(variable->type) && variable->owner != debug->program->functions.items[0])
        vector_push(arena, &debug->leaving[variable->owner->id], entry);
}

DebugInfo *debug_info_new(const Program *program, CeibaKeeping keeping, Arena *scratch) {
    Survey survey = survey_program(program, scratch);
    DebugInfo *debug = arena_new(program->arena, DebugInfo);
    bool has_frames = keeping == CEIBA_KEEP_FRAMES;
    keeping = has_frames ? CEIBA_KEEP_NO_VALUES : keeping;
    *debug = (DebugInfo){
        .frames = has_frames ? frames_new(program) : NULL,
        .program = program,
        .keeping = survey.has_snapshots ? CEIBA_KEEP_ALL_VALUES : keeping,
        .variables = arena_array(program->arena, DebugVariable, program->symbols.count),
        .runs_seldom = arena_array(program->arena, bool, program->function_count),
        .leaving = arena_array(program->arena, DebugVariables, program->function_count),
    };
    for (uint32_t id = 0; id < program->function_count; id++)
        debug->runs_seldom[id] = survey.functions[id].uncounted_calls == 0 && survey.functions[id].runs < MANY_RUNS;
    for (uint32_t i = 0; i < program->symbols.count; i++) {
        const Variable *variable = program->symbols.items[i].variable;
        debug->variables[i] = (DebugVariable){.variable = variable, .symbol = i};
        if (variable && !type_is_error(variable->type) && debug->keeping != CEIBA_KEEP_NO_VALUES)
            choose(debug, &survey, &debug->variables[i]);
    }
    arena_reset(scratch);
    return debug;
}

// ---- Types

static void describe_arrays(Lowerer *l, const Type *type) {
    DebugInfo *debug = l->unit->debug;
    for (; type->kind == TYPE_ARRAY && !map_get(&debug->cells, map_key(type)); type = type->element) {
        DebugCell *cell = arena_new(debug->program->arena, DebugCell);
        *cell = (DebugCell){.offset = word_size(l), .size = element_size(l, type->element)};
        if (cell->size > value_size(l, type->element))
            cell->flag_offset = value_size(l, type->element);
        map_put(debug->program->arena, &debug->cells, map_key(type), cell);
    }
}

static void describe_struct(Lowerer *l, const Type *type) {
    DebugInfo *debug = l->unit->debug;
    DebugCell *cells = arena_array(debug->program->arena, DebugCell, type->fields.count + 1);
    for (uint32_t i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        cells[i] = (DebugCell){.offset = field_place(l, type, NULL, field).offset,
                               .flag_offset = has_flag(field) ? value_size(l, field->type) : 0};
        describe_arrays(l, field->type);
    }
    map_put(debug->program->arena, &debug->cells, map_key(type), cells);
}

void describe_types(Lowerer *l) {
    const Program *program = l->unit->debug->program;
    for (uint32_t i = 0; i < program->structs.count; i++)
        describe_struct(l, program->structs.items[i]);
    for (uint32_t i = 0; i < program->symbols.count; i++) {
        const Symbol *symbol = &program->symbols.items[i];
        describe_arrays(l, symbol->variable && symbol->variable->row ? symbol->variable->row->type : symbol->type);
    }
}

// ---- Sites

bool debug_site_sees(const DebugInfo *debug, const DebugSite *site, const Variable *variable) {
    bool sees_every_global = site->function != debug->program->functions.items[0];
    for (const Scope *inner = site->scope; inner->parent; inner = inner->parent) {
        const Variable *found = map_get(&inner->parent->variables_by_name, map_key(variable->name));
        if (found && (found->index < inner->visible_in_parent || (sees_every_global && !inner->parent->parent)))
            return found == variable;
    }
    return false;
}
