// Opens any file under the working folder from a few letters of its path.
#ifndef CEIBA_IDE_BROWSING_FINDER_H
#define CEIBA_IDE_BROWSING_FINDER_H

#include "ide/state.h"

void finder_open(Ide *ide);

#endif
