// The commands that take a variable or an address: to watch it, and to show it in the memory pane.
#ifndef CEIBA_IDE_DEBUGGING_WATCHES_H
#define CEIBA_IDE_DEBUGGING_WATCHES_H

#include "ide/state.h"

// Watching what is already watched ends that watch.
void watches_ask(Ide *ide);
void watches_remove_all(Ide *ide);
void watches_ask_for_address(Ide *ide);

// Says which watch stopped the program.
void watches_announce(Ide *ide);
void watches_forget(Ide *ide);

#endif
