// The pane that shows a stopped program's memory, as words and as characters. It borrows the debugger.
#ifndef CEIBA_PANES_MEMORY_H
#define CEIBA_PANES_MEMORY_H

#include "panes/pane.h"

typedef struct {
    Pane pane;
    const CeibaDebugger *debugger; // null while there is nothing to show
    uint32_t top, selected;        // addresses of words
    uint32_t page_bytes;           // when it was last drawn
} MemoryPane;

// Empties it.
void memory_pane_init(MemoryPane *memory);
void memory_pane_go(MemoryPane *memory, uint32_t address);

#endif
