// The places that the last jumps to a definition or a use came from.
#ifndef CEIBA_IDE_LIVE_ORIGINS_H
#define CEIBA_IDE_LIVE_ORIGINS_H

#include "ide/state.h"

// Moves the cursor of the current tab, and remembers where it was.
void origins_jump(Ide *ide, TextPosition place);
void origins_go_back(Ide *ide);
void origins_forget(Ide *ide, const Document *document);

#endif
