// The commands that run the current tab as it is on the screen, and what the IDE shows of a run.
#ifndef CEIBA_IDE_RUN_H
#define CEIBA_IDE_RUN_H

#include "ide/state.h"

void run_start(Ide *ide);
void run_end_input(Ide *ide);

// A debugged program that is moving is only paused.
void run_stop(Ide *ide);

// Compiles the current tab and gives it to the runner. When it returns false, the user has been told why.
bool run_open(Ide *ide, CeibaSink output, bool is_for_debugging);

bool run_is_alive(const Ide *ide);
bool run_takes_input(const Ide *ide);

// Runs a slice, if one is due, and shows what came of it.
void run_advance(Ide *ide);

// A word or two in English on what the program is doing, or null when none runs.
const char *run_activity(const Ide *ide);

#endif
