// Which kinds of value each operand of a program may have. It errs on the side of "may".
#ifndef CEIBA_C3D_PEEPHOLE_FACTS_H
#define CEIBA_C3D_PEEPHOLE_FACTS_H

#include "c3d/code.h"

// A positive, finite number has none of these.
enum {
    MAY_BE_ZERO = 1,
    MAY_BE_MINUS_ZERO = 2,
    MAY_BE_NEGATIVE = 4,
    MAY_NOT_BE_FINITE = 8,
    MAY_BE_ANY_ZERO = MAY_BE_ZERO | MAY_BE_MINUS_ZERO,
    MAY_HAVE_MINUS_SIGN = MAY_BE_NEGATIVE | MAY_BE_MINUS_ZERO,
    MAY_BE_ANYTHING = MAY_BE_ANY_ZERO | MAY_BE_NEGATIVE | MAY_NOT_BE_FINITE,
};
typedef uint8_t Facts;

typedef struct {
    Facts left, right;
} OperandFacts;

typedef struct {
    OperandFacts *statements; // of all the functions, in order
    bool zero_sign_shows;     // a minus zero may be printed as a real, or be a divisor
} ProgramFacts;

ProgramFacts facts_of_program(Arena *arena, const C3dProgram *program, uint32_t statement_count);

// Of an operand that is a number.
static inline double constant_value(const C3dOperand *operand) {
    return c3d_convert(c3d_convert(operand->number, operand->type), c3d_operand_type(operand));
}

#endif
