#include "report/writer.h"

#include <stdlib.h>
#include <string.h>

static void writer_add_bytes(Writer *writer, const char *bytes, size_t size) {
    if (size > 0 && !writer->failed)
        writer->failed = !writer->sink.write(writer->sink.context, bytes, size);
}

void writer_add(Writer *writer, const char *text) {
    writer_add_bytes(writer, text, strlen(text));
}

void writer_add_escaped(Writer *writer, const char *text, Escapes escapes) {
    const char *end = text + strlen(text);
    const char *unwritten = text;
    while (text < end) {
        CeibaGlyph glyph = ceiba_next_glyph(text, (size_t)(end - text));
        const char *spelling = glyph.stand_in;
        if (!spelling && escapes && glyph.size == 1)
            spelling = escapes[glyph.code_point];
        if (spelling) {
            writer_add_bytes(writer, unwritten, (size_t)(text - unwritten));
            writer_add(writer, spelling);
            unwritten = text + glyph.size;
        }
        text += glyph.size;
    }
    writer_add_bytes(writer, unwritten, (size_t)(end - unwritten));
}

bool ceiba_table_write(const CeibaTable *table, CeibaFormat format, CeibaSink sink) {
    static void (*const formats[])(Writer *, const CeibaTable *) = {
        [CEIBA_FORMAT_TEXT] = write_text_table,
        [CEIBA_FORMAT_CSV] = write_csv_table,
        [CEIBA_FORMAT_JSON] = write_json_table,
        [CEIBA_FORMAT_HTML] = write_html_table,
    };
    Writer writer = {.sink = sink};
    formats[format](&writer, table);
    return !writer.failed;
}

bool ceiba_table_write_rows(const CeibaTable *table, const size_t *rows, size_t count, CeibaFormat format,
                            CeibaSink sink) {
    CeibaTable part = *table;
    part.row_count = count;
    part.rows = calloc(count + 1, sizeof *part.rows);
    if (!part.rows)
        return false;
    for (size_t i = 0; i < count; i++)
        part.rows[i] = table->rows[rows[i]];
    bool is_written = ceiba_table_write(&part, format, sink);
    free(part.rows);
    return is_written;
}
