// Builds a function in SSA form from code that assigns to variables, block by block in the order of the source.
// What it needs only while building lives in a scratch arena.
#ifndef CEIBA_IR_BUILD_H
#define CEIBA_IR_BUILD_H

#include "ir/ssa.h"

typedef struct IrBuildState IrBuildState;

typedef struct {
    IrFunction *function;
    IrBlock *block;    // where instructions go; null where nothing can run, and then they are dropped
    uint32_t position; // given to each new instruction
    IrBuildState *state;
} IrBuilder;

// Starts the entry block, with an IR_PARAMETER for each of the function's parameters.
void ir_build_begin(IrBuilder *builder, IrFunction *function, Arena *scratch);
IrValue *ir_build_parameter(IrBuilder *builder, uint32_t index);

// Places the phis, and leaves a function that passes the verifier. Until then, a value may be a stand-in.
void ir_build_end(IrBuilder *builder);

IrVariable ir_build_variable(IrBuilder *builder, IrType type);
void ir_build_write(IrBuilder *builder, IrVariable variable, IrValue *value);
IrValue *ir_build_read(IrBuilder *builder, IrVariable variable);

// Adds a value from ir_value_new, with its arguments set, and returns it.
IrValue *ir_build_add(IrBuilder *builder, IrValue *value);

// These two fold constants, and so may add nothing.
IrValue *ir_build_unary(IrBuilder *builder, IrOp op, IrType type, IrValue *operand);
IrValue *ir_build_binary(IrBuilder *builder, IrOp op, IrValue *left, IrValue *right);

IrValue *ir_build_load(IrBuilder *builder, IrType type, IrValue *address, IrAccess access);
void ir_build_store(IrBuilder *builder, IrValue *address, IrAccess access, IrValue *value);

// Each ends the current block. A branch on a constant is a jump.
void ir_build_jump(IrBuilder *builder, IrBlock *target);
void ir_build_branch(IrBuilder *builder, IrValue *condition, IrBlock *if_true, IrBlock *if_false);
void ir_build_return(IrBuilder *builder, IrValue *const *results, uint32_t count);

// Goes on in `block`, from ir_block_new, jumping there if the current block is still open. When nothing has jumped to
// it by now it can never run, and is left out. Nothing may jump to it afterwards.
void ir_build_enter(IrBuilder *builder, IrBlock *block);

// The same for the first block of a loop, to which the loop's own code may jump back.
void ir_build_enter_loop(IrBuilder *builder, IrBlock *header);

#endif
