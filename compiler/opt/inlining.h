// Putting a body in the place of one call, for the passes that choose their own calls.
#ifndef CEIBA_OPT_INLINING_H
#define CEIBA_OPT_INLINING_H

#include "ir/ir.h"

// Adds copies of the blocks of `callee` to the end of `function->blocks`. Returns the block where the caller goes on,
// which is not listed yet. The pass ends with ir_apply_replacements.
IrBlock *inline_call(IrFunction *function, IrValue *call, const IrFunction *callee, Arena *scratch);

#endif
