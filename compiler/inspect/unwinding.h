// Finds the caller of a routine from the machine code alone, so it serves compiled and hand-written programs alike.
#ifndef CEIBA_INSPECT_UNWINDING_H
#define CEIBA_INSPECT_UNWINDING_H

#include "machine/executable.h"
#include "machine/machine.h"

// Where the value that a register had at the routine's entry is now.
typedef struct {
    int32_t slot; // 0 if it is not saved
    uint8_t number;
    bool is_intact;
} Whereabouts;

// What holds just before an instruction. Offsets count from the stack pointer at its routine's entry.
typedef struct {
    uint32_t entry; // the index of the routine's first word
    int32_t sp;
    Whereabouts link; // the register that brought the return address
    Whereabouts ra;   // the same, unless the caller has its own return address still in ra, as at a fault
    bool is_reached, is_entry, knows_sp;
} Unwinding;

// One for each word of the text.
const Unwinding *survey_code(const Executable *executable, Arena *arena);

// A routine that is running, or waiting for a call to return.
typedef struct {
    uint32_t index; // of its next instruction, or of that call
    uint32_t sp;
    uint32_t ra; // 0 when it is lost
    bool is_innermost;
} Activation;

// Moves to the caller. False when there is none, or it cannot be found.
bool unwind(const Unwinding *code, const Machine *machine, Activation *activation);

#endif
