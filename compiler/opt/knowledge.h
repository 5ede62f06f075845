// What constant propagation knows of a value. Cells live in the pass's scratch arena.
#ifndef CEIBA_OPT_KNOWLEDGE_H
#define CEIBA_OPT_KNOWLEDGE_H

#include "ir/ir.h"

// Knowledge only moves down this list, which is why the search ends.
typedef enum { UNSEEN, CONSTANT, NOT_ZERO, ANYTHING } Level;

typedef struct {
    Level level;
    IrValue *constant; // it may belong to another function. At NOT_ZERO: the length of an array, or null
} Knowledge;

typedef struct Use Use;

typedef struct {
    Knowledge known;
    Use *uses;           // what to look at again when it changes
    bool hides_constant; // keeps only whether a constant is zero
} Cell;

#endif
