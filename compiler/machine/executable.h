// An assembled program, and the way from its instructions back to the user's file. It lives in its compilation's arena.
#ifndef CEIBA_MACHINE_EXECUTABLE_H
#define CEIBA_MACHINE_EXECUTABLE_H

#include "assembler/assembler.h"
#include "lower/debug.h"
#include "riscv/origins.h"

typedef struct {
    const Image *image;
    const Source *source;   // the user's file
    const char *assembly;   // the text that was assembled
    const Origins *origins; // null when the user's file is that text
    const DebugInfo *debug; // null unless the program keeps values
    CeibaLocale locale;
    CeibaSeverity zero_divisor_severity;
    const char *null_word; // as the language spells it; may be null
    bool is_three_address; // then it has C's library in place of our runtime
} Executable;

// Finds the address of each of the module's globals.
uint32_t *executable_addresses(const Executable *executable, const IrModule *module, Names *names, Arena *scratch);

// The index of the first word made at or after a byte offset of the assembly.
uint32_t executable_index_at(const Executable *executable, uint32_t offset);

// The index of the runtime's first word; past every word when there is none.
uint32_t executable_runtime_start(const Executable *executable);

// The byte offset in the user's file that the word at `index` comes from. False for the runtime's.
bool executable_position(const Executable *executable, uint32_t index, uint32_t *position);

// The line of the assembly that made the word at `index`.
uint32_t executable_assembly_line(const Executable *executable, uint32_t index);

// The name of the innermost function around a byte offset in the user's file.
const char *executable_scope(const Executable *executable, uint32_t position);

// Each gives null when there is none.
const RoutineOrigin *executable_routine(const Executable *executable, uint32_t index);
const FaultSite *executable_fault(const Executable *executable, uint32_t index);

#endif
