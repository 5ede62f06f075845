// What the parts of instruction selection share: select.c walks the function, and arithmetic.c and floats.c pick
// instructions for operators. A Selector lives in the scratch arena.
#ifndef CEIBA_RISCV_SELECTOR_H
#define CEIBA_RISCV_SELECTOR_H

#include "base/map.h"
#include "riscv/routine.h"

typedef struct {
    Routine *routine;
    Block *block;
    uint32_t position;
    Operand *variable_of; // by value id
    uint32_t *use_counts; // by value id; without the branch that a comparison is fused with
    uint32_t *edge_index; // by the id of a block that jumps: which predecessor of its target it is
    Map hoisted;          // from a loop and a constant to the variable that holds it there
} Selector;

// The variable that a value is computed into, or the constant or address that it is.
Operand operand_of(Selector *selector, const IrValue *value);

// Whether a constant that is needed here would be made once, before a loop.
bool can_hoist(const Selector *selector);

void add_instruction(Selector *selector, Opcode opcode, Operand result, Operand rs1, Operand rs2, int32_t immediate);
void add_branch(Selector *selector, Opcode opcode, Operand rs1, Operand rs2);

// arithmetic.c
void select_arithmetic(Selector *selector, const IrValue *value);
void select_comparison(Selector *selector, const IrValue *value);
void select_fused_branch(Selector *selector, const IrValue *comparison);

// flags.c: the argument of a phi for the edge from the current block, or a value that is equal to it there.
const IrValue *cheapest_argument(const Selector *selector, const IrValue *phi, uint32_t edge);

// floats.c
void select_real_operation(Selector *selector, const IrValue *value);
void select_real_branch(Selector *selector, const IrValue *comparison);

#endif
