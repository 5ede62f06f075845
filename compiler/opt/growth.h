// Copying code buys speed with the time of the compiler. A module has one allowance for all of it, which a program of
// a few thousand lines does not use up.
#ifndef CEIBA_OPT_GROWTH_H
#define CEIBA_OPT_GROWTH_H

#include "ir/ir.h"

enum { MAX_GROWTH = 12000 }; // in instructions

static inline bool can_grow(const IrModule *module) {
    return module->growth < MAX_GROWTH;
}

#endif
