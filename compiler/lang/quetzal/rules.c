#include "lang/quetzal/rules.h"

#include "sema/checker.h"

static const TypeSpelling types[] = {
    {"int", TYPE_INT},   {"double", TYPE_DOUBLE}, {"boolean", TYPE_BOOLEAN},
    {"char", TYPE_CHAR}, {"String", TYPE_STRING}, {"string", TYPE_STRING},
    {"void", TYPE_VOID}, {"null", TYPE_NULL},     {0},
};

enum {
    REMAINDER = OPERATOR_BIT(OPERATOR_REMAINDER),
    NEGATION = OPERATOR_BIT(OPERATOR_NEGATE),
    JOINING = OPERATOR_BIT(OPERATOR_JOIN),
    REPETITION = OPERATOR_BIT(OPERATOR_REPEAT),
};

// clang-format off
#define NUMBERS(left, right, operand) \
    {ARITHMETIC | REMAINDER, left, right, operand, operand}, {COMPARISON, left, right, operand, TYPE_BOOLEAN}
// clang-format on

static const OperatorRule operators[] = {
    NUMBERS(TYPE_INT, TYPE_INT, TYPE_INT),
    NUMBERS(TYPE_INT, TYPE_CHAR, TYPE_INT),
    NUMBERS(TYPE_CHAR, TYPE_INT, TYPE_INT),
    NUMBERS(TYPE_CHAR, TYPE_CHAR, TYPE_INT),
    NUMBERS(TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE),
    NUMBERS(TYPE_DOUBLE, TYPE_INT, TYPE_DOUBLE),
    NUMBERS(TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE),
    NUMBERS(TYPE_DOUBLE, TYPE_CHAR, TYPE_DOUBLE),
    NUMBERS(TYPE_CHAR, TYPE_DOUBLE, TYPE_DOUBLE),
    {NEGATION, TYPE_INT, TYPE_VOID, TYPE_INT, TYPE_INT},
    {NEGATION, TYPE_CHAR, TYPE_VOID, TYPE_INT, TYPE_INT},
    {NEGATION, TYPE_DOUBLE, TYPE_VOID, TYPE_DOUBLE, TYPE_DOUBLE},
    {LOGIC | EQUALITY, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {OPERATOR_BIT(OPERATOR_NOT), TYPE_BOOLEAN, TYPE_VOID, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {COMPARISON, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_BOOLEAN},
    {EQUALITY, TYPE_ARRAY, TYPE_ARRAY, TYPE_ARRAY, TYPE_BOOLEAN},
    {EQUALITY, TYPE_STRUCT, TYPE_STRUCT, TYPE_STRUCT, TYPE_BOOLEAN},
    {REPETITION, TYPE_STRING, TYPE_INT, TYPE_STRING, TYPE_STRING},
    {JOINING, ANY_TYPE, ANY_TYPE, TYPE_STRING, TYPE_STRING},
    {0},
};

static const OperatorCall operator_calls[] = {
    {REMAINDER, TYPE_DOUBLE, "double_remainder", FAULT_NONE},
    {REPETITION, TYPE_STRING, "repeat_string", FAULT_COPIES},
    {0},
};

static const OperatorAdvice advice[] = {
    {ADDITION, TYPE_STRING, TYPE_VOID, N_("join text with '&'")},
    {ADDITION, TYPE_VOID, TYPE_STRING, N_("join text with '&'")},
    {REPETITION, TYPE_INT, TYPE_VOID, N_("it repeats a String; for a power, use pow")},
    {REPETITION, TYPE_DOUBLE, TYPE_VOID, N_("it repeats a String; for a power, use pow")},
    {0},
};

static const Conversion conversions[] = {{TYPE_INT, TYPE_DOUBLE}, {0}};

static Tree *check_own_expression(Checker *c, const Node *node, Type *wanted) {
    (void)wanted;
    return node->kind == NODE_INTERPOLATION ? quetzal_check_interpolation(c, node) : NULL;
}

const Rules quetzal_rules = {
    .types = types,
    .real_type = TYPE_DOUBLE,
    .array_open = "",
    .array_close = "[]",
    .operators = operators,
    .operator_calls = operator_calls,
    .advice = advice,
    .operator_spellings = c_operator_spellings,
    .conversions = conversions,
    .builtins = quetzal_builtins,
    .switch_types = PRIMITIVES,
    .zero_divisor = CEIBA_ERROR,
    .faults_abandon_statement = true,
    .has_lists = true,
    .has_default_values = true,
    .has_positional_constructors = true,
    .equality_takes_null = true,
    .joins_null = true,
    .mixed_ternary_is_text = true,
    .iterates_strings = true,
    .entry_function = "main",
    .struct_text = {.open = "(", .between = ", ", .close = ")"},
    .check_own_expression = check_own_expression,
};
