// Offers back the text that an earlier IDE left unsaved, one recovery file at a time, the newest first.
#ifndef CEIBA_IDE_SAFETY_RECOVERY_H
#define CEIBA_IDE_SAFETY_RECOVERY_H

#include "ide/state.h"

void recovery_offer_at_start(Ide *ide);

// Also offers those that the user declined.
void recovery_offer_all(Ide *ide);

#endif
