#include "edit/findings.h"

#include <stdlib.h>
#include <string.h>

void findings_clear(Findings *findings) {
    for (size_t row = 0; row < findings->count; row++)
        free(findings->rows[row].message);
    free(findings->rows);
    free(findings->by_place);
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

static Finding *in_order(const Findings *findings, size_t index) {
    return &findings->rows[findings->by_place[index]];
}

// Takes the table, which has the present rows and perhaps more, and makes room for those. It may be null.
static bool take_table(Findings *findings, CeibaTable *table) {
    size_t room = table ? ceiba_table_row_count(table) + 1 : 0;
    Finding *rows = table ? reallocarray(findings->rows, room, sizeof *rows) : NULL;
    if (rows)
        findings->rows = rows;
    size_t *by_place = rows ? reallocarray(findings->by_place, room, sizeof *by_place) : NULL;
    if (!by_place) {
        ceiba_table_free(table);
        return false;
    }
    findings->by_place = by_place;
    ceiba_table_free(findings->table);
    findings->table = table;
    return true;
}

static size_t size_of_characters(Buffer *buffer, TextPosition place, size_t count) {
    size_t first = buffer_column(buffer, place.line, BY_BYTE, place.byte).character;
    size_t end = buffer_column(buffer, place.line, BY_CHARACTER, first + count).byte;
    return end > place.byte ? end - place.byte : 1;
}

// `diagnostic` is null in the other reports. The rows are left to be sorted.
static void add_row(Findings *findings, Buffer *buffer, TextPosition place, const CeibaDiagnostic *diagnostic) {
    size_t row = findings->count++;
    findings->rows[row] = (Finding){.place = place};
    if (diagnostic)
        findings->rows[row] = (Finding){place, diagnostic->severity, strdup(diagnostic->message),
                                        size_of_characters(buffer, place, diagnostic->length)};
    findings->by_place[row] = row;
}

static int compare_places(const void *a, const void *b, void *context) {
    const Finding *rows = context;
    size_t one = *(const size_t *)a, other = *(const size_t *)b;
    int order = position_compare(rows[one].place, rows[other].place);
    return order ? order : (one > other) - (one < other);
}

static void sort_by_place(Findings *findings) {
    qsort_r(findings->by_place, findings->count, sizeof *findings->by_place, compare_places, findings->rows);
}

bool findings_collect(Findings *findings, const CeibaCompilation *compilation, CeibaReport report, CeibaLocale locale,
                      Buffer *buffer) {
    findings_clear(findings);
    if (!take_table(findings, ceiba_table_new(compilation, report, locale)))
        return false;
    size_t count = 0;
    const CeibaDiagnostic *diagnostics = report == CEIBA_REPORT_ERRORS ? ceiba_diagnostics(compilation, &count) : NULL;
    for (size_t row = 0; row < ceiba_table_row_count(findings->table); row++)
        add_row(findings, buffer, place_of_row(findings->table, row, buffer), row < count ? &diagnostics[row] : NULL);
    sort_by_place(findings);
    return true;
}

static TextPosition place_after_edits(const CeibaCompilation *compilation, uint32_t number, uint32_t character,
                                      const Trail *edits) {
    if (number == 0)
        return buffer_end(edits->buffer);
    size_t size;
    const char *line = ceiba_source_line(compilation, number, &size);
    Column column = unicode_seek(line, size, (Column){0}, BY_CHARACTER, character ? character - 1 : 0);
    return trail_follow(edits, (TextPosition){number - 1, column.byte});
}

bool findings_add_run(Findings *findings, const CeibaCompilation *compilation, const CeibaRun *run, CeibaLocale locale,
                      const Trail *edits) {
    if (!take_table(findings, ceiba_table_of_run(run, CEIBA_REPORT_ERRORS, locale)))
        return false;
    size_t raised, rows = ceiba_table_row_count(findings->table);
    const CeibaDiagnostic *errors = ceiba_run_diagnostics(run, &raised);
    while (findings->count < rows) {
        const CeibaDiagnostic *error = &errors[raised - (rows - findings->count)];
        add_row(findings, edits->buffer, place_after_edits(compilation, error->line, error->column, edits), error);
        // A new check would drop this row before it has been read.
        findings->is_stale = false;
    }
    sort_by_place(findings);
    return true;
}

bool findings_add_values(Findings *findings, const CeibaRun *run, CeibaLocale locale, const Trail *edits) {
    if (!take_table(findings, ceiba_table_of_run(run, CEIBA_REPORT_SYMBOLS, locale)))
        return false;
    while (findings->count < ceiba_table_row_count(findings->table)) {
        uint32_t line, column;
        ceiba_table_place(findings->table, findings->count, &line, &column);
        add_row(findings, edits->buffer, place_after_edits(ceiba_run_compilation(run), line, column, edits), NULL);
    }
    sort_by_place(findings);
    return true;
}

size_t findings_first_from_line(const Findings *findings, size_t line) {
    size_t low = 0, high = findings->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (in_order(findings, middle)->place.line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void findings_follow(Findings *findings, const TextChange *change) {
    findings->is_stale = true;
    bool moves_later_lines = change->old_end.line != change->new_end.line;
    for (size_t row = findings_first_from_line(findings, change->start.line); row < findings->count; row++) {
        TextPosition *place = &in_order(findings, row)->place;
        if (!moves_later_lines && place->line > change->old_end.line)
            return;
        *place = position_after_change(*place, change);
    }
}

const Finding *findings_worst_on_line(const Findings *findings, size_t line) {
    const Finding *warning = NULL;
    for (size_t row = findings_first_from_line(findings, line); row < findings->count; row++) {
        const Finding *finding = in_order(findings, row);
        if (finding->place.line != line)
            break;
        if (finding->severity == CEIBA_ERROR)
            return finding;
        if (!warning)
            warning = finding;
    }
    return warning;
}
