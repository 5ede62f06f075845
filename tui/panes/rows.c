#include "panes/rows.h"

#include <string.h>

#include "common/array.h"
#include "text/loose.h"

static bool row_has_word(const CeibaTable *report, size_t row, const char *word, size_t size) {
    size_t count;
    const CeibaColumn *columns = ceiba_table_columns(report, &count);
    for (size_t column = 0; column < count; column++)
        if (columns[column].on_screen && loose_contains(ceiba_table_cell(report, row, column), word, size))
            return true;
    return false;
}

static bool row_passes(const CeibaTable *report, size_t row, const char *filter) {
    while (*(filter += strspn(filter, " "))) {
        size_t size = strcspn(filter, " ");
        if (!row_has_word(report, row, filter, size))
            return false;
        filter += size;
    }
    return true;
}

typedef struct {
    const CeibaTable *report;
    Sorting sorting;
} Comparison;

static int compare_rows(const void *a, const void *b, void *context) {
    const Comparison *by = context;
    size_t first = *(const size_t *)a, second = *(const size_t *)b;
    int order = loose_compare(ceiba_table_cell(by->report, first, by->sorting.column),
                              ceiba_table_cell(by->report, second, by->sorting.column));
    if (order == 0)
        return (first > second) - (first < second);
    return by->sorting.is_descending ? -order : order;
}

void rows_arrange(Rows *rows, const CeibaTable *report, const char *filter, Sorting sorting) {
    rows->count = 0;
    size_t total = report ? ceiba_table_row_count(report) : 0;
    size_t *items = grow_array(rows->items, &rows->capacity, total, sizeof *items);
    if (!items)
        return;
    rows->items = items;
    for (size_t row = 0; row < total; row++)
        if (row_passes(report, row, filter))
            items[rows->count++] = row;
    if (sorting.is_sorted)
        qsort_r(items, rows->count, sizeof *items, compare_rows, &(Comparison){report, sorting});
}

void rows_clear(Rows *rows) {
    free(rows->items);
    *rows = (Rows){0};
}
