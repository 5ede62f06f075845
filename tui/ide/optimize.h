// The command that runs the peephole optimiser, fills its table and opens the result beside the original.
#ifndef CEIBA_IDE_OPTIMIZE_H
#define CEIBA_IDE_OPTIMIZE_H

#include "ide/state.h"

// A source is first compiled to three-address C, which is opened.
void optimize_current(Ide *ide);

#endif
