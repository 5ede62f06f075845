// A table as aligned columns, for a terminal.
#include <string.h>

#include "report/writer.h"

// A wider cell pushes its own row out of line, rather than padding every other row to match.
enum { MAX_ALIGNED_WIDTH = 120, GAP = 2 };

static size_t width_of(const char *text) {
    size_t width = 0;
    for (const char *end = text + strlen(text); text < end;) {
        CeibaGlyph glyph = ceiba_next_glyph(text, (size_t)(end - text));
        width += glyph.width;
        text += glyph.size;
    }
    return width;
}

static size_t column_width(const CeibaTable *table, size_t column) {
    size_t widest = width_of(table->columns[column].heading);
    for (size_t row = 0; row < table->row_count; row++) {
        size_t width = width_of(ceiba_table_cell(table, row, column));
        if (width > widest && width <= MAX_ALIGNED_WIDTH)
            widest = width;
    }
    return widest;
}

static void write_row(Writer *writer, const CeibaTable *table, const size_t *widths, const Cell *cells) {
    size_t spaces = 0; // held back, so that no line ends in them
    for (size_t i = 0; i < table->column_count; i++) {
        size_t width = width_of(cells[i].text);
        size_t padding = width < widths[i] ? widths[i] - width : 0;
        bool to_the_right = table->columns[i].is_number;
        for (spaces += to_the_right ? padding : 0; spaces > 0 && width > 0; spaces--)
            writer_add(writer, " ");
        writer_add_escaped(writer, cells[i].text, NULL);
        spaces += GAP + (to_the_right ? 0 : padding);
    }
    writer_add(writer, "\n");
}

void write_text_table(Writer *writer, const CeibaTable *table) {
    size_t widths[TABLE_MAX_COLUMNS];
    Cell headings[TABLE_MAX_COLUMNS];
    for (size_t i = 0; i < table->column_count; i++) {
        widths[i] = column_width(table, i);
        headings[i].text = table->columns[i].heading;
    }
    write_row(writer, table, widths, headings);
    for (size_t row = 0; row < table->row_count; row++) {
        if (starts_further_table(table, row)) {
            writer_add(writer, "\n");
            writer_add(writer, title_at(table, row));
            writer_add(writer, "\n");
            write_row(writer, table, widths, headings);
        }
        write_row(writer, table, widths, table->rows[row].cells);
    }
}
