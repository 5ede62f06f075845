// A three-address C file as it was read. It lives in the arena of its names, and every span points into its source.
#ifndef CEIBA_C3D_CODE_H
#define CEIBA_C3D_CODE_H

#include "base/diagnostics.h"
#include "base/names.h"

// In the order of C's usual conversions: an operation has the larger type of its operands.
typedef enum { C3D_NO_TYPE, C3D_CHAR, C3D_INT, C3D_FLOAT, C3D_DOUBLE } C3dType;

// A temporary, P, H, stack or heap. There is one object for each declaration, so they compare by pointer.
typedef struct {
    const Name *name;
    C3dType type;    // of an element, for an array
    uint32_t id;     // its index in C3dProgram.variables
    uint32_t length; // of an array; 0 for the rest
    double initial;  // already converted to `type`
    Span span;
} C3dVariable;

// `(cast) -variable` or `(cast) number`
typedef struct {
    const C3dVariable *variable; // null for a number
    double number;               // with its sign, before the cast
    C3dType type;                // before the cast; for a number, 1 is an int, 1.0f a float and 1.0 a double
    C3dType cast;                // C3D_NO_TYPE when there is none
    bool is_negated;             // only a variable is
    Span span;                   // with the cast
} C3dOperand;

typedef enum {
    C3D_ADD,
    C3D_SUBTRACT,
    C3D_MULTIPLY,
    C3D_DIVIDE,
    C3D_REMAINDER,
    C3D_FMOD,
    C3D_LESS,
    C3D_GREATER,
    C3D_LESS_EQUAL,
    C3D_GREATER_EQUAL,
    C3D_EQUAL,
    C3D_NOT_EQUAL,
} C3dOperator;

typedef enum {
    C3D_COPY,   // target = left;
    C3D_BINARY, // target = left operation right;   or   target = fmod(left, right);
    C3D_LOAD,   // target = (cast) array[left];
    C3D_STORE,  // array[left] = right;
    C3D_LABEL,  // name:
    C3D_GOTO,   // goto name;
    C3D_IF,     // if (left operation right) goto name;
    C3D_CALL,   // name();
    C3D_PRINT,  // printf("%format", left);
    C3D_RETURN, // return;   or   return left;   when left.type is not C3D_NO_TYPE
} C3dKind;

typedef struct {
    C3dKind kind;
    C3dOperator operation;
    C3dType cast; // of a load
    char format;  // c, d, f, e or g
    const C3dVariable *target, *array;
    C3dOperand left, right;
    const Name *name;
    uint32_t destination; // of a jump: the index of its label in the function; of a call: the index of the function
    Span span;            // with the closing `;` or `:`
    Span name_span;
} C3dStatement;

typedef struct {
    const Name *name;
    Span span; // of the name
    C3dType result;
    VECTOR(C3dStatement) statements;
} C3dFunction;

typedef struct {
    const Source *source;
    VECTOR(C3dVariable *) variables;
    VECTOR(C3dFunction) functions;
    uint32_t main; // its index
} C3dProgram;

// Reads `diagnostics->source` and reports all that departs from the format: a warning for what is still understood,
// an error for the rest. After an error, the program must not be optimised or run.
C3dProgram *c3d_read(Names *names, Diagnostics *diagnostics);

// Its variables and functions, in source order.
CeibaSymbol *c3d_list_symbols(Arena *arena, const C3dProgram *program, uint32_t *count);

// After its cast.
static inline C3dType c3d_operand_type(const C3dOperand *operand) {
    return operand->cast ? operand->cast : operand->type;
}

// The type in which C computes `left operation right`.
static inline C3dType c3d_common_type(const C3dOperand *left, const C3dOperand *right) {
    C3dType a = c3d_operand_type(left), b = c3d_operand_type(right);
    C3dType larger = a > b ? a : b;
    return larger > C3D_INT ? larger : C3D_INT;
}

// C's conversion. Where C leaves it undefined, a real out of range becomes INT32_MIN, as on x86.
static inline double c3d_convert(double value, C3dType type) {
    if (type == C3D_FLOAT)
        return (float)value;
    if (type != C3D_INT && type != C3D_CHAR)
        return value;
    int32_t whole = value > INT32_MIN && value < -(double)INT32_MIN ? (int32_t)value : INT32_MIN;
    return type == C3D_CHAR ? (int8_t)whole : whole;
}

#endif
