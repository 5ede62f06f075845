// What a language tells the checker about itself: constant tables, each ending with a row of zeros.
#ifndef CEIBA_SEMA_RULES_H
#define CEIBA_SEMA_RULES_H

#include "sema/tree.h"

typedef struct Checker Checker;

// The first spelling of a kind is the one that messages use.
typedef struct {
    const char *spelling;
    TypeKind kind;
} TypeSpelling;

#define OPERATOR_BIT(operation) (UINT32_C(1) << (operation))

enum {
    ADDITION = OPERATOR_BIT(OPERATOR_ADD),
    ARITHMETIC =
        ADDITION | OPERATOR_BIT(OPERATOR_SUBTRACT) | OPERATOR_BIT(OPERATOR_MULTIPLY) | OPERATOR_BIT(OPERATOR_DIVIDE),
    EQUALITY = OPERATOR_BIT(OPERATOR_EQUAL) | OPERATOR_BIT(OPERATOR_NOT_EQUAL),
    COMPARISON = EQUALITY | OPERATOR_BIT(OPERATOR_LESS) | OPERATOR_BIT(OPERATOR_LESS_EQUAL) |
                 OPERATOR_BIT(OPERATOR_GREATER) | OPERATOR_BIT(OPERATOR_GREATER_EQUAL),
    LOGIC = OPERATOR_BIT(OPERATOR_AND) | OPERATOR_BIT(OPERATOR_OR),
};

// C's, which most languages share.
extern const char *const c_operator_spellings[OPERATOR_COUNT];

// One cell of a table of operators. Both sides are converted to `operand`. A unary operator's right is TYPE_VOID.
typedef struct {
    uint32_t operations; // of OPERATOR_BIT
    TypeKind left, right, operand, result;
} OperatorRule;

// Advice for a pair of operands that no rule takes. TYPE_VOID matches any type.
typedef struct {
    uint32_t operations;
    TypeKind left, right;
    const char *advice;
} OperatorAdvice;

// Made silently wherever a value is stored, passed or returned.
typedef struct {
    TypeKind from, to;
} Conversion;

typedef enum { BUILTIN_FUNCTION, BUILTIN_METHOD, BUILTIN_PROPERTY } BuiltinForm;

typedef struct Builtin Builtin;

// A use of a built-in. The receiver, if it has one, is checked and valid; the arguments are not checked yet.
typedef struct {
    const Builtin *builtin;
    const Node *node;
    Tree *receiver;
    Node *const *arguments;
    uint32_t argument_count;
    Type *wanted; // by the context, or null
} BuiltinUse;

#define TYPE_BIT(kind) (1U << (kind))

enum {
    ARRAYS = TYPE_BIT(TYPE_ARRAY),
    STRINGS = TYPE_BIT(TYPE_STRING),
    PRIMITIVES = TYPE_BIT(TYPE_BOOLEAN) | TYPE_BIT(TYPE_CHAR) | TYPE_BIT(TYPE_INT) | TYPE_BIT(TYPE_FLOAT) | STRINGS,
};

struct Builtin {
    const char *name;
    BuiltinForm form;
    unsigned receivers; // of TYPE_BIT
    Tree *(*check)(Checker *c, const BuiltinUse *use);
    const char *implementation; // for builtin_call_runtime: its function in the runtime...
    Fault fault;                // ...and what a null result from it means
};

// The printed form of a struct: its name, `open`, each field's name and value, and `close`.
typedef struct {
    const char *open, *after_name, *between, *close;
} StructText;

typedef struct {
    const TypeSpelling *types;
    const char *array_open, *array_close; // around its element's name, they spell an array type
    const OperatorRule *operators;
    const OperatorAdvice *advice;
    const char *const *operator_spellings; // by Operator
    const Conversion *conversions;
    const Builtin *builtins;
    unsigned switch_types; // of TYPE_BIT
    CeibaSeverity zero_divisor;
    bool declaring_copies_arrays;
    bool faulty_assignment_stores_null; // in a variable; otherwise the statement is dropped
    bool has_value_semantics;           // arrays and structs behave as copies, and a constant freezes all that it holds
    bool has_constructors;              // a struct is made by calling its name, and may have no fields
    bool needs_initial_values;          // unless the variable's type is optional
    bool has_only_global_functions;
    bool has_separate_cases; // each has its own scope, and none falls through
    bool iterates_strings;
    bool strings_spell_characters; // a literal of one character is a char where one is wanted
    bool zero_is_any_number;       // the literal 0 compares with a float
    const char *discarded_name;    // declares nothing; may be null
    const char *self_name;         // of the struct that a method is called on
    StructText struct_text;
} Rules;

#endif
