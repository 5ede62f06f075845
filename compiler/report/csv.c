// A table as comma-separated values, quoted as RFC 4180 says, under a row of headings.
#include <ctype.h>
#include <string.h>

#include "report/writer.h"

static Escapes escapes = {['"'] = "\"\""};

// A spreadsheet would run such a cell; after an apostrophe it is text.
static bool looks_like_formula(const char *text) {
    text += strspn(text, " ");
    bool is_negative_number =
        text[0] == '-' && isdigit((unsigned char)text[1]) && !text[1 + strspn(text + 1, "0123456789.")];
    return *text && strchr("=+-@", *text) && !is_negative_number;
}

static void write_field(Writer *writer, size_t column, const char *text) {
    // Spanish spreadsheets split at semicolons.
    const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
    writer_add(writer, column > 0 ? "," : "");
    writer_add(writer, quote);
    writer_add(writer, looks_like_formula(text) ? "'" : "");
    writer_add_escaped(writer, text, escapes);
    writer_add(writer, quote);
}

void write_csv_table(Writer *writer, const CeibaTable *table) {
    for (size_t column = 0; column < table->column_count; column++)
        write_field(writer, column, table->columns[column].heading);
    writer_add(writer, "\n");
    for (size_t row = 0; row < table->row_count; row++) {
        for (size_t column = 0; column < table->column_count; column++)
            write_field(writer, column, ceiba_table_cell(table, row, column));
        writer_add(writer, "\n");
    }
}
