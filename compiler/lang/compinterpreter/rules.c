#include "lang/compinterpreter/rules.h"

#include "sema/checker.h"

static const TypeSpelling types[] = {
    {"int", TYPE_INT},   {"double", TYPE_DOUBLE}, {"string", TYPE_STRING}, {"bool", TYPE_BOOLEAN},
    {"char", TYPE_CHAR}, {"void", TYPE_VOID},     {"null", TYPE_NULL},     {0},
};

enum {
    SUMS = ADDITION | OPERATOR_BIT(OPERATOR_SUBTRACT),
    RING = SUMS | OPERATOR_BIT(OPERATOR_MULTIPLY),
    DIVISION = OPERATOR_BIT(OPERATOR_DIVIDE),
    POWER = OPERATOR_BIT(OPERATOR_POWER),
    ROOT = OPERATOR_BIT(OPERATOR_ROOT),
    REMAINDER = OPERATOR_BIT(OPERATOR_REMAINDER),
};

// Each of these cells holds with its operands in either order.
#define BOTH_WAYS(operations, one, other, operand, result) \
    {operations, one, other, operand, result}, {           \
        operations, other, one, operand, result            \
    }

static const OperatorRule operators[] = {
    {RING | POWER, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_INT},
    {DIVISION | ROOT, TYPE_INT, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE},
    {REMAINDER, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_DOUBLE},
    {ARITHMETIC | POWER | ROOT | REMAINDER, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE},
    BOTH_WAYS(ARITHMETIC | POWER | ROOT | REMAINDER, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE),
    BOTH_WAYS(RING, TYPE_INT, TYPE_CHAR, TYPE_INT, TYPE_INT),
    BOTH_WAYS(DIVISION, TYPE_INT, TYPE_CHAR, TYPE_DOUBLE, TYPE_DOUBLE),
    BOTH_WAYS(ARITHMETIC, TYPE_DOUBLE, TYPE_CHAR, TYPE_DOUBLE, TYPE_DOUBLE),
    BOTH_WAYS(SUMS, TYPE_INT, TYPE_BOOLEAN, TYPE_INT, TYPE_INT),
    BOTH_WAYS(SUMS, TYPE_DOUBLE, TYPE_BOOLEAN, TYPE_DOUBLE, TYPE_DOUBLE),

    {ADDITION, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_STRING},
    {ADDITION, TYPE_CHAR, TYPE_CHAR, TYPE_CHAR, TYPE_STRING},
    BOTH_WAYS(ADDITION, TYPE_STRING, TYPE_INT, TYPE_STRING, TYPE_STRING),
    BOTH_WAYS(ADDITION, TYPE_STRING, TYPE_DOUBLE, TYPE_STRING, TYPE_STRING),
    BOTH_WAYS(ADDITION, TYPE_STRING, TYPE_BOOLEAN, TYPE_STRING, TYPE_STRING),
    BOTH_WAYS(ADDITION, TYPE_STRING, TYPE_CHAR, TYPE_STRING, TYPE_STRING),

    {COMPARISON, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_BOOLEAN},
    {COMPARISON, TYPE_CHAR, TYPE_CHAR, TYPE_CHAR, TYPE_BOOLEAN},
    {COMPARISON, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_BOOLEAN},
    BOTH_WAYS(COMPARISON, TYPE_INT, TYPE_CHAR, TYPE_INT, TYPE_BOOLEAN),
    BOTH_WAYS(COMPARISON, TYPE_INT, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_BOOLEAN),
    BOTH_WAYS(COMPARISON, TYPE_CHAR, TYPE_DOUBLE, TYPE_DOUBLE, TYPE_BOOLEAN),
    {LOGIC | EQUALITY, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN},

    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_INT, TYPE_VOID, TYPE_INT, TYPE_INT},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_DOUBLE, TYPE_VOID, TYPE_DOUBLE, TYPE_DOUBLE},
    {OPERATOR_BIT(OPERATOR_NOT), TYPE_BOOLEAN, TYPE_VOID, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {0},
};

static const OperatorCall operator_calls[] = {
    {ADDITION, TYPE_CHAR, "join_characters", FAULT_NONE},
    {POWER, TYPE_INT, "int_power", FAULT_NONE},
    {POWER, TYPE_DOUBLE, "double_power", FAULT_NONE},
    {ROOT, TYPE_DOUBLE, "double_root", FAULT_ROOT},
    {REMAINDER, TYPE_DOUBLE, "double_remainder", FAULT_NONE},
    {REMAINDER, TYPE_INT, "remainder_of_ints", FAULT_NONE},
    {0},
};

static const char *const spellings[OPERATOR_COUNT] = {
    [OPERATOR_ADD] = "+",       [OPERATOR_SUBTRACT] = "-",
    [OPERATOR_MULTIPLY] = "*",  [OPERATOR_DIVIDE] = "/",
    [OPERATOR_REMAINDER] = "%", [OPERATOR_POWER] = "^",
    [OPERATOR_ROOT] = "$",      [OPERATOR_NEGATE] = "-",
    [OPERATOR_EQUAL] = "==",    [OPERATOR_NOT_EQUAL] = "!=",
    [OPERATOR_LESS] = "<",      [OPERATOR_LESS_EQUAL] = "<=",
    [OPERATOR_GREATER] = ">",   [OPERATOR_GREATER_EQUAL] = ">=",
    [OPERATOR_AND] = "&&",      [OPERATOR_OR] = "||",
    [OPERATOR_NOT] = "!",
};

static const OperatorAdvice advice[] = {
    {ADDITION, TYPE_STRING, TYPE_ARRAY, N_("print the vector with an 'echo' of its own")},
    {EQUALITY, TYPE_ARRAY, TYPE_ARRAY, N_("a vector can only be compared with null")},
    {0},
};

static const Conversion conversions[] = {{TYPE_INT, TYPE_DOUBLE}, {TYPE_BOOLEAN, TYPE_INT}, {0}};
static const Conversion lossy_conversions[] = {{TYPE_DOUBLE, TYPE_INT}, {0}};

const Rules compinterpreter_rules = {
    .types = types,
    .array_open = "",
    .array_close = "[]",
    .operators = operators,
    .operator_calls = operator_calls,
    .advice = advice,
    .operator_spellings = spellings,
    .conversions = conversions,
    .lossy_conversions = lossy_conversions,
    .real_type = TYPE_DOUBLE,
    .builtins = compinterpreter_builtins,
    .switch_types = PRIMITIVES,
    .zero_divisor = CEIBA_ERROR,
    .has_only_global_functions = true,
    .ignores_case = true,
    .faults_abandon_statement = true,
    .has_nullable_elements = true,
    .allows_empty_matrices = true,
    .array_word = N_("a vector"),
    .constants_freeze_elements = true,
    .equality_takes_null = true,
    .joins_null = true,
    .has_named_arguments = true,
    .check_own_program = compinterpreter_check_program,
    .check_own_expression = compinterpreter_check_expression,
};
