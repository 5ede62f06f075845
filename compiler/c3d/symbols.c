// The symbol table of a three-address file.
#include "c3d/lexer.h"

static CeibaSymbol symbol_at(const Source *source, Span span, const Name *name, CeibaSymbolKind kind,
                             const char *type) {
    return (CeibaSymbol){
        name->text, kind, type, GLOBAL_SCOPE_NAME, source_line(source, span.start), source_column(source, span.start)};
}

static CeibaSymbol variable_symbol(Arena *arena, const Source *source, const C3dVariable *variable) {
    const char *type = c3d_type_name(variable->type);
    return symbol_at(source, variable->span, variable->name, CEIBA_SYMBOL_VARIABLE,
                     variable->length ? arena_format(arena, "%s[]", type) : type);
}

CeibaSymbol *c3d_list_symbols(Arena *arena, const C3dProgram *program, uint32_t *count) {
    *count = program->variables.count + program->functions.count;
    CeibaSymbol *symbols = arena_array(arena, CeibaSymbol, *count);
    C3dVariable *const *variables = program->variables.items;
    const C3dFunction *functions = program->functions.items;
    for (uint32_t i = 0, v = 0, f = 0; i < *count; i++) {
        if (f == program->functions.count ||
            (v < program->variables.count && variables[v]->span.start < functions[f].span.start)) {
            symbols[i] = variable_symbol(arena, program->source, variables[v++]);
        } else {
            const C3dFunction *function = &functions[f++];
            symbols[i] = symbol_at(program->source, function->span, function->name, CEIBA_SYMBOL_FUNCTION,
                                   c3d_type_name(function->result));
        }
    }
    return symbols;
}
