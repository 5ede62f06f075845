// The inside of a CeibaTable, for the writers. A table owns an arena that holds all its text.
#ifndef CEIBA_REPORT_TABLE_H
#define CEIBA_REPORT_TABLE_H

#include "base/arena.h"
#include "ceiba.h"

enum { TABLE_MAX_COLUMNS = 8 };

typedef struct {
    const char *text;  // for people, translated
    const char *value; // for programs, the same in every locale; null when there is none
} Cell;

typedef struct {
    Cell cells[TABLE_MAX_COLUMNS];
    uint32_t line, column;
    const char *title; // of the further table that it belongs to, shared by its rows; else null
} Row;

struct CeibaTable {
    Arena arena;
    Arena scratch; // only while it is being filled
    CeibaLocale locale;
    const char *title;
    const char *note;    // says that there are no rows, or that some are left out; else null
    const char *refusal; // see ceiba_table_refusal
    CeibaColumn columns[TABLE_MAX_COLUMNS];
    size_t column_count;
    Row *rows;
    size_t row_count;
    size_t row_capacity; // only of a table that the host fills
};

static inline bool starts_further_table(const CeibaTable *table, size_t row) {
    return table->rows[row].title != (row > 0 ? table->rows[row - 1].title : NULL);
}

// The title of the table that a row is in.
static inline const char *title_at(const CeibaTable *table, size_t row) {
    return table->rows[row].title ? table->rows[row].title : table->title;
}

#endif
