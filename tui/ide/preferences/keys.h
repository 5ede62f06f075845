// The [keys] section of the settings.
#ifndef CEIBA_IDE_PREFERENCES_KEYS_H
#define CEIBA_IDE_PREFERENCES_KEYS_H

#include "ide/state.h"

// Gives every command its own keys again.
void keys_reset(Ide *ide);

// An IniHandler, whose context is the Ide.
void keys_bind(void *context, const IniEntry *entry);

// Every command and its keys, as comments. The caller frees them; null when memory runs out.
char *keys_describe(const Ide *ide);

#endif
