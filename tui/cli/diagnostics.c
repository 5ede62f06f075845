#include "cli/diagnostics.h"

#include <inttypes.h>

#include "cli/messages.h"

// A line longer than the window is cut to the characters around the fault.
enum { WINDOW = 100, WINDOW_LEAD = 40, TAB_WIDTH = 4 };
#define ELLIPSIS "..."

// A character of the source. Diagnostics come in order, so moving one cursor along keeps the cost of many errors on
// one huge line in step with its length.
typedef struct {
    const char *text;
    size_t size, offset;
    uint32_t line, column;
} Cursor;

static CeibaGlyph glyph_at(const Cursor *cursor) {
    return ceiba_next_glyph(cursor->text + cursor->offset, cursor->size - cursor->offset);
}

static void advance_to(Cursor *cursor, uint32_t column) {
    for (; cursor->column < column && cursor->offset < cursor->size; cursor->column++)
        cursor->offset += glyph_at(cursor).size;
}

static bool fits_window(Cursor cursor) {
    advance_to(&cursor, WINDOW + 1);
    return cursor.column <= WINDOW + 1 && cursor.offset == cursor.size;
}

static void move_to_window(Cursor *cursor, const CeibaCompilation *compilation, const CeibaDiagnostic *diagnostic) {
    uint32_t first = diagnostic->column > WINDOW_LEAD ? diagnostic->column - WINDOW_LEAD : 1;
    if (cursor->line != diagnostic->line) {
        *cursor = (Cursor){.line = diagnostic->line, .column = 1};
        cursor->text = ceiba_source_line(compilation, diagnostic->line, &cursor->size);
    }
    if (cursor->column > 1 || !fits_window(*cursor))
        advance_to(cursor, first);
}

// Prints the character at the cursor, `cell` cells into the excerpt, and returns its width.
static int print_character(const Cursor *cursor, int cell) {
    CeibaGlyph glyph = glyph_at(cursor);
    if (glyph.code_point == '\t')
        return fprintf(stderr, "%*s", TAB_WIDTH - cell % TAB_WIDTH, "");
    if (glyph.stand_in)
        fputs(glyph.stand_in, stderr);
    else
        fwrite(cursor->text + cursor->offset, 1, glyph.size, stderr);
    return glyph.width;
}

static void print_excerpt(Cursor cursor, const CeibaDiagnostic *diagnostic) {
    int gutter = fprintf(stderr, "%5" PRIu32, diagnostic->line);
    fputs(" | ", stderr);
    int cell = cursor.column > 1 ? fprintf(stderr, ELLIPSIS) : 0;
    int fault_start = cell;
    int fault_end = cell;
    for (int shown = 0; shown < WINDOW && cursor.offset < cursor.size; shown++) {
        cell += print_character(&cursor, cell);
        if (cursor.column < diagnostic->column)
            fault_start = cell;
        if (cursor.column < diagnostic->column + diagnostic->length)
            fault_end = cell;
        advance_to(&cursor, cursor.column + 1);
    }
    fprintf(stderr, "%s\n%*s | %*s", cursor.offset < cursor.size ? ELLIPSIS : "", gutter, "", fault_start, "");
    set_colour(COLOUR_GREEN);
    fputc('^', stderr);
    for (int i = fault_start + 1; i < fault_end; i++)
        fputc('~', stderr);
    set_colour(COLOUR_PLAIN);
    fputc('\n', stderr);
}

static void print_heading(const CeibaDiagnostic *diagnostic, const char *file_name, CeibaLocale locale) {
    bool is_error = diagnostic->severity == CEIBA_ERROR;
    set_colour(COLOUR_BOLD);
    print_harmlessly(file_name);
    if (diagnostic->line > 0)
        fprintf(stderr, ":%" PRIu32 ":%" PRIu32, diagnostic->line, diagnostic->column);
    fputs(": ", stderr);
    set_colour(is_error ? COLOUR_RED : COLOUR_MAGENTA);
    fprintf(stderr, "%s: ", ceiba_translate(locale, is_error ? N_("error") : N_("warning")));
    set_colour(COLOUR_PLAIN);
    print_harmlessly(diagnostic->message);
    fputc('\n', stderr);
}

static void print_with_cursor(Cursor *cursor, const CeibaCompilation *compilation, const CeibaDiagnostic *diagnostic,
                              const char *file_name, CeibaLocale locale) {
    print_heading(diagnostic, file_name, locale);
    if (diagnostic->line == 0)
        return;
    move_to_window(cursor, compilation, diagnostic);
    print_excerpt(*cursor, diagnostic);
}

void print_diagnostic(const CeibaCompilation *compilation, const CeibaDiagnostic *diagnostic, const char *file_name,
                      CeibaLocale locale) {
    print_with_cursor(&(Cursor){0}, compilation, diagnostic, file_name, locale);
}

void print_diagnostics(const CeibaCompilation *compilation, const char *file_name, CeibaLocale locale) {
    size_t count;
    const CeibaDiagnostic *diagnostics = ceiba_diagnostics(compilation, &count);
    Cursor cursor = {0};
    for (size_t i = 0; i < count; i++)
        print_with_cursor(&cursor, compilation, &diagnostics[i], file_name, locale);
    print_unlisted_count(compilation, locale);
}

void print_unlisted_count(const CeibaCompilation *compilation, CeibaLocale locale) {
    size_t listed;
    ceiba_diagnostics(compilation, &listed);
    size_t total =
        ceiba_diagnostic_total(compilation, CEIBA_ERROR) + ceiba_diagnostic_total(compilation, CEIBA_WARNING);
    if (total > listed)
        remark(locale, N_("only the first %zu messages are listed; not shown: %zu"), listed, total - listed);
}
