// The IR as text, and the check of its rules.
#ifndef CEIBA_IR_INSPECT_H
#define CEIBA_IR_INSPECT_H

#include "base/builder.h"
#include "ir/ir.h"

void ir_print_function(Builder *text, const IrFunction *function);
void ir_print_module(Builder *text, const IrModule *module);

// Returns null, or the first broken rule, in `scratch`.
const char *ir_verify(const IrFunction *function, Arena *scratch);

#endif
