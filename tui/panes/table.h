// The pane that shows a report as a table, one row of which can be chosen. Typing filters the rows, and the
// arrows to the sides sort them. It borrows the findings, and owns its other memory until it is closed.
#ifndef CEIBA_PANES_TABLE_H
#define CEIBA_PANES_TABLE_H

#include "edit/findings.h"
#include "panes/field.h"
#include "panes/rows.h"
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
    const char *when_empty;    // in English
    const char *when_unfilled; // in English; null for the advice to compile
    TableColumns columns;      // each as wide as its widest cell
    Field filter;
    Sorting sorting;
    Rows shown;
    size_t selected; // among the shown rows
    Scroll scroll;
    Area headings, body; // where they were last drawn
} Table;

// The table starts as all zeros. Call it again whenever the findings are collected anew: the sorting stays, and the
// filter goes, so that it hides no new error.
void table_show(Table *table, const Findings *findings, const char *when_empty);

void table_close(Table *table);

// After rows have been added to the findings. The selection stays.
void table_refresh(Table *table);

void table_clear_filter(Table *table);

// Null when no row is shown.
const Finding *table_selected(const Table *table);

// Whether every cell is whole in a pane of this width.
bool table_fits(const Table *table, int width);

#endif
