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

// C's, which most languages share, and the usual ones for joining and repeating text.
extern const char *const c_operator_spellings[OPERATOR_COUNT];

// In a rule, an operand of any type.
#define ANY_TYPE TYPE_ERROR

// One cell of a table of operators. Both sides are converted to `operand`. A unary operator's right is TYPE_VOID.
typedef struct {
    uint32_t operations; // of OPERATOR_BIT
    TypeKind left, right, operand, result;
} OperatorRule;

// The cells of that table that a function of the runtime computes. The sides are converted to its parameters' types.
typedef struct {
    uint32_t operations;
    TypeKind operand; // of their OperatorRule
    const char *implementation;
    Fault fault; // what a null result means
} OperatorCall;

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
    PRIMITIVES = TYPE_BIT(TYPE_BOOLEAN) | TYPE_BIT(TYPE_CHAR) | TYPE_BIT(TYPE_INT) | TYPE_BIT(TYPE_FLOAT) |
                 TYPE_BIT(TYPE_DOUBLE) | STRINGS,
};

struct Builtin {
    const char *name;
    BuiltinForm form;
    unsigned receivers; // of TYPE_BIT
    Tree *(*check)(Checker *c, const BuiltinUse *use);
    const char *implementation; // for builtin_call_runtime: its function in the runtime...
    Fault fault;                // ...and what a null result from it means
    const char *signature;      // as an editor shows it; T is any type
};

// The printed form of a struct: its name, `open`, each field's name and value, and `close`. With no `after_name`
// the fields' names are left out.
typedef struct {
    const char *open, *after_name, *between, *close;
} StructText;

typedef struct {
    const TypeSpelling *types;
    const char *array_open, *array_close; // around its element's name, they spell an array type
    const OperatorRule *operators;
    const OperatorCall *operator_calls; // may be null
    const OperatorAdvice *advice;
    const char *const *operator_spellings; // by Operator
    const Conversion *conversions;
    const Conversion *lossy_conversions; // made with a warning; may be null
    TypeKind real_type;                  // of a real literal; TYPE_FLOAT if left out
    const Builtin *builtins;
    unsigned switch_types; // of TYPE_BIT
    CeibaSeverity zero_divisor;
    bool has_lists; // its arrays are those of list.h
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
    bool ignores_case;             // of names
    bool faults_abandon_statement; // otherwise they leave null in the nearest guarded value
    bool has_default_values;       // only a reference can be null, and any other value starts as zero
    bool has_nullable_elements;    // an element of any type can be null, and those of a new array are
    bool allows_empty_matrices;
    bool constants_freeze_elements;
    bool equality_takes_null; // null is equal to null alone
    bool joins_null;          // null joined to a string gives its printed form
    bool has_named_arguments; // in any order, after the positional ones; a parameter's initialiser is its default
    bool has_positional_constructors; // `Name(1, 2)` makes a struct, which may hold its own type
    bool mixed_ternary_is_text;       // results of two types give the printed form of the chosen one
    const char *entry_function;       // is called after the top level, unless that calls it; may be null
    const char *array_word;           // marked with N_(): what messages call an array, with its article; may be null

    // What only this language has. Each may be null, is tried first, and gives null to leave the work to the checker.
    void (*check_own_program)(Checker *c, const Node *root);
    Tree *(*check_own_expression)(Checker *c, const Node *node, Type *wanted);
    Tree *(*check_own_statement)(Checker *c, const Node *node);
    Tree *(*check_own_operator)(Checker *c, Operator operation, Span span, Tree *left, Tree *right);
    Tree *(*coerce_own)(Checker *c, Tree *tree, Type *type, Span span);
} Rules;

#endif
