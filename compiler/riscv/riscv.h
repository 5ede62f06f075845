// The RISC-V back end: from a module to the text of a .s file, which lives in the module's arena.
#ifndef CEIBA_RISCV_RISCV_H
#define CEIBA_RISCV_RISCV_H

#include "base/builder.h"
#include "ceiba.h"
#include "ir/ir.h"
#include "riscv/origins.h"

#define RISCV_LAYOUT ((IrLayout){.word_size = 4, .double_size = 8})

typedef struct {
    CeibaMarch march;
    bool optimize;
    const char *heading; // the first line of the file, without its comment mark; a user's text is in it
} RiscvTarget;

// For Pipeline.legalize; `target` is a RiscvTarget. Links every function of the runtime that the code will need.
void riscv_legalize(IrFunction *function, const void *target);

// The back end resets and frees them as it goes.
typedef struct {
    Arena *routine, *scratch;
} RiscvArenas;

// Writes the user's functions, and the runtime and data that they reach. It fills `origins` too, unless null.
void riscv_emit(IrModule *module, const RiscvTarget *target, RiscvArenas arenas, Builder *text, Origins *origins);

#endif
