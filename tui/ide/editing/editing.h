// The commands that change text, search it and move through it. Editing owns the clipboard and the searcher.
#ifndef CEIBA_IDE_EDITING_H
#define CEIBA_IDE_EDITING_H

#include "ide/editing/clipboard.h"
#include "panes/searcher.h"

typedef struct {
    Clipboard clipboard;
    Searcher searcher;
} Editing;

extern const Feature editing_feature;

// For a command whose key came with Shift: a motion in the editor then selects. Returns false for any other.
bool editing_select(Ide *ide, const Command *command);

#endif
