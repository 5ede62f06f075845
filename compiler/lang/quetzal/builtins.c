// Quetzal's built-in functions and methods.
#include "lang/quetzal/rules.h"
#include "sema/list.h"

static Tree *check_print(Checker *c, const BuiltinUse *use) {
    Tree *tree = builtin_print(c, use);
    tree->stays_on_line = true;
    return tree;
}

// ---- Numbers

// A char counts as its code.
static Tree *check_number(Checker *c, const BuiltinUse *use, uint32_t index) {
    Tree *value = check_value(c, use->arguments[index], NULL);
    TypeKind kind = value->type->kind;
    if (kind == TYPE_CHAR)
        return convert(c, value, type_of(c, TYPE_INT));
    if (kind == TYPE_INT || kind == TYPE_DOUBLE || kind == TYPE_ERROR)
        return value;
    return report(c, use->arguments[index]->span, N_("'%s' takes a number, but this is %s"), use->builtin->name,
                  value->type->name);
}

static Tree *check_only_number(Checker *c, const BuiltinUse *use) {
    return expect_argument_count(c, use, 1, 1) ? check_number(c, use, 0) : invalid(c);
}

static Tree *check_mathematical(Checker *c, const BuiltinUse *use) {
    Tree *value = check_only_number(c, use);
    Tree *call = call_runtime(c, use->builtin->implementation, use->node->focus.start, &value, 1);
    return or_fault(c, call, use->builtin->fault);
}

static Tree *check_pow(Checker *c, const BuiltinUse *use) {
    if (!expect_argument_count(c, use, 2, 2))
        return invalid(c);
    Tree *base = check_number(c, use, 0);
    Tree *exponent = check_number(c, use, 1);
    bool is_whole = base->type->kind == TYPE_INT && exponent->type->kind == TYPE_INT;
    return call_runtime(c, is_whole ? "int_power" : "double_power", use->node->focus.start, (Tree *[]){base, exponent},
                        2);
}

static Tree *convert_number(Checker *c, const BuiltinUse *use, TypeKind kind) {
    Tree *value = check_only_number(c, use);
    return tree_is_invalid(value) ? invalid(c) : convert(c, value, type_of(c, kind));
}

static Tree *check_to_int(Checker *c, const BuiltinUse *use) {
    return convert_number(c, use, TYPE_INT);
}

static Tree *check_to_double(Checker *c, const BuiltinUse *use) {
    return convert_number(c, use, TYPE_DOUBLE);
}

// ---- Text

static Tree *check_string(Checker *c, const BuiltinUse *use) {
    Tree *value = check_only_argument(c, use, NULL);
    if (value->type->kind == TYPE_NULL)
        return report(c, use->arguments[0]->span, N_("'%s' takes any value but null"), use->builtin->name);
    return tree_is_invalid(value) ? invalid(c) : text_of_operand(c, value);
}

static Tree *text_at(Checker *c, const Tree *place, const char *text) {
    return tree_string(c->program, place->position, names_of(c->program->names, text));
}

// The value is evaluated for its effects, and to see whether it is null.
static Tree *name_of_type(Checker *c, Tree *value) {
    TypeKind kind = value->type->kind;
    Tree *name = text_at(c, value, kind == TYPE_ARRAY ? "array" : kind == TYPE_STRING ? "string" : value->type->name);
    if (kind == TYPE_NULL)
        return name;
    if (!type_is_reference(value->type)) {
        Tree *chain = tree_new(c->program, TREE_CHAIN, name->type, value->position, 2);
        chain->children[0] = value;
        chain->children[1] = name;
        return chain;
    }
    Tree *choice = tree_new(c->program, TREE_CONDITIONAL, name->type, value->position, 3);
    choice->children[0] = tree_wrap(c->program, TREE_IS_NULL, type_of(c, TYPE_BOOLEAN), value);
    choice->children[1] = text_at(c, value, "null");
    choice->children[2] = name;
    return choice;
}

static Tree *check_typeof(Checker *c, const BuiltinUse *use) {
    Tree *value = check_only_argument(c, use, NULL);
    if (tree_is_invalid(value))
        return invalid(c);
    return tree_is_item(value) ? item_text(c, value, name_of_type) : name_of_type(c, value);
}

// The runtime's function takes the receiver, and then the method's arguments.
static Tree *check_string_method(Checker *c, const BuiltinUse *use) {
    enum { MOST_PARAMETERS = 3 };
    const Function *function = library_require(c->library, use->builtin->implementation, NULL, 0);
    if (!function || !expect_argument_count(c, use, function->parameters.count - 1, function->parameters.count - 1))
        return invalid(c);
    Tree *arguments[MOST_PARAMETERS] = {use->receiver};
    for (uint32_t i = 0; i < use->argument_count; i++)
        arguments[i + 1] = check_as(c, use->arguments[i], function->parameters.items[i + 1]->type);
    Tree *call =
        call_runtime(c, use->builtin->implementation, use->node->focus.start, arguments, use->argument_count + 1);
    return or_fault(c, call, use->builtin->fault);
}

static Tree *check_length(Checker *c, const BuiltinUse *use) {
    return expect_argument_count(c, use, 0, 0) ? builtin_length(c, use) : invalid(c);
}

const Builtin quetzal_builtins[] = {
    {"print", BUILTIN_FUNCTION, 0, check_print, NULL, FAULT_NONE, "(T...) -> void"},
    {"println", BUILTIN_FUNCTION, 0, builtin_print, NULL, FAULT_NONE, "(T...) -> void"},
    {"pow", BUILTIN_FUNCTION, 0, check_pow, NULL, FAULT_NONE, "(T, T) -> int / double"},
    {"sqrt", BUILTIN_FUNCTION, 0, check_mathematical, "double_sqrt", FAULT_ROOT, "(double) -> double"},
    {"sin", BUILTIN_FUNCTION, 0, check_mathematical, "double_sin", FAULT_NONE, "(double) -> double"},
    {"cos", BUILTIN_FUNCTION, 0, check_mathematical, "double_cos", FAULT_NONE, "(double) -> double"},
    {"tan", BUILTIN_FUNCTION, 0, check_mathematical, "double_tan", FAULT_NONE, "(double) -> double"},
    {"log10", BUILTIN_FUNCTION, 0, check_mathematical, "double_log10", FAULT_NONE, "(double) -> double"},
    {"toInt", BUILTIN_FUNCTION, 0, check_to_int, NULL, FAULT_NONE, "(double) -> int"},
    {"toDouble", BUILTIN_FUNCTION, 0, check_to_double, NULL, FAULT_NONE, "(int) -> double"},
    {"int.parse", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_int", FAULT_CONVERSION, "(String) -> int"},
    {"double.parse", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_double", FAULT_CONVERSION, "(String) -> double"},
    {"boolean.parse", BUILTIN_FUNCTION, 0, builtin_call_runtime, "parse_boolean", FAULT_CONVERSION,
     "(String) -> boolean"},
    {"string", BUILTIN_FUNCTION, 0, check_string, NULL, FAULT_NONE, "(T) -> String"},
    {"String", BUILTIN_FUNCTION, 0, check_string, NULL, FAULT_NONE, "(T) -> String"},
    {"typeof", BUILTIN_FUNCTION, 0, check_typeof, NULL, FAULT_NONE, "(T) -> String"},
    {"graficar_ts", BUILTIN_FUNCTION, 0, builtin_snapshot, NULL, FAULT_NONE, "() -> void"},
    {"push", BUILTIN_METHOD, ARRAYS, builtin_push, NULL, FAULT_NONE, "(T) -> void"},
    {"pop", BUILTIN_METHOD, ARRAYS, builtin_pop, NULL, FAULT_NONE, "() -> T"},
    {"caracterOfPosition", BUILTIN_METHOD, STRINGS, check_string_method, "character_at", FAULT_POSITION,
     "(int) -> char"},
    {"subString", BUILTIN_METHOD, STRINGS, check_string_method, "substring", FAULT_POSITION, "(int, int) -> String"},
    {"toUppercase", BUILTIN_METHOD, STRINGS, check_string_method, "to_upper_case", FAULT_NONE, "() -> String"},
    {"toLowercase", BUILTIN_METHOD, STRINGS, check_string_method, "to_lower_case", FAULT_NONE, "() -> String"},
    {"length", BUILTIN_METHOD, ARRAYS | STRINGS, check_length, NULL, FAULT_NONE, "() -> int"},
    {0},
};
