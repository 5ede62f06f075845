// The dialog with two pages: the command table, and the reference for the current file's language. It holds no memory.
#ifndef CEIBA_IDE_HELP_H
#define CEIBA_IDE_HELP_H

#include "ide/feature.h"
#include "panes/scroll.h"

typedef struct {
    Pane pane;
    const Ide *ide;
    bool shows_reference;
    Scroll scroll;
    Area tabs[2]; // where they were last drawn
} Help;

void help_toggle(Ide *ide);
void help_open_reference(Ide *ide);

#endif
