// The inside of a CeibaTable, for the writers. A table owns an arena that holds all its text.
#ifndef CEIBA_REPORT_TABLE_H
#define CEIBA_REPORT_TABLE_H

#include "base/arena.h"
#include "ceiba.h"

enum { TABLE_MAX_COLUMNS = 8 };

typedef struct {
    const char *text;  // for people, translated
    const char *value; // for programs, the same in every locale
} Cell;

typedef struct {
    Cell cells[TABLE_MAX_COLUMNS];
    uint32_t line, column;
} Row;

struct CeibaTable {
    Arena arena;
    CeibaLocale locale;
    const char *title;
    const char *note; // says that there are no rows, or that some are left out; else null
    CeibaColumn columns[TABLE_MAX_COLUMNS];
    size_t column_count;
    Row *rows;
    size_t row_count;
};

#endif
