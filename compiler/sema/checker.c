#include "sema/checker.h"

#include <string.h>
#include <utf8proc.h>

// Each suggestion scans every name in sight, so a file with very many names gets them for its first mistakes only.
enum { SUGGESTION_BUDGET = 4000000 };

Checker checker_for(Library *library, Function *function, Diagnostics *diagnostics) {
    Checker c = {
        .program = library->program,
        .library = library,
        .rules = function->is_runtime ? library->rules : library->user_rules,
        .diagnostics = diagnostics,
        .function = function,
        .scope = function->scope,
        .is_reachable = true,
    };
    diagnostics->scope = is_top_level(&c) ? NULL : function->name->text;
    if (function->is_method)
        diagnostics->scope =
            arena_format(c.program->arena, "%s.%s", self_of(function)->type->name, function->name->text);
    return c;
}

Tree *invalid(Checker *c) {
    return tree_new(c->program, TREE_INVALID, type_of(c, TYPE_ERROR), 0, 0);
}

Tree *report(Checker *c, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(c->diagnostics, CEIBA_SEMANTIC, CEIBA_ERROR, span, format, arguments);
    va_end(arguments);
    return invalid(c);
}

static Tree *report_with_suggestion(Checker *c, Span span, const NearName *near, const char *format, ...) {
    const char *message = "";
    if (diagnostics_have_room(c->diagnostics, span)) {
        va_list arguments;
        va_start(arguments, format);
        message = arena_vformat(c->program->arena, ceiba_translate(c->diagnostics->locale, format), arguments);
        va_end(arguments);
    }
    if (near->best)
        return report(c, span, N_("%s; did you mean '%s'?"), message, near->best);
    return report(c, span, "%s", message);
}

Tree *report_unknown(Checker *c, const Node *node, const char *format, const NearName *near) {
    return report_with_suggestion(c, node->focus, near, format, shown(c, node->name));
}

Tree *report_unknown_member(Checker *c, const Node *node, const char *format, const Type *type, const NearName *near) {
    return report_with_suggestion(c, node->focus, near, format, type->name, shown(c, node->name));
}

bool wants_suggestion(const Checker *c, const Node *node) {
    return diagnostics_have_room(c->diagnostics, node->focus) &&
           c->diagnostics->totals[CEIBA_ERROR] * c->program->variable_count < SUGGESTION_BUDGET;
}

const char *shown(Checker *c, const Name *name) {
    return diagnostics_excerpt(c->diagnostics, name->text, name->size);
}

const char *array_word(const Checker *c) {
    return ceiba_translate(c->diagnostics->locale, c->rules->array_word ? c->rules->array_word : N_("an array"));
}

void add_symbol(Checker *c, const Node *declaration, CeibaSymbolKind kind, const Type *type) {
    if (c->function->is_runtime)
        return;
    const char *scope = c->diagnostics->scope ? c->diagnostics->scope : GLOBAL_SCOPE_NAME;
    vector_push(c->program->arena, &c->program->symbols,
                (Symbol){declaration->name, kind, type, scope, declaration->focus.start, NULL});
}

static const Name *in_lower_case(const Checker *c, const Name *name) {
    enum { LONGEST_CHARACTER = 4 };
    uint8_t *lower = NULL;
    size_t size = 0;
    for (size_t at = 0; at < name->size;) {
        int32_t character;
        utf8proc_ssize_t width = utf8proc_iterate((const uint8_t *)name->text + at, name->size - at, &character);
        if (width <= 0)
            return name;
        if (!lower && utf8proc_tolower(character) != character) {
            lower = arena_allocate(c->program->arena, (size_t)name->size * LONGEST_CHARACTER);
            memcpy(lower, name->text, size = at);
        }
        if (lower)
            size += (size_t)utf8proc_encode_char(utf8proc_tolower(character), lower + size);
        at += (size_t)width;
    }
    return lower ? names_intern(c->program->names, (const char *)lower, size) : name;
}

uint64_t key_of_name(const Checker *c, const Name *name) {
    return map_key(c->rules->ignores_case ? in_lower_case(c, name) : name);
}

bool name_is(const Checker *c, const Name *name, const char *word) {
    if (c->rules->ignores_case)
        return key_of_name(c, name) == key_of_name(c, names_of(c->program->names, word));
    return name->text[0] == word[0] && strcmp(name->text, word) == 0;
}

Tree *valid_if_children_are(Checker *c, Tree *tree) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (tree_is_invalid(tree->children[i]))
            return invalid(c);
    return tree;
}
