// The three rows that frame the panes: the tabs of the files, the tabs of the panel, and the status line.
#ifndef CEIBA_IDE_BARS_H
#define CEIBA_IDE_BARS_H

#include "ide/state.h"

void bars_draw_files(const Ide *ide, Strip strip);
void bars_draw_panel(const Ide *ide, Strip strip);
void bars_draw_status(const Ide *ide, Strip strip);

#endif
