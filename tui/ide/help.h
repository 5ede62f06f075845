// The dialog that lists the command table. It holds no memory.
#ifndef CEIBA_IDE_HELP_H
#define CEIBA_IDE_HELP_H

#include "panes/scroll.h"

typedef struct {
    Pane pane;
    Scroll scroll;
} Help;

void help_open(Help *help);

#endif
