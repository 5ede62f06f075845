// Turns a three-address program into RISC-V for our own machine, one instruction at a time. It does not go through the
// IR: its jumps may form any graph and all its variables are global, so the passes have little to offer it.
#ifndef CEIBA_C3D_EXECUTION_H
#define CEIBA_C3D_EXECUTION_H

#include "base/builder.h"
#include "c3d/code.h"
#include "riscv/origins.h"

// What C's library does, as environment calls that only these programs may make.
enum {
    C3D_CALL_PRINT_REAL = 2000, // fa0, with the conversion in a0
    C3D_CALL_FMOD,              // fa0 and fa1, giving fa0
};

// Gives the bytes that stack and heap need right after the data. False, with an error, when they are too many.
bool c3d_to_assembly(const C3dProgram *program, Diagnostics *diagnostics, Builder *assembly, Origins *origins,
                     uint32_t *array_bytes);

#endif
