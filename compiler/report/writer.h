// What the writers of tables share: output that remembers a failure, and users' text made harmless. Nothing allocates.
#ifndef CEIBA_REPORT_WRITER_H
#define CEIBA_REPORT_WRITER_H

#include "report/table.h"

typedef struct {
    CeibaSink sink;
    bool failed; // once set, nothing more reaches the sink
} Writer;

// How a format spells the ASCII characters that mean something to it. Null keeps the character.
typedef const char *const Escapes[128];

void writer_add(Writer *writer, const char *text);

// Adds users' text as ceiba_next_glyph shows it. `escapes` may be null.
void writer_add_escaped(Writer *writer, const char *text, Escapes escapes);

extern Escapes html_escapes;

void write_json_string(Writer *writer, const char *text);

// A page, up to and with its heading.
void write_html_opening(Writer *writer, CeibaLocale locale, const char *title);

void write_text_table(Writer *writer, const CeibaTable *table);
void write_csv_table(Writer *writer, const CeibaTable *table);
void write_json_table(Writer *writer, const CeibaTable *table);
void write_html_table(Writer *writer, const CeibaTable *table);

#endif
