// Finds any command by a few letters of its title.
#ifndef CEIBA_IDE_PALETTE_H
#define CEIBA_IDE_PALETTE_H

#include "ide/feature.h"

void palette_open(Ide *ide);

#endif
