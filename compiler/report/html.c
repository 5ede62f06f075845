// A table as one web page that needs no other file.
#include "report/writer.h"

Escapes html_escapes = {['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;"};

static const char *const language_tags[] = {[CEIBA_ENGLISH] = "en", [CEIBA_SPANISH] = "es"};

static const char head[] = "<head>\n"
                           "<meta charset=\"utf-8\">\n"
                           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                           "<style>\n"
                           ":root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif; }\n"
                           "body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }\n"
                           "table { width: 100%; border-collapse: collapse; }\n"
                           "th, td { padding: 0.4rem 0.8rem; text-align: left; vertical-align: top; }\n"
                           "th { position: sticky; top: 0; background: #24613f; color: white; white-space: nowrap; }\n"
                           "tbody tr:nth-child(even) { background: #8882; }\n"
                           ".number { text-align: right; font-variant-numeric: tabular-nums; }\n"
                           "</style>\n";

static void write_element(Writer *writer, const char *opening, const char *text, const char *closing) {
    writer_add(writer, opening);
    writer_add_escaped(writer, text, html_escapes);
    writer_add(writer, closing);
}

static void write_headings(Writer *writer, const CeibaTable *table) {
    writer_add(writer, "<thead>\n<tr>");
    for (size_t i = 0; i < table->column_count; i++) {
        const CeibaColumn *column = &table->columns[i];
        write_element(writer, column->is_number ? "<th class=\"number\">" : "<th>", column->heading, "</th>");
    }
    writer_add(writer, "</tr>\n</thead>\n");
}

static void write_row(Writer *writer, const CeibaTable *table, const Row *row) {
    writer_add(writer, "<tr>");
    for (size_t i = 0; i < table->column_count; i++)
        write_element(writer, table->columns[i].is_number ? "<td class=\"number\">" : "<td>", row->cells[i].text,
                      "</td>");
    writer_add(writer, "</tr>\n");
}

void write_html_opening(Writer *writer, CeibaLocale locale, const char *title) {
    write_element(writer, "<!DOCTYPE html>\n<html lang=\"", language_tags[locale], "\">\n");
    writer_add(writer, head);
    write_element(writer, "<title>", title, "</title>\n</head>\n");
    write_element(writer, "<body>\n<h1>", title, "</h1>\n");
}

void write_html_table(Writer *writer, const CeibaTable *table) {
    write_html_opening(writer, table->locale, table->title);
    writer_add(writer, "<table>\n");
    write_headings(writer, table);
    writer_add(writer, "<tbody>\n");
    for (size_t row = 0; row < table->row_count; row++) {
        if (starts_further_table(table, row)) {
            write_element(writer, "</tbody>\n</table>\n<h2>", title_at(table, row), "</h2>\n<table>\n");
            write_headings(writer, table);
            writer_add(writer, "<tbody>\n");
        }
        write_row(writer, table, &table->rows[row]);
    }
    writer_add(writer, "</tbody>\n</table>\n");
    if (table->note)
        write_element(writer, "<p>", table->note, "</p>\n");
    writer_add(writer, "</body>\n</html>\n");
}
