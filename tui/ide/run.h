// The commands that run the current tab as it is on the screen, and what the IDE shows of a run.
#ifndef CEIBA_IDE_RUN_H
#define CEIBA_IDE_RUN_H

#include "ide/state.h"

void run_start(Ide *ide);
void run_stop(Ide *ide);
void run_end_input(Ide *ide);

bool run_is_alive(const Ide *ide);
bool run_takes_input(const Ide *ide);

// Runs a slice, if one is due, and shows what came of it.
void run_advance(Ide *ide);

// A word or two in English on what the program is doing, or null when none runs.
const char *run_activity(const Ide *ide);

#endif
