// Which instructions can change what a load gives. Memory is cut into a few classes that never overlap.
#ifndef CEIBA_OPT_MEMORY_H
#define CEIBA_OPT_MEMORY_H

#include "ir/flow.h"

enum { MEMORY_CLASS_COUNT = 24 };

typedef uint32_t MemoryClasses; // a bit for each

// Of a load or a store.
unsigned memory_class(const IrValue *access);

MemoryClasses memory_written_by(const IrValue *value);

// Notes in a user's function what its calls leave alone. This is exact when its callees have been through it.
void summarize_memory(IrFunction *function);

// By loop index, in `scratch`. A loop includes those inside it.
MemoryClasses *memory_written_in_loops(const IrFlow *flow, Arena *scratch);

#endif
