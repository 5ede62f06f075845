// CompInterpreter's built-in functions. Those on vectors are written in library.oak.
#include "lang/compinterpreter/rules.h"
#include "sema/checker.h"

enum { NUMBERS = TYPE_BIT(TYPE_INT) | TYPE_BIT(TYPE_DOUBLE), BOOLEANS = TYPE_BIT(TYPE_BOOLEAN) };

// `description` says, for the message, what the built-in takes.
static Tree *require_kind(Checker *c, const BuiltinUse *use, Tree *value, bool is_taken, const char *description) {
    if (is_taken || tree_is_invalid(value))
        return value;
    return report(c, use->arguments[0]->span, N_("'%s' takes %s, but this is %s"), use->builtin->name,
                  ceiba_translate(c->diagnostics->locale, description), value->type->name);
}

// The null literal passes as a value of type `null_as`; the fault comes when it runs.
static Tree *check_scalar(Checker *c, const BuiltinUse *use, unsigned kinds, TypeKind null_as,
                          const char *description) {
    Tree *value = check_only_argument(c, use, NULL);
    if (value->type->kind == TYPE_NULL)
        return convert(c, value, type_of(c, null_as));
    return require_kind(c, use, value, kinds & TYPE_BIT(value->type->kind), description);
}

static Tree *check_vector(Checker *c, const BuiltinUse *use, unsigned elements, const char *description) {
    Tree *vector = check_only_argument(c, use, NULL);
    bool is_taken = vector->type->kind == TYPE_ARRAY && (elements & TYPE_BIT(vector->type->element->kind));
    return require_kind(c, use, vector, is_taken, description);
}

static Tree *call_with(Checker *c, const BuiltinUse *use, const char *function, Tree *argument, Fault fault) {
    if (tree_is_invalid(argument))
        return argument;
    return or_fault(c, call_runtime(c, function, use->node->focus.start, &argument, 1), fault);
}

static Tree *call_implementation(Checker *c, const BuiltinUse *use, Tree *argument) {
    return call_with(c, use, use->builtin->implementation, argument, use->builtin->fault);
}

// ---- Numbers and text

static Tree *check_on_string(Checker *c, const BuiltinUse *use) {
    return call_implementation(c, use, check_scalar(c, use, STRINGS, TYPE_STRING, N_("a string")));
}

static Tree *check_rounding(Checker *c, const BuiltinUse *use) {
    Tree *number = check_scalar(c, use, NUMBERS, TYPE_INT, N_("a number"));
    if (number->type->kind == TYPE_INT)
        return tree_wrap(c->program, TREE_PRESENT, number->type, number);
    return call_implementation(c, use, number);
}

static Tree *check_to_string(Checker *c, const BuiltinUse *use) {
    Tree *value = check_scalar(c, use, NUMBERS | BOOLEANS, TYPE_INT, N_("a number or a bool"));
    return tree_is_invalid(value) ? value : text_of_operand(c, value);
}

static Tree *check_length(Checker *c, const BuiltinUse *use) {
    BuiltinUse measured = *use;
    measured.receiver = check_scalar(c, use, ARRAYS | STRINGS, TYPE_STRING, N_("a vector or a string"));
    return tree_is_invalid(measured.receiver) ? measured.receiver : builtin_length(c, &measured);
}

// ---- Vectors

static Tree *check_reverse(Checker *c, const BuiltinUse *use) {
    Tree *vector = check_vector(c, use, PRIMITIVES | ARRAYS, N_("a vector"));
    if (!tree_is_invalid(vector) && tree_is_place(vector)) {
        // It changes the cells, so it is allowed wherever assigning one is.
        Tree *cell = tree_new(c->program, TREE_ELEMENT, vector->type->element, vector->position, 2);
        cell->children[0] = vector;
        cell->children[1] = tree_integer(c->program, TYPE_INT, vector->position, 0);
        if (tree_is_invalid(require_changeable(c, cell, use->arguments[0]->span)))
            return invalid(c);
    }
    return call_implementation(c, use, vector);
}

static Tree *check_full_vector(Checker *c, const BuiltinUse *use, unsigned elements, const char *description) {
    return call_with(c, use, "without_null_cells", check_vector(c, use, elements, description), FAULT_NULL);
}

static Tree *check_cells(Checker *c, const BuiltinUse *use) {
    return check_full_vector(c, use, PRIMITIVES, N_("a vector of one dimension"));
}

static Tree *check_extreme(Checker *c, const BuiltinUse *use) {
    return call_implementation(c, use, check_cells(c, use));
}

static Tree *check_sum(Checker *c, const BuiltinUse *use) {
    Tree *vector = check_cells(c, use);
    if (tree_is_invalid(vector))
        return vector;
    TypeKind kind = vector->type->element->kind;
    const char *function = kind == TYPE_STRING ? "string_sum" : kind == TYPE_DOUBLE ? "double_sum" : "int_sum";
    return call_with(c, use, function, vector, FAULT_NONE);
}

static Tree *check_average(Checker *c, const BuiltinUse *use) {
    Tree *vector = check_full_vector(c, use, PRIMITIVES & ~STRINGS, N_("a vector of numbers, chars or bools"));
    return call_implementation(c, use, vector);
}

const Builtin compinterpreter_builtins[] = {
    {"echo", BUILTIN_FUNCTION, 0, builtin_print, NULL, FAULT_NONE, "(T) -> void"},
    {"lower", BUILTIN_FUNCTION, 0, check_on_string, "to_lower_case", FAULT_NONE, "(string) -> string"},
    {"upper", BUILTIN_FUNCTION, 0, check_on_string, "to_upper_case", FAULT_NONE, "(string) -> string"},
    {"toCharArray", BUILTIN_FUNCTION, 0, check_on_string, "characters_of", FAULT_NONE, "(string) -> char[]"},
    {"round", BUILTIN_FUNCTION, 0, check_rounding, "double_round", FAULT_NONE, "(double) -> int"},
    {"truncate", BUILTIN_FUNCTION, 0, check_rounding, "double_truncate", FAULT_NONE, "(double) -> int"},
    {"toString", BUILTIN_FUNCTION, 0, check_to_string, NULL, FAULT_NONE, "(int / double / bool) -> string"},
    {"len", BUILTIN_FUNCTION, 0, check_length, NULL, FAULT_NONE, "(T[] / string) -> int"},
    {"reverse", BUILTIN_FUNCTION, 0, check_reverse, "reverse_cells", FAULT_NONE, "(T[]) -> T[]"},
    {"max", BUILTIN_FUNCTION, 0, check_extreme, "greatest_cell", FAULT_NO_ELEMENTS, "(T[]) -> T"},
    {"min", BUILTIN_FUNCTION, 0, check_extreme, "least_cell", FAULT_NO_ELEMENTS, "(T[]) -> T"},
    {"sum", BUILTIN_FUNCTION, 0, check_sum, NULL, FAULT_NONE, "(T[]) -> int / double / string"},
    {"average", BUILTIN_FUNCTION, 0, check_average, "average_of_cells", FAULT_NO_ELEMENTS, "(T[]) -> double"},
    {0},
};
