// A huge function does not fit in the processor's cache, so each pass over it would wait for memory. It goes through
// the passes one slice at a time instead: each slice is made a small function, optimised, and joined to those before.
//
// A slice takes as parameters the phis of its first block and the values of earlier slices. It gives other slices their
// phis' arguments by IR_LEAVE, and any other value by IR_EXPORT.
#ifndef CEIBA_OPT_SLICES_H
#define CEIBA_OPT_SLICES_H

#include "ir/ir.h"

typedef struct Slicer Slicer;

// Empties the function. The slicer lives in `arena`, which must outlast the passes.
Slicer *slicer_new(IrFunction *function, uint32_t slice_size, Arena *arena);

// Joins the slice that it gave last to the function, and gives the next. With null the function is whole again.
IrFunction *slicer_next(Slicer *slicer);

#endif
