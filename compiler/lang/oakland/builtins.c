// OakLand's built-in functions, methods and properties.
#include "lang/oakland/rules.h"
#include "sema/checker.h"

static Tree *check_index_of(Checker *c, const BuiltinUse *use) {
    Type *element = use->receiver->type->element;
    Tree *wanted = check_only_argument(c, use, element);
    if (wanted->type->kind == TYPE_NULL)
        return call_runtime(c, "index_of_null", use->node->focus.start, &use->receiver, 1);
    if (!tree_is_invalid(wanted) && !find_operator(c, OPERATOR_EQUAL, element->kind, wanted->type->kind))
        wanted = coerce(c, wanted, element, use->arguments[0]->span);
    return call_runtime(c, "index_of", use->node->focus.start, (Tree *[]){use->receiver, wanted}, 2);
}

static Tree *check_join(Checker *c, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 0, 1))
        return invalid(c);
    uint32_t position = use->node->focus.start;
    Tree *separator = use->argument_count ? check_as(c, use->arguments[0], type_of(c, TYPE_STRING))
                                          : tree_string(c->program, position, names_of(c->program->names, ","));
    return call_runtime(c, "join", position, (Tree *[]){use->receiver, separator}, 2);
}

static Tree *check_keys(Checker *c, const BuiltinUse *use) {
    Tree *object = check_only_argument(c, use, NULL);
    if (tree_is_invalid(object))
        return invalid(c);
    if (object->type->kind != TYPE_STRUCT)
        return report(c, use->arguments[0]->span, N_("'%s' takes a struct, but this is %s"), use->builtin->name,
                      object->type->name);
    Program *program = c->program;
    Type *string = type_of(c, TYPE_STRING);
    const Variables *fields = &object->type->fields;
    Tree *names = tree_new(program, TREE_ARRAY, type_array_of(program, string), object->position, fields->count);
    for (uint32_t i = 0; i < fields->count; i++)
        names->children[i] = tree_string(program, object->position, fields->items[i]->name);

    // The struct is evaluated only for its effects, and for the fault if it is null.
    Tree *keys = tree_new(program, TREE_CHAIN, names->type, use->node->focus.start, 2);
    keys->children[0] = tree_wrap(program, TREE_PRESENT, object->type, object);
    keys->children[1] = names;
    return use->wanted == string ? text_of_operand(c, keys) : keys;
}

const Builtin oakland_builtins[] = {
    {"System.out.println", BUILTIN_FUNCTION, 0, builtin_print, NULL, FAULT_NONE, "(T...) -> void"},
    {"parseInt", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_int", FAULT_CONVERSION, "(string) -> int"},
    {"parseFloat", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_float", FAULT_CONVERSION, "(string) -> float"},
    {"parsefloat", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_float", FAULT_CONVERSION, "(string) -> float"},
    {"toString", BUILTIN_FUNCTION, 0, builtin_to_string, NULL, FAULT_NONE, "(T) -> string"},
    {"toLowerCase", BUILTIN_FUNCTION, 0, builtin_call_runtime, "to_lower_case", FAULT_NONE, "(string) -> string"},
    {"toUpperCase", BUILTIN_FUNCTION, 0, builtin_call_runtime, "to_upper_case", FAULT_NONE, "(string) -> string"},
    {"Object.keys", BUILTIN_FUNCTION, 0, check_keys, NULL, FAULT_NONE, "(struct) -> string[]"},
    {"Object.Keys", BUILTIN_FUNCTION, 0, check_keys, NULL, FAULT_NONE, "(struct) -> string[]"},
    {"indexOf", BUILTIN_METHOD, ARRAYS, check_index_of, NULL, FAULT_NONE, "(T) -> int"},
    {"join", BUILTIN_METHOD, ARRAYS, check_join, NULL, FAULT_NONE, "(string?) -> string"},
    {"length", BUILTIN_PROPERTY, ARRAYS | STRINGS, builtin_length, NULL, FAULT_NONE, "int"},
    {0},
};
