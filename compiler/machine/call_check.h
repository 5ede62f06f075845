// Checks that each function of a user's assembly gives back sp and the saved registers as it found them.
// It lives in its run's arena.
#ifndef CEIBA_MACHINE_CALL_CHECK_H
#define CEIBA_MACHINE_CALL_CHECK_H

#include "machine/machine.h"

typedef struct CallCheck CallCheck;

// Sets a TRAP_CALL_CHECK on each call and each return.
void call_check_start(CeibaRun *run);

// Takes the call or the return that the machine is about to run. Each must be given once, so not in a replay.
void call_check_observe(CeibaRun *run);

#endif
