// A dialog that shows all of a table's selected row, however long its cells are. It borrows the table.
#ifndef CEIBA_PANES_RECORD_H
#define CEIBA_PANES_RECORD_H

#include "panes/table.h"

typedef struct {
    Pane pane;
    const Table *table;
    Scroll scroll;
    size_t line_count; // when it was last drawn
} Record;

void record_open(Record *record, const Table *table);

#endif
