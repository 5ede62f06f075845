// From the word of an instruction back to text that assembles to it.
#ifndef CEIBA_ASSEMBLER_DISASSEMBLER_H
#define CEIBA_ASSEMBLER_DISASSEMBLER_H

#include "base/builder.h"

// Adds one line, without its ending. `address` is the word's own, from which a branch's target is worked out.
void disassemble(Builder *text, uint32_t word, uint32_t address);

#endif
