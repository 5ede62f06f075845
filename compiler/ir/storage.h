// Where values and blocks live. Each function fills pages of its own, so that those of its dead values can be used
// again.
#ifndef CEIBA_IR_STORAGE_H
#define CEIBA_IR_STORAGE_H

#include "ir/ir.h"

// From about two thousand lines on, a function no longer fits in the processor's cache.
static inline bool ir_is_huge(const IrFunction *function) {
    enum { MOST_VALUES_IN_CACHE = 32000 };
    return function->value_count > MOST_VALUES_IN_CACHE;
}

// A zeroed value, with its `arguments` and `argument_count` set.
IrValue *ir_allocate_value(IrFunction *function, uint32_t argument_count);

// A zeroed block, with room for two predecessors.
IrBlock *ir_allocate_block(IrFunction *function);

// Moves the values that are in use side by side, in the order of the blocks: passes leave them scattered, and a large
// function then spends its time waiting for memory. A large function's values and blocks also get new ids.
// Every pointer to one of the function's values from outside it becomes invalid.
void ir_compact(IrFunction *function);

// Moves the blocks and values of `from` to `function`, with new ids. The caller lists the blocks there.
void ir_take_over(IrFunction *function, IrFunction *from);

// Lets other functions use the memory of this one's values, and of its blocks if it is huge.
void ir_free_body(const IrFunction *function);

#endif
