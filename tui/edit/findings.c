#include "edit/findings.h"

#include <stdlib.h>
#include <string.h>

void findings_clear(Findings *findings) {
    for (size_t row = 0; row < findings->count; row++)
        free(findings->rows[row].message);
    free(findings->rows);
    ceiba_table_free(findings->table);
    memset(findings, 0, sizeof *findings);
}

static TextPosition place_of_row(const CeibaTable *table, size_t row, Buffer *buffer) {
    uint32_t line, column;
    ceiba_table_place(table, row, &line, &column);
    if (line == 0 || column == 0 || line > buffer_line_count(buffer))
        return buffer_end(buffer);
    return (TextPosition){line - 1, buffer_column(buffer, line - 1, BY_CHARACTER, column - 1).byte};
}

static void add_messages(Findings *findings, const CeibaCompilation *compilation) {
    size_t count;
    const CeibaDiagnostic *diagnostics = ceiba_diagnostics(compilation, &count);
    for (size_t row = 0; row < count && row < findings->count; row++) {
        findings->rows[row].severity = diagnostics[row].severity;
        findings->rows[row].message = strdup(diagnostics[row].message);
    }
}

bool findings_collect(Findings *findings, const CeibaCompilation *compilation, CeibaReport report, CeibaLocale locale,
                      Buffer *buffer) {
    findings_clear(findings);
    CeibaTable *table = ceiba_table_new(compilation, report, locale);
    size_t count = table ? ceiba_table_row_count(table) : 0;
    Finding *rows = table ? calloc(count + 1, sizeof *rows) : NULL;
    if (!rows) {
        ceiba_table_free(table);
        return false;
    }
    *findings = (Findings){table, rows, count};
    for (size_t row = 0; row < count; row++)
        rows[row].place = place_of_row(table, row, buffer);
    if (report == CEIBA_REPORT_ERRORS)
        add_messages(findings, compilation);
    return true;
}

static size_t first_row_from_line(const Findings *findings, size_t line) {
    size_t low = 0, high = findings->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (findings->rows[middle].place.line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void findings_follow(Findings *findings, const TextChange *change) {
    bool moves_later_lines = change->old_end.line != change->new_end.line;
    for (size_t row = first_row_from_line(findings, change->start.line); row < findings->count; row++) {
        TextPosition *place = &findings->rows[row].place;
        if (!moves_later_lines && place->line > change->old_end.line)
            return;
        *place = position_after_change(*place, change);
    }
}

const Finding *findings_worst_on_line(const Findings *findings, size_t line) {
    const Finding *warning = NULL;
    for (size_t row = first_row_from_line(findings, line); row < findings->count; row++) {
        const Finding *finding = &findings->rows[row];
        if (finding->place.line != line)
            break;
        if (finding->severity == CEIBA_ERROR)
            return finding;
        if (!warning)
            warning = finding;
    }
    return warning;
}
