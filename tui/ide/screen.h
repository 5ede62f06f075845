// Shares the terminal out among the panes, at any size, and draws a whole frame.
#ifndef CEIBA_IDE_SCREEN_H
#define CEIBA_IDE_SCREEN_H

#include "ide/state.h"

void screen_draw(Ide *ide);

#endif
