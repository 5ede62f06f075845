// The portable way to run decoded instructions.
#ifndef CEIBA_MACHINE_INTERPRETER_H
#define CEIBA_MACHINE_INTERPRETER_H

#include "machine/machine.h"

// Runs until it stops, or up to the first jump by which it has run at least `steps` instructions.
Stop interpret(Machine *machine, uint64_t steps);

#endif
