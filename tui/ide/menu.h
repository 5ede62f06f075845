// The menu bar, and the dialog that drops from it. It holds no memory.
#ifndef CEIBA_IDE_MENU_H
#define CEIBA_IDE_MENU_H

#include "ide/feature.h"
#include "panes/scroll.h"

typedef struct {
    Pane pane;
    Ide *ide;
    MenuId id;
    size_t selected;
    bool is_dismissed; // by a click elsewhere
    Scroll scroll;
    Area list; // where it was last drawn
} Menu;

bool menu_is_open(const Ide *ide);
void menu_toggle(Ide *ide);

// Returns the rest of the strip.
Strip menu_draw_bar(const Ide *ide, Strip strip);

// Returns false when no title is at that column.
bool menu_press_bar(Ide *ide, int column);

#endif
