#include "sema/library.h"

#include <string.h>

#include "base/characters.h"
#include "sema/checker.h"

typedef struct {
    const char *text; // of its file
    Span span;
    const Node *node; // once parsed
    Function *instances;
    Variable *variable;
} Entry;

// ---- The index

// Functions and variables have separate names.
static uint64_t key_of(const Name *name, bool is_function) {
    return map_key(name) + is_function;
}

// The declared name is the last word before the first `(`, `=` or `;`.
static Entry *add_entry(Library *library, const char *text, const char *line) {
    const char *end = line + strcspn(line, "(=;");
    bool is_function = *end == '(';
    while (end[-1] == ' ')
        end--;
    const char *start = end;
    while (start > line && is_in_plain_name(start[-1]))
        start--;
    Program *program = library->program;
    Entry *entry = arena_new(program->arena, Entry);
    entry->text = text;
    entry->span.start = (uint32_t)(line - text);
    const Name *name = names_intern(program->names, start, (size_t)(end - start));
    map_put(program->arena, &library->entries, key_of(name, is_function), entry);
    return entry;
}

static void index_files(Library *library, const CeibaEmbeddedFile *files) {
    for (const CeibaEmbeddedFile *file = files; file->name; file++) {
        Entry *last = NULL;
        for (const char *line = file->text; *line; line += *line == '\n') {
            if (is_in_plain_name(*line)) {
                if (last)
                    last->span.end = (uint32_t)(line - file->text);
                last = add_entry(library, file->text, line);
                last->span.end = (uint32_t)file->size;
            }
            line = strchrnul(line, '\n');
        }
    }
}

static Entry *find_entry(Library *library, const Name *name, bool is_function) {
    if (library->entries.count == 0) {
        library->diagnostics.arena = library->program->arena;
        // The language's own come last, and so replace the shared ones.
        index_files(library, library->shared_files);
        if (library->target_files)
            index_files(library, library->target_files);
        index_files(library, library->language_files);
    }
    Entry *entry = map_get(&library->entries, key_of(name, is_function));
    if (entry && !entry->node) {
        const char *scope = library->diagnostics.scope;
        library->diagnostics.scope = name->text;
        const Node *root =
            syntax_parse(library->syntax, entry->text, entry->span, library->program->names, &library->diagnostics);
        library->diagnostics.scope = scope;
        if (root && root->child_count && root->children[0]->kind == (is_function ? NODE_FUNCTION : NODE_VARIABLE))
            entry->node = root->children[0];
    }
    return entry && entry->node ? entry : NULL;
}

// ---- Functions

// Binds the type parameter in `written`, if it has one, to what matches it in `actual`. Fails when it cannot.
static bool bind_type(const Node *written, Type *actual, Type **bound) {
    for (; written->kind == NODE_TYPE_ARRAY; written = written->children[0])
        actual = actual ? actual->element : NULL;
    int parameter = written->kind == NODE_TYPE_NAME ? type_parameter_index(written) : -1;
    if (parameter < 0)
        return true;
    if (!bound[parameter])
        bound[parameter] = actual;
    return actual != NULL;
}

static bool returns_null(const Node *node) {
    if (node->kind == NODE_RETURN)
        return node->children[0]->kind == NODE_NULL;
    for (uint32_t i = 0; i < node->child_count; i++)
        if (returns_null(node->children[i]))
            return true;
    return false;
}

static Function *runtime_function_new(Library *library, const Name *name, Type *result) {
    Function *function = function_new(library->program, name, result);
    function->is_runtime = true;
    return function;
}

static Function *instantiate(Library *library, Entry *entry, Type *const *bound) {
    Function *function = runtime_function_new(library, entry->node->name, NULL);
    function->declaration = entry->node;
    memcpy(function->type_arguments, bound, sizeof function->type_arguments);
    const char *scope = library->diagnostics.scope;
    Checker c = checker_for(library, function, &library->diagnostics);
    check_heading(&c, function);
    library->diagnostics.scope = scope;
    function->result->may_be_null = returns_null(entry->node);
    function->next_instance = entry->instances;
    entry->instances = function;
    return function;
}

Function *library_function(Library *library, const Name *name, Type *const *argument_types, uint32_t argument_count) {
    Entry *entry = find_entry(library, name, true);
    const Node *parameters = entry ? entry->node->children[1] : NULL;
    if (!entry || (argument_types && argument_count != parameters->child_count))
        return NULL;
    Type *bound[TYPE_PARAMETER_COUNT] = {0};
    for (uint32_t i = 0; i < parameters->child_count; i++)
        if (!bind_type(parameters->children[i]->children[0], argument_types ? argument_types[i] : NULL, bound))
            return NULL;
    for (Function *function = entry->instances; function; function = function->next_instance)
        if (memcmp(function->type_arguments, bound, sizeof bound) == 0)
            return function;
    return instantiate(library, entry, bound);
}

Function *library_require(Library *library, const char *name, Type *const *argument_types, uint32_t argument_count) {
    Function *function =
        library_function(library, names_of(library->program->names, name), argument_types, argument_count);
    if (!function)
        diagnose(&library->diagnostics, CEIBA_SEMANTIC, CEIBA_ERROR, (Span){0}, N_("there is no function '%s'"), name);
    return function;
}

void library_complete(Library *library, Function *function) {
    if (!function->body)
        check_body(library, function, &library->diagnostics);
}

// ---- Globals

Variable *library_variable(Library *library, const Name *name) {
    Entry *entry = find_entry(library, name, false);
    if (!entry || entry->variable)
        return entry ? entry->variable : NULL;
    const char *scope = library->diagnostics.scope;
    Checker c = checker_for(library, runtime_function_new(library, name, NULL), &library->diagnostics);
    scope_open(&c);
    const Tree *declaration = check_variable(&c, entry->node);
    library->diagnostics.scope = scope;
    if (tree_is_invalid(declaration))
        return NULL;
    entry->variable = declaration->variable;
    entry->variable->owner = NULL;
    entry->variable->is_shared = true;
    entry->variable->initial = declaration->children[0];
    return entry->variable;
}

// ---- The printed form of a struct

static void append_text(Program *program, Trees *links, Tree *text) {
    Type *string = basic_type(program, TYPE_STRING);
    Tree *join = tree_new(program, TREE_BINARY, string, 0, 2);
    join->operation = OPERATOR_ADD;
    join->children[0] = tree_new(program, TREE_SUBJECT, string, 0, 0);
    join->children[1] = text;
    vector_push(program->arena, links, links->count ? join : text);
}

static void append_literal(Program *program, Trees *links, const char *text) {
    append_text(program, links, tree_string(program, 0, names_of(program->names, text)));
}

static bool holds_structs(const Type *type) {
    for (uint32_t i = 0; i < type->fields.count; i++) {
        const Type *held = type->fields.items[i]->type;
        while (held->kind == TYPE_ARRAY)
            held = held->element;
        if (held->kind == TYPE_STRUCT)
            return true;
    }
    return false;
}

static Tree *call_on(Library *library, const char *name, Tree *first, Tree *second) {
    uint32_t count = second ? 2 : 1;
    Function *function = library_require(library, name, (Type *[]){first->type, second ? second->type : NULL}, count);
    Tree *call = tree_new(library->program, TREE_CALL, function->result->type, 0, count);
    call->function = function;
    memcpy(call->children, (Tree *[]){first, second}, count * sizeof(Tree *));
    return call;
}

// is_being_printed(object) ? "Name{...}" : end_printing(begin_printing(object), text)
static Tree *guard_against_rings(Library *library, Variable *object, Tree *text) {
    Program *program = library->program;
    const StructText *form = &library->user_rules->struct_text;
    const char *elided = form->after_name
                             ? arena_format(program->arena, "%s%s...%s", object->type->name, form->open, form->close)
                             : "...";
    Tree *begin = call_on(library, "begin_printing", tree_variable(program, 0, object), NULL);
    Tree *choice = tree_new(program, TREE_CONDITIONAL, text->type, 0, 3);
    choice->children[0] = call_on(library, "is_being_printed", tree_variable(program, 0, object), NULL);
    choice->children[1] = tree_string(program, 0, names_of(program->names, elided));
    choice->children[2] = call_on(library, "end_printing", begin, text);
    return choice;
}

Function *library_struct_text(Library *library, Type *type) {
    if (type->text_function)
        return type->text_function;
    Program *program = library->program;
    Type *string = basic_type(program, TYPE_STRING);
    const Name *name = names_of(program->names, arena_format(program->arena, "%s_text", type->name));
    Function *function = runtime_function_new(library, name, string);
    Variable *object = variable_new(program, name, type);
    object->owner = function;
    vector_push(program->arena, &function->parameters, object);

    const StructText *form = &library->user_rules->struct_text;
    Trees links = {0};
    const char *before = arena_format(program->arena, "%s%s", type->name, form->open);
    for (uint32_t i = 0; i < type->fields.count; i++, before = form->between) {
        Variable *field = type->fields.items[i];
        append_literal(program, &links,
                       form->after_name
                           ? arena_format(program->arena, "%s%s%s", before, field->name->text, form->after_name)
                           : before);
        Tree *value = tree_wrap(program, TREE_FIELD, field->type, tree_variable(program, 0, object));
        value->variable = field;
        Tree *text = tree_wrap(program, TREE_TEXT, string, value);
        text->is_quoted = true;
        append_text(program, &links, text);
    }
    append_literal(program, &links, arena_format(program->arena, "%s%s", links.count ? "" : before, form->close));
    Tree *text = tree_of_list(program, TREE_CHAIN, string, 0, &links);
    if (holds_structs(type))
        text = guard_against_rings(library, object, text);
    function->body = tree_wrap(program, TREE_RETURN, basic_type(program, TYPE_VOID), text);
    return type->text_function = function;
}
