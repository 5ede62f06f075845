// The pane that shows the machine's registers in a grid, with those that the last move changed marked.
#ifndef CEIBA_PANES_REGISTERS_H
#define CEIBA_PANES_REGISTERS_H

#include "panes/scroll.h"

typedef struct {
    Pane pane;
    bool is_filled;
    CeibaRegisters now, before;
    bool is_decimal;
    Scroll scroll;
    size_t row_count; // when it was last drawn
} RegistersPane;

// Empties it.
void registers_pane_init(RegistersPane *registers);
void registers_pane_show(RegistersPane *registers, CeibaRegisters now);

#endif
