// The commands that search and save what the console holds.
#ifndef CEIBA_IDE_SCROLLBACK_H
#define CEIBA_IDE_SCROLLBACK_H

#include "ide/state.h"

void scrollback_find(Ide *ide);
void scrollback_find_next(Ide *ide);
void scrollback_save(Ide *ide);

// Whether the keys go to the console; and whether, besides, it has a search to go on with.
bool scrollback_has_focus(const Ide *ide);
bool scrollback_is_searched(const Ide *ide);

#endif
