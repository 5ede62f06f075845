// The values of a debugger's expressions, and the operations on them. An operation that fails does not return.
#ifndef CEIBA_INSPECT_TERMS_H
#define CEIBA_INSPECT_TERMS_H

#include "inspect/inspector.h"

typedef struct {
    TypeKind kind;
    double number;    // exact for an integer; of a character, its code; of an array or a struct, its address
    const char *text; // of a string
    uint32_t size;
    Located place; // its type is null when the value is nowhere in memory
} Term;

typedef enum {
    TERM_OR,
    TERM_AND,
    TERM_EQUAL,
    TERM_NOT_EQUAL,
    TERM_LESS_EQUAL,
    TERM_GREATER_EQUAL,
    TERM_LESS,
    TERM_GREATER,
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_DIVIDE,
    TERM_REMAINDER,
    TERM_OPERATOR_COUNT,
} TermOperator;

// Leaves the message in the inspector, and jumps to its `escape`.
_Noreturn void refuse(CeibaInspector *inspector, const char *english, ...) __attribute__((format(printf, 2, 3)));

static inline Term number_term(TypeKind kind, double number) {
    return (Term){kind, .number = number};
}

Term term_named(CeibaInspector *inspector, size_t frame, const char *name);
Term term_element(CeibaInspector *inspector, Term whole, Term index);
Term term_field(CeibaInspector *inspector, Term whole, const char *name);
bool term_holds(CeibaInspector *inspector, Term term);

// Not for TERM_OR or TERM_AND.
Term term_operate(CeibaInspector *inspector, TermOperator operation, Term left, Term right);

// Fills all but the name.
void describe_term(const CeibaInspector *inspector, Term term, CeibaVariable *variable);

#endif
