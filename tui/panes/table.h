// The pane that shows a report as a table, one row of which can be chosen. It borrows the findings.
#ifndef CEIBA_PANES_TABLE_H
#define CEIBA_PANES_TABLE_H

#include "edit/findings.h"
#include "panes/scroll.h"

enum { TABLE_MAX_COLUMNS = 8 };

typedef struct {
    size_t index; // among the report's columns
    const CeibaColumn *column;
    int width;
} TableColumn;

typedef struct {
    TableColumn items[TABLE_MAX_COLUMNS];
    int count;
} TableColumns;

typedef struct {
    Pane pane;
    const Findings *findings;
    const char *when_empty; // in English
    TableColumns columns;   // each as wide as its widest cell
    size_t selected;
    Scroll scroll;
} Table;

// Call it again whenever the findings are collected anew.
void table_show(Table *table, const Findings *findings, const char *when_empty);

// After rows have been added to the findings. The selection stays.
void table_refresh(Table *table);

// Null when there are no rows.
const Finding *table_selected(const Table *table);

// Whether every cell is whole in a pane of this width.
bool table_fits(const Table *table, int width);

#endif
