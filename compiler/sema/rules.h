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
    const OperatorRule *operators;
    const OperatorAdvice *advice;
    const char *const *operator_spellings; // by Operator
    const Conversion *conversions;
    const Builtin *builtins;
    unsigned switch_types; // of TYPE_BIT
    CeibaSeverity zero_divisor;
    bool declaring_copies_arrays;
    bool faulty_assignment_stores_null; // in a variable; otherwise the statement is dropped
    StructText struct_text;
} Rules;

#endif
