// The syntax tree that all languages share. Nodes live in the compilation's arena.
//
// A node's children are listed beside its kind; `x?` is a NODE_EMPTY where it was left out. The tree is at most
// CEIBA_MAX_NESTING levels deep, times a small factor, except down the left side of a chain of NODE_BINARY:
// walk that with a loop.
#ifndef CEIBA_SYNTAX_NODE_H
#define CEIBA_SYNTAX_NODE_H

#include <stdbool.h>

#include "base/names.h"
#include "base/source.h"

typedef enum {
    OPERATOR_NONE,
    OPERATOR_ADD,
    OPERATOR_SUBTRACT,
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,
    OPERATOR_REMAINDER,
    OPERATOR_EQUAL,
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
    OPERATOR_AND,
    OPERATOR_OR,
    OPERATOR_NOT,
    OPERATOR_NEGATE,
    // Only the runtime can write these.
    OPERATOR_BIT_AND,
    OPERATOR_BIT_OR,
    OPERATOR_BIT_XOR,
    OPERATOR_SHIFT_LEFT,
    OPERATOR_SHIFT_RIGHT,
    OPERATOR_SHIFT_RIGHT_UNSIGNED,
    // These have no C spelling.
    OPERATOR_POWER,
    OPERATOR_ROOT,   // of the left side; the right is its index
    OPERATOR_JOIN,   // of two printed forms
    OPERATOR_REPEAT, // of a string
    OPERATOR_COUNT,
} Operator;

typedef enum {
    NODE_EMPTY,
    NODE_ERROR, // a statement or an initialiser that could not be read; its message has been given

    // Types
    NODE_TYPE_NAME,     // name, also for the primitive types and void
    NODE_TYPE_ARRAY,    // element type
    NODE_TYPE_OPTIONAL, // type; only as the whole type of a variable, field, parameter or result

    // Expressions
    NODE_INTEGER,        // integer; a minus sign just before it is part of it
    NODE_REAL,           // name is the literal's text, so that the checker rounds it once, to its type
    NODE_STRING,         // name is the text, with escapes resolved
    NODE_CHARACTER,      // integer is the code point
    NODE_BOOLEAN,        // integer is 0 or 1
    NODE_NULL,           //
    NODE_NAME,           // name
    NODE_UNARY,          // operation; operand
    NODE_BINARY,         // operation; left, right
    NODE_TERNARY,        // condition, then, else
    NODE_TYPEOF,         // operand
    NODE_INDEX,          // array, index
    NODE_MEMBER,         // name; object
    NODE_CALL,           // name, with its dots for a built-in such as System.out.println; arguments...
    NODE_METHOD_CALL,    // name; receiver, arguments...
    NODE_ARRAY_LITERAL,  // elements...
    NODE_NEW_ARRAY,      // element type, one size for each dimension...
    NODE_STRUCT_LITERAL, // name, null when left out; NODE_LABELLED...
    NODE_LABELLED,       // name; value. Also an argument that has a label
    NODE_REFERENCE,      // operand; only as an argument, or the value of a labelled one
    NODE_CONSTRUCTION,   // NODE_TYPE_ARRAY, arguments...
    NODE_RANGE,          // first, last; only as the collection of a NODE_FOR_EACH
    NODE_CAST,           // operand, type
    NODE_IS,             // operand, type or NODE_NULL
    NODE_SLICE,          // array, first, last
    NODE_COPY,           // operand
    NODE_INTERPOLATION,  // NODE_STRING or any other expression...

    // Statements
    NODE_PROGRAM,    // statements...
    NODE_BLOCK,      // statements...
    NODE_VARIABLE,   // name, is_constant, is_inout; type?, initialiser?, and NODE_LABEL if it is a parameter with one
    NODE_LABEL,      // name, which calls must write before the argument
    NODE_FUNCTION,   // name, is_mutating; result type?, NODE_PARAMETERS, NODE_BLOCK
    NODE_PARAMETERS, // NODE_VARIABLE...
    NODE_STRUCT,     // name; NODE_VARIABLE or NODE_FUNCTION...
    NODE_ASSIGN,     // operation, OPERATOR_NONE for a plain `=`; target, value
    NODE_INCREMENT,  // operation, add or subtract, is_prefix; target. In some languages also an expression
    NODE_EXPRESSION, // expression
    NODE_IF,         // condition, statement, then one more such pair for each `else if`, and last the `else`, if any
    NODE_GUARD,      // condition, NODE_BLOCK
    NODE_SWITCH,     // value, NODE_CASE...
    NODE_CASE,       // value?, left out for `default`; statements...
    NODE_WHILE,      // condition, statement
    NODE_DO,         // is_until; statement, condition
    NODE_LOOP,       // statement
    NODE_FOR,        // first statement?, condition?, update statement?, statement
    NODE_FOR_EACH,   // NODE_VARIABLE, collection, statement; a variable named `_` is declared like any other
    NODE_BREAK,      //
    NODE_CONTINUE,   //
    NODE_RETURN,     // value?
    NODE_ENTRY,      // NODE_CALL, made once the rest of the top level has run
    NODE_KIND_COUNT,
} NodeKind;

typedef struct Node Node;

struct Node {
    NodeKind kind : 8;
    Operator operation : 8;
    bool is_constant : 1, is_inout : 1, is_mutating : 1, is_until : 1, is_prefix : 1;
    bool is_elementwise : 1; // a NODE_BINARY or NODE_CALL that applies to each element of an array
    bool is_tentative : 1;   // a NODE_MEMBER in a NODE_INTERPOLATION: plain text, unless there is such a field
    // A declaration that had a syntax error after its name. It still declares the name, and its uses raise no message.
    // Its children have their usual kinds, or are NODE_ERROR.
    bool is_broken;
    uint32_t child_count;
    Span span;  // all of its text
    Span focus; // what a message about it points at: its name, operator or keyword; else its first token
    union {
        const Name *name;
        int32_t integer;
    };
    Node **children;
};

static inline bool node_is_literal(const Node *node) {
    return node->kind >= NODE_INTEGER && node->kind <= NODE_NULL;
}

#endif
