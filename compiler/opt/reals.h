// The few laws of real arithmetic that change no bit of a result. In software each saves tens or hundreds of
// instructions.
#ifndef CEIBA_OPT_REALS_H
#define CEIBA_OPT_REALS_H

#include "ir/ir.h"

// As `simplify`, for a pure operation whose first argument is a real.
IrValue *simplify_real(IrFunction *function, IrValue *value);

#endif
