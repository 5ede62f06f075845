// Finds which assignment to a variable reaches a place, and adds the phis that this takes. It works on demand, as in
// the algorithm of Braun and others, but leaps up the dominator tree over code that leaves the variable alone, so the
// cost of a variable follows its assignments and not the size of the function. It lives in a scratch arena.
#ifndef CEIBA_IR_SSA_H
#define CEIBA_IR_SSA_H

#include "ir/ir.h"

// Something that can be assigned many times. Read before any assignment, it is zero.
typedef uint32_t IrVariable;

typedef struct IrSsa IrSsa;

IrSsa *ir_ssa_new(IrFunction *function, Arena *scratch);
IrVariable ir_ssa_variable(IrSsa *ssa, IrType type);
IrType ir_ssa_type(const IrSsa *ssa, IrVariable variable);

// First come the blocks, each after its predecessors except those that loop back to it, and each with its assignments.
void ir_ssa_add_block(IrSsa *ssa, IrBlock *block);
void ir_ssa_write(IrSsa *ssa, IrVariable variable, IrValue *value);

// Blocks are numbered from 0 as they are added.
uint32_t ir_ssa_block_number(const IrSsa *ssa, const IrBlock *block);
bool ir_ssa_dominates_latest(const IrSsa *ssa, uint32_t number);

// Then, with every edge in place, come the questions. Some of the phis that they add may be trivial.
// More blocks may follow, and be sealed in their turn, if none loops back to these.
void ir_ssa_seal(IrSsa *ssa);
IrValue *ir_ssa_value_at_start(IrSsa *ssa, IrVariable variable, const IrBlock *block);
IrValue *ir_ssa_value_at_end(IrSsa *ssa, IrVariable variable, const IrBlock *block);

#endif
