// Keeps this IDE's recovery file in step with its unsaved text. The file exists only while there is some.
#ifndef CEIBA_IDE_SAFETY_KEEPING_H
#define CEIBA_IDE_SAFETY_KEEPING_H

#include "ide/state.h"

// The steps of a Feature.
void keeping_after_event(Ide *ide);
int keeping_patience(const Ide *ide);
void keeping_tick(Ide *ide);
void keeping_finish(Ide *ide);

// Returns false when the file could not be written. The user is told the first time.
bool keeping_write_now(Ide *ide);

#endif
