// A table as an array of objects, one a line.
#include "report/writer.h"

static Escapes escapes = {['"'] = "\\\"", ['\\'] = "\\\\"};

void write_json_string(Writer *writer, const char *text) {
    writer_add(writer, "\"");
    writer_add_escaped(writer, text, escapes);
    writer_add(writer, "\"");
}

static void write_object(Writer *writer, const CeibaTable *table, const Row *row) {
    for (size_t i = 0; i < table->column_count; i++) {
        writer_add(writer, i == 0 ? "{" : ", ");
        write_json_string(writer, table->columns[i].key);
        writer_add(writer, ": ");
        if (!row->cells[i].value)
            writer_add(writer, "null");
        else if (table->columns[i].is_number)
            writer_add(writer, row->cells[i].value);
        else
            write_json_string(writer, row->cells[i].value);
    }
    writer_add(writer, "}");
}

void write_json_table(Writer *writer, const CeibaTable *table) {
    writer_add(writer, "[");
    for (size_t row = 0; row < table->row_count; row++) {
        writer_add(writer, row == 0 ? "\n  " : ",\n  ");
        write_object(writer, table, &table->rows[row]);
    }
    writer_add(writer, table->row_count > 0 ? "\n]\n" : "]\n");
}
