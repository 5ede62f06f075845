// The laws of integer arithmetic that let one instruction become a cheaper one, or none.
#ifndef CEIBA_OPT_SIMPLIFY_H
#define CEIBA_OPT_SIMPLIFY_H

#include "ir/flow.h"

// Gives a constant or an earlier value that equals `value`; else `value`, which it may have rewritten.
IrValue *simplify(IrFunction *function, const IrFlow *flow, IrValue *value);

// Looks only a step or two back, so false means that it is not known.
bool is_never_negative(const IrFlow *flow, const IrValue *value);

#endif
