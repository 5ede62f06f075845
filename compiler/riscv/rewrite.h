// Turns the steps of a routine, once every variable has its home, into real instructions. A Rewriter lives in the
// scratch arena.
#ifndef CEIBA_RISCV_REWRITE_H
#define CEIBA_RISCV_REWRITE_H

#include "riscv/routine.h"

// A register or a slot, while one group of moves is put in order.
typedef struct {
    uint32_t readers;      // moves that have yet to read it
    const Operand *source; // of the move that has yet to write it, or null
} MovePlace;

// While the block's code has not grown past `end`, moving the value back would change nothing.
typedef struct {
    Operand result, source;
    uint32_t end;
} LastMove;

typedef struct {
    const Routine *routine;
    Emitter out;
    LabelId overflow;  // where a recursive routine goes when the stack is full
    MovePlace *places; // the registers, then the slots; all zero between groups
    LastMove last_move;
    uint32_t block_start; // in the code
} Rewriter;

// rewrite.c: emits all of a block but its jump or branch. It returns the branch, if there is one, without its label.
Instruction rewrite_block(Rewriter *rewriter, const Block *block);

// moves.c. The register of an operand is its own, or else `scratch`, where it is then put.
Register fetch_operand(Rewriter *rewriter, Operand operand, Register scratch);
void emit_moves(Rewriter *rewriter, const Step *moves);

// frame.c
int32_t frame_offset(const Frame *frame, Operand place);
void load_from_frame(Rewriter *rewriter, Register result, Operand place);
void store_in_frame(Rewriter *rewriter, Operand place, Register value);
void emit_prologue(Rewriter *rewriter);
void emit_epilogue(Rewriter *rewriter);
void emit_overflow_handler(Emitter *out, LabelId label);
int32_t frame_size(const Frame *frame);

// These take a set for each bank, and keep them right below sp + `top`.
void save_registers(Emitter *out, const RegisterSet *registers, int32_t top);
void restore_registers(Emitter *out, const RegisterSet *registers, int32_t top);

#endif
