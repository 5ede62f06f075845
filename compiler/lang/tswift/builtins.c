// T-Swift's built-in functions, methods and properties.
#include "lang/tswift/rules.h"
#include "sema/checker.h"

static Tree *check_print(Checker *c, const BuiltinUse *use) {
    Tree *tree = builtin_print(c, use);
    tree->is_spaced = true;
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Type *type = tree->children[i]->type;
        if (type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT)
            diagnose(c->diagnostics, CEIBA_SEMANTIC, CEIBA_WARNING, use->arguments[i]->span,
                     N_("'%s' takes a primitive value, but this is %s"), use->builtin->name, type->name);
    }
    return tree;
}

// ---- Conversions

static Tree *convert_to_number(Checker *c, const BuiltinUse *use, TypeKind kind) {
    Tree *value = check_only_argument(c, use, NULL);
    TypeKind from = value->type->kind;
    if (tree_is_invalid(value))
        return invalid(c);
    if (from == TYPE_STRING)
        return or_fault(c, call_runtime(c, use->builtin->implementation, use->node->focus.start, &value, 1),
                        use->builtin->fault);
    if (from != TYPE_INT && from != TYPE_FLOAT && from != TYPE_NULL)
        return report(c, use->arguments[0]->span, N_("'%s' takes a number or a String, but this is %s"),
                      use->builtin->name, value->type->name);
    Type *type = type_of(c, kind);
    return tree_wrap(c->program, TREE_PRESENT, type, convert(c, value, type));
}

static Tree *check_int(Checker *c, const BuiltinUse *use) {
    return convert_to_number(c, use, TYPE_INT);
}

static Tree *check_float(Checker *c, const BuiltinUse *use) {
    return convert_to_number(c, use, TYPE_FLOAT);
}

static Tree *check_array(Checker *c, const BuiltinUse *use) {
    Tree *value = check_only_argument(c, use, use->wanted);
    if (!tree_is_invalid(value) && value->type->kind != TYPE_ARRAY)
        return report(c, use->arguments[0]->span, N_("'%s' takes a vector, but this is %s"), use->builtin->name,
                      value->type->name);
    return tree_wrap(c->program, TREE_PRESENT, value->type, value);
}

// ---- Vectors

static Tree *check_is_empty(Checker *c, const BuiltinUse *use) {
    Tree *zero = tree_integer(c->program, TYPE_INT, use->node->focus.start, 0);
    return apply_operator(c, OPERATOR_EQUAL, use->node->focus, builtin_length(c, use), zero);
}

// A vector that is an element of another is a row of a matrix.
static Tree *resizable_receiver(Checker *c, const BuiltinUse *use) {
    Tree *vector = use->receiver;
    if (vector->type->element->kind == TYPE_ARRAY || vector->kind == TREE_ELEMENT)
        return report(c, use->node->focus, N_("'%s' cannot change the size of a matrix or of its rows"),
                      use->builtin->name);
    return require_changeable(c, vector, use->node->children[0]->span);
}

// `count` is how many arguments the method takes: none, or one of `type`.
static Tree *check_resizing(Checker *c, const BuiltinUse *use, TreeKind kind, uint32_t count, const char *label,
                            Type *type) {
    if (!expect_argument_count(c, use, count, count))
        return invalid(c);
    Tree *tree = tree_new(c->program, kind, type_of(c, TYPE_VOID), use->node->focus.start, 1 + count);
    tree->children[0] = resizable_receiver(c, use);
    if (count)
        tree->children[1] = check_labelled(c, use->arguments[0], label, type);
    return valid_if_children_are(c, tree);
}

static Tree *check_append(Checker *c, const BuiltinUse *use) {
    return check_resizing(c, use, TREE_APPEND, 1, NULL, use->receiver->type->element);
}

static Tree *check_remove(Checker *c, const BuiltinUse *use) {
    return check_resizing(c, use, TREE_REMOVE, 1, "at", type_of(c, TYPE_INT));
}

static Tree *check_remove_last(Checker *c, const BuiltinUse *use) {
    return check_resizing(c, use, TREE_REMOVE, 0, NULL, NULL);
}

const Builtin tswift_builtins[] = {
    {"print", BUILTIN_FUNCTION, 0, check_print, NULL, FAULT_NONE, "(T...) -> Void"},
    {"Int", BUILTIN_FUNCTION, 0, check_int, "parse_int", FAULT_CONVERSION, "(String / Float) -> Int"},
    {"Float", BUILTIN_FUNCTION, 0, check_float, "parse_float", FAULT_CONVERSION, "(String / Int) -> Float"},
    {"String", BUILTIN_FUNCTION, 0, builtin_to_string, NULL, FAULT_NONE, "(T) -> String"},
    {"Array", BUILTIN_FUNCTION, 0, check_array, NULL, FAULT_NONE, "([T]) -> [T]"},
    {"append", BUILTIN_METHOD, ARRAYS, check_append, NULL, FAULT_NONE, "(T) -> Void"},
    {"remove", BUILTIN_METHOD, ARRAYS, check_remove, NULL, FAULT_NONE, "(at: Int) -> Void"},
    {"removeLast", BUILTIN_METHOD, ARRAYS, check_remove_last, NULL, FAULT_NONE, "() -> Void"},
    {"count", BUILTIN_PROPERTY, ARRAYS | STRINGS, builtin_length, NULL, FAULT_NONE, "Int"},
    {"isEmpty", BUILTIN_PROPERTY, ARRAYS | STRINGS, check_is_empty, NULL, FAULT_NONE, "Bool"},
    {0},
};
