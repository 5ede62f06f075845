#include "sema/sema.h"

#include <stdlib.h>

#include "sema/list.h"

const char *spelling_of_type(const Rules *rules, TypeKind kind) {
    for (const TypeSpelling *row = rules->types; row->spelling; row++)
        if (row->kind == kind)
            return row->spelling;
    return NULL;
}

Program *sema_program_new(Names *names, const Rules *rules) {
    Program *program = arena_new(names->arena, Program);
    program->arena = names->arena;
    program->names = names;
    program->has_value_semantics = rules->has_value_semantics;
    program->has_default_values = rules->has_default_values;
    program->has_nullable_elements = rules->has_nullable_elements;
    program->faults_abandon_statement = rules->faults_abandon_statement;
    program->array_open = rules->array_open;
    program->array_close = rules->array_close;
    for (int kind = 0; kind < BASIC_TYPE_COUNT; kind++)
        program->basic_types[kind] = (Type){.kind = (TypeKind)kind, .name = spelling_of_type(rules, (TypeKind)kind)};
    program->basic_types[TYPE_ERROR].name = "?";
    // The runtime has both, whichever the language has.
    if (!program->basic_types[TYPE_FLOAT].name)
        program->basic_types[TYPE_FLOAT].name = "float";
    if (!program->basic_types[TYPE_DOUBLE].name)
        program->basic_types[TYPE_DOUBLE].name = "double";
    return program;
}

static int compare_symbols(const void *left, const void *right) {
    const Symbol *a = left;
    const Symbol *b = right;
    return (a->position > b->position) - (a->position < b->position);
}

void sema_check(Library *library, const Node *root, Diagnostics *diagnostics) {
    Program *program = library->program;
    Function *top = function_new(program, names_of(program->names, "main"), basic_type(program, TYPE_VOID));
    vector_push(program->arena, &program->functions, top);

    Checker c = checker_for(library, top, diagnostics);
    top->scope = scope_open(&c);
    note_scope(&c, 0);
    if (c.rules->has_lists && has_rows_of_strings(root))
        type_list_of(program, basic_type(program, TYPE_STRING))->has_rows = true;
    const DeclaredStructs *structs = declare_structs(&c, root);
    hoist_functions(&c, root->children, root->child_count);
    if (c.rules->check_own_program)
        c.rules->check_own_program(&c, root);
    top->body = add_entry_calls(&c, root, check_statements(&c, root->children, root->child_count));
    report_struct_cycles(&c, structs);

    // Bodies come last, because a function sees the globals declared below it. Inner functions join the list.
    for (uint32_t i = 1; i < program->functions.count; i++)
        check_body(library, program->functions.items[i], diagnostics);
    diagnostics->scope = NULL;

    if (program->symbols.count)
        qsort(program->symbols.items, program->symbols.count, sizeof(Symbol), compare_symbols);
}
