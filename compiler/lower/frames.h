// Where a debugger finds the variables of every call. It lives in the program's arena.
//
// Each function has a *record* in its frame on the stack, and stores a variable there whenever it assigns it.
#ifndef CEIBA_LOWER_FRAMES_H
#define CEIBA_LOWER_FRAMES_H

#include "ir/ir.h"
#include "sema/tree.h"

typedef struct FrameVariable {
    const Variable *variable;
    int32_t offset, flag_offset; // in the record, and from there to its "present" flag; the second is 0 without one
    bool has_offset;
    // A shared variable is static, and the record has the value that belongs to the owner's previous call.
    const IrGlobal *bits, *present;
    struct FrameVariable *row; // as in DebugVariable
} FrameVariable;

// A function's variables that have been declared and are still in scope, the latest first.
typedef struct Sight {
    const FrameVariable *variable; // null at the end of the list
    const struct Sight *earlier;
} Sight;

typedef struct {
    const Function *function;
    const IrFunction *ir;
    Map sights; // one more than a position in the source, to its Sight
    const Sight *at_end;
} FrameLayout;

typedef struct {
    Map variables; // Variable to its FrameVariable; the compiler's temporaries have none
    Map layouts;   // IrFunction to its FrameLayout
} Frames;

#endif
