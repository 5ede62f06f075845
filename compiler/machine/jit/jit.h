// Runs the busy pages of a program's text as x86-64 code. Translated code does only the usual case of each instruction,
// and leaves the rest to the interpreter before it has changed anything: so only the interpreter ever stops a run.
// The machine owns its Jit, which is made when it has run for a while.
#ifndef CEIBA_MACHINE_JIT_JIT_H
#define CEIBA_MACHINE_JIT_JIT_H

#include "machine/machine.h"

enum { PAGE_WORDS = 1024 };

// Runs some of the steps, at least PAGE_WORDS of which are left, and like `interpret` may pass them by a straight run.
// Where no code can be made, it turns the machine's `jit_use` off.
Stop jit_run(Machine *machine, uint64_t steps);

// Drops the translation of the word at `index`, whose action has changed. Both accept null.
void jit_forget(Jit *jit, uint32_t index);
void jit_free(Jit *jit);

#endif
