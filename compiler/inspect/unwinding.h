// Finds the caller of a routine from the machine code alone, so it serves compiled and hand-written programs alike.
#ifndef CEIBA_INSPECT_UNWINDING_H
#define CEIBA_INSPECT_UNWINDING_H

#include "machine/executable.h"
#include "machine/machine.h"

// What holds just before an instruction. Offsets count from the stack pointer at its routine's entry.
typedef struct {
    uint32_t entry; // the index of the routine's first word
    int32_t sp;
    int32_t slot; // where the return address is saved; 0 if it is not
    uint8_t link; // the register that brought the return address
    bool is_reached, is_entry, knows_sp, link_is_intact;
} Unwinding;

// One for each word of the text.
const Unwinding *survey_code(const Executable *executable, Arena *arena);

// A routine that is running, or waiting for a call to return.
typedef struct {
    uint32_t index; // of its next instruction, or of that call
    uint32_t sp;
    bool is_innermost;
} Activation;

// Moves to the caller. False when there is none, or it cannot be found.
bool unwind(const Unwinding *code, const Machine *machine, Activation *activation);

#endif
