// The peephole optimiser: nine rules, tried pass after pass through a window of lines. All that it makes lives in the
// arena of its output.
#ifndef CEIBA_C3D_PEEPHOLE_H
#define CEIBA_C3D_PEEPHOLE_H

#include "base/builder.h"
#include "c3d/code.h"

typedef VECTOR(CeibaRewrite) Rewrites;

// Adds the optimised text to `output`, with its comments and layout, and returns what it changed, in order.
// With 0 `passes` it goes on until no window would change anything. The program must have been read without errors.
Rewrites peephole_optimize(const C3dProgram *program, uint32_t passes, Builder *output);

#endif
