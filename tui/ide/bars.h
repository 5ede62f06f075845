// The rows that frame the panes: the menu bar, the tabs of the files, the title of each half of a split, the tabs of
// the panel, and the status line. What can be clicked is given to the mouse as a target.
#ifndef CEIBA_IDE_BARS_H
#define CEIBA_IDE_BARS_H

#include "ide/state.h"

void bars_draw_menu(Ide *ide, Strip strip);
void bars_draw_files(Ide *ide, Strip strip);
void bars_draw_title(const Ide *ide, Strip strip, const Tab *tab);
void bars_draw_panel(Ide *ide, Strip strip);
void bars_draw_status(Ide *ide, Strip strip);

#endif
