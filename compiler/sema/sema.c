#include "sema/sema.h"

#include <stdlib.h>

#include "sema/checker.h"
#include "sema/nullness.h"

Program *sema_program_new(Names *names, const Rules *rules) {
    Program *program = arena_new(names->arena, Program);
    program->arena = names->arena;
    program->names = names;
    program->has_value_semantics = rules->has_value_semantics;
    program->array_open = rules->array_open;
    program->array_close = rules->array_close;
    for (int kind = 0; kind < BASIC_TYPE_COUNT; kind++)
        program->basic_types[kind].kind = (TypeKind)kind;
    program->basic_types[TYPE_ERROR].name = "?";
    for (const TypeSpelling *row = rules->types; row->spelling; row++)
        if (!program->basic_types[row->kind].name)
            program->basic_types[row->kind].name = row->spelling;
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
    const DeclaredStructs *structs = declare_structs(&c, root);
    hoist_functions(&c, root->children, root->child_count);
    top->body = check_statements(&c, root->children, root->child_count);
    report_struct_cycles(&c, structs);

    // Bodies come last, because a function sees the globals declared below it. Inner functions join the list.
    for (uint32_t i = 1; i < program->functions.count; i++)
        check_body(library, program->functions.items[i], diagnostics);
    diagnostics->scope = NULL;

    nullness_analyse(program);
    if (program->symbols.count)
        qsort(program->symbols.items, program->symbols.count, sizeof(Symbol), compare_symbols);
}
