// What the IDE offers when no file is open: the recent files, and the examples that are built into the binary.
#ifndef CEIBA_IDE_BROWSING_START_H
#define CEIBA_IDE_BROWSING_START_H

#include "ide/state.h"

// Adds the document's file, if it has one, to the recent ones.
void start_note_file(Ide *ide, const Document *document);

// Notes the current file, and shows the start screen for as long as there is none.
void start_update(Ide *ide);

// Opens the row that was chosen on the start screen.
void start_open_chosen(Ide *ide);

void start_pick_recent(Ide *ide);
void start_pick_example(Ide *ide);

#endif
