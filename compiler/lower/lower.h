// From the typed tree to the IR. Here null becomes flags and tests, and faults become branches.
// The module lives in the program's arena.
#ifndef CEIBA_LOWER_LOWER_H
#define CEIBA_LOWER_LOWER_H

#include "ir/ir.h"
#include "lower/debug.h"
#include "sema/library.h"

// Lowers the user's functions and what they reach of the runtime. `scratch` is used again whenever the module links.
// With `debug`, the program keeps the values of its variables.
IrModule *lower_program(Library *library, const Source *source, IrLayout layout, DebugInfo *debug, Arena *scratch);

// For lower_program to complete. It resets `scratch`.
DebugInfo *debug_info_new(const Program *program, CeibaKeeping keeping, Arena *scratch);

#endif
