// The commands that go somewhere: to a tab, a pane or a line.
#ifndef CEIBA_IDE_NAVIGATE_H
#define CEIBA_IDE_NAVIGATE_H

#include "ide/state.h"

// Both count from 0.
typedef struct {
    size_t line, character;
} Place;

// Reads "LINE" or "LINE:COLUMN", which count from 1.
bool place_parse(const char *text, Place *place);

void navigate_previous_tab(Ide *ide);
void navigate_next_tab(Ide *ide);
void navigate_next_pane(Ide *ide);
void navigate_back(Ide *ide);
void navigate_redraw(Ide *ide);
void navigate_go_to_line(Ide *ide);

// Goes to the place of the selected row, in the table that has the focus.
void navigate_to_finding(Ide *ide);

#endif
