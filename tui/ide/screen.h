// Draws a whole frame.
#ifndef CEIBA_IDE_SCREEN_H
#define CEIBA_IDE_SCREEN_H

#include "ide/state.h"

Layout screen_layout(const Ide *ide);
void screen_draw(Ide *ide);

#endif
