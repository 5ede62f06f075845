// Which rows of a report are shown, and in what order. The list owns its memory; all zeros is an empty one.
#ifndef CEIBA_PANES_ROWS_H
#define CEIBA_PANES_ROWS_H

#include "ceiba.h"

// All zeros is the report's own order.
typedef struct {
    bool is_sorted, is_descending;
    size_t column;
} Sorting;

typedef struct {
    size_t *items; // indexes among the report's rows
    size_t count, capacity;
} Rows;

// Keeps the rows that have each word of the filter in a cell on the screen. Rows that tie stay in the report's order.
// `report` may be null. The list is left empty when memory runs out.
void rows_arrange(Rows *rows, const CeibaTable *report, const char *filter, Sorting sorting);
void rows_clear(Rows *rows);

#endif
