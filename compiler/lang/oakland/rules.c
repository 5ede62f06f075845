#include "lang/oakland/rules.h"

#include "sema/checker.h"

enum { RUNTIME_ONLY_TYPES = 1 };

static const TypeSpelling types[] = {
    {"double", TYPE_DOUBLE},   {"int", TYPE_INT},
    {"float", TYPE_FLOAT},     {"string", TYPE_STRING},
    {"boolean", TYPE_BOOLEAN}, {"char", TYPE_CHAR},
    {"void", TYPE_VOID},       {"bool", TYPE_BOOLEAN},
    {"null", TYPE_NULL},       {0},
};

enum {
    BITWISE = OPERATOR_BIT(OPERATOR_BIT_AND) | OPERATOR_BIT(OPERATOR_BIT_OR) | OPERATOR_BIT(OPERATOR_BIT_XOR),
    SHIFTS = OPERATOR_BIT(OPERATOR_SHIFT_LEFT) | OPERATOR_BIT(OPERATOR_SHIFT_RIGHT) |
             OPERATOR_BIT(OPERATOR_SHIFT_RIGHT_UNSIGNED),
};

enum { RUNTIME_ONLY_ROWS = 11 };

static const OperatorRule operators[] = {
    // The runtime's own rows come first; users' programs get the table from after them.
    {BITWISE | SHIFTS, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_INT},
    {BITWISE, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {EQUALITY, TYPE_ARRAY, TYPE_ARRAY, TYPE_ARRAY, TYPE_BOOLEAN},
    {EQUALITY, TYPE_STRUCT, TYPE_STRUCT, TYPE_STRUCT, TYPE_BOOLEAN},
    {ARITHMETIC, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE},
    {ARITHMETIC, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE},
    {ARITHMETIC, TYPE_DOUBLE, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE},
    {COMPARISON, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_BOOLEAN},
    {COMPARISON, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_BOOLEAN},
    {COMPARISON, TYPE_DOUBLE, TYPE_INT, TYPE_DOUBLE, TYPE_BOOLEAN},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_DOUBLE, TYPE_VOID, TYPE_DOUBLE, TYPE_DOUBLE},

    {ARITHMETIC | OPERATOR_BIT(OPERATOR_REMAINDER), TYPE_INT, TYPE_INT, TYPE_INT, TYPE_INT},
    {COMPARISON, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_BOOLEAN},
    {LOGIC | EQUALITY, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {ARITHMETIC, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT},
    {ARITHMETIC, TYPE_INT, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT},
    {ARITHMETIC, TYPE_FLOAT, TYPE_INT, TYPE_FLOAT, TYPE_FLOAT},
    {COMPARISON, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_INT, TYPE_FLOAT, TYPE_FLOAT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_FLOAT, TYPE_INT, TYPE_FLOAT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_CHAR, TYPE_CHAR, TYPE_CHAR, TYPE_BOOLEAN},
    {ADDITION, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_STRING},
    {EQUALITY, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_BOOLEAN},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_INT, TYPE_VOID, TYPE_INT, TYPE_INT},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_FLOAT, TYPE_VOID, TYPE_FLOAT, TYPE_FLOAT},
    {OPERATOR_BIT(OPERATOR_NOT), TYPE_BOOLEAN, TYPE_VOID, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {0},
};

static const OperatorAdvice advice[] = {
    {ADDITION, TYPE_STRING, TYPE_VOID, N_("convert the other value with toString")},
    {ADDITION, TYPE_VOID, TYPE_STRING, N_("convert the other value with toString")},
    {EQUALITY, TYPE_ARRAY, TYPE_ARRAY, N_("an array can only be compared with null")},
    {EQUALITY, TYPE_STRUCT, TYPE_STRUCT, N_("a struct can only be compared with null")},
    {0},
};

static const Conversion conversions[] = {{TYPE_INT, TYPE_FLOAT}, {TYPE_INT, TYPE_DOUBLE}, {0}};

const Rules oakland_rules = {
    .types = types + RUNTIME_ONLY_TYPES,
    .array_open = "",
    .array_close = "[]",
    .operators = operators + RUNTIME_ONLY_ROWS,
    .advice = advice,
    .operator_spellings = c_operator_spellings,
    .conversions = conversions,
    .builtins = oakland_builtins,
    .switch_types = PRIMITIVES,
    .zero_divisor = CEIBA_WARNING,
    .declaring_copies_arrays = true,
    .faulty_assignment_stores_null = true,
    .struct_text = {.open = "{", .after_name = ": ", .between = ", ", .close = "}"},
};

static const Builtin runtime_builtins[] = {
    {.name = "length",
     .form = BUILTIN_PROPERTY,
     .receivers = TYPE_BIT(TYPE_ARRAY) | TYPE_BIT(TYPE_STRING),
     .check = builtin_length},
    {0},
};

const Rules oakland_runtime_rules = {
    .types = types,
    .operators = operators,
    .advice = advice,
    .operator_spellings = c_operator_spellings,
    .conversions = conversions,
    .real_type = TYPE_DOUBLE,
    .builtins = runtime_builtins,
    .switch_types = PRIMITIVES,
};
