// The command that saves and compiles the current tab, writes its assembly and fills the panel.
#ifndef CEIBA_IDE_BUILD_H
#define CEIBA_IDE_BUILD_H

#include "ide/state.h"

void build_compile(Ide *ide);

// Frees the compilation whose output was never written, if there is one.
void build_discard(Ide *ide);

#endif
