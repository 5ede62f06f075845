#include "lang/tswift/rules.h"

#include "sema/checker.h"

static const TypeSpelling types[] = {
    {"Int", TYPE_INT},        {"Float", TYPE_FLOAT}, {"String", TYPE_STRING}, {"Bool", TYPE_BOOLEAN},
    {"Character", TYPE_CHAR}, {"Void", TYPE_VOID},   {"nil", TYPE_NULL},      {0},
};

static const OperatorRule operators[] = {
    {ARITHMETIC | OPERATOR_BIT(OPERATOR_REMAINDER), TYPE_INT, TYPE_INT, TYPE_INT, TYPE_INT},
    {ARITHMETIC, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT},
    {ARITHMETIC, TYPE_INT, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT},
    {ARITHMETIC, TYPE_FLOAT, TYPE_INT, TYPE_FLOAT, TYPE_FLOAT},
    {ADDITION, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_STRING},
    {COMPARISON, TYPE_INT, TYPE_INT, TYPE_INT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_FLOAT, TYPE_FLOAT, TYPE_FLOAT, TYPE_BOOLEAN},
    {COMPARISON, TYPE_CHAR, TYPE_CHAR, TYPE_CHAR, TYPE_BOOLEAN},
    {COMPARISON, TYPE_STRING, TYPE_STRING, TYPE_STRING, TYPE_BOOLEAN},
    {LOGIC | EQUALITY, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_INT, TYPE_VOID, TYPE_INT, TYPE_INT},
    {OPERATOR_BIT(OPERATOR_NEGATE), TYPE_FLOAT, TYPE_VOID, TYPE_FLOAT, TYPE_FLOAT},
    {OPERATOR_BIT(OPERATOR_NOT), TYPE_BOOLEAN, TYPE_VOID, TYPE_BOOLEAN, TYPE_BOOLEAN},
    {0},
};

static const OperatorAdvice advice[] = {
    {ADDITION, TYPE_ARRAY, TYPE_VOID, N_("a vector grows with 'append'")},
    {ADDITION, TYPE_STRING, TYPE_VOID, N_("convert the other value with String()")},
    {ADDITION, TYPE_VOID, TYPE_STRING, N_("convert the other value with String()")},
    {COMPARISON, TYPE_INT, TYPE_FLOAT, N_("convert the Int with Float()")},
    {COMPARISON, TYPE_FLOAT, TYPE_INT, N_("convert the Int with Float()")},
    {EQUALITY, TYPE_ARRAY, TYPE_ARRAY, N_("a vector can only be compared with nil")},
    {EQUALITY, TYPE_STRUCT, TYPE_STRUCT, N_("a struct can only be compared with nil")},
    {0},
};

static const Conversion conversions[] = {{TYPE_INT, TYPE_FLOAT}, {0}};

const Rules tswift_rules = {
    .types = types,
    .array_open = "[",
    .array_close = "]",
    .array_word = N_("a vector"),
    .operators = operators,
    .advice = advice,
    .operator_spellings = c_operator_spellings,
    .conversions = conversions,
    .builtins = tswift_builtins,
    .switch_types = PRIMITIVES,
    .zero_divisor = CEIBA_WARNING,
    .has_value_semantics = true,
    .has_constructors = true,
    .needs_initial_values = true,
    .has_only_global_functions = true,
    .has_separate_cases = true,
    .iterates_strings = true,
    .strings_spell_characters = true,
    .zero_is_any_number = true,
    .discarded_name = "_",
    .self_name = "self",
    .struct_text = {.open = "(", .after_name = ": ", .between = ", ", .close = ")"},
};
