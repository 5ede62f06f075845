// Turns a compilation's diagnostics, symbols or rewrites into rows of text.
#include "report/table.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/vector.h"
#include "report/grammar.h"

typedef struct {
    const char *value;
    const char *english;
} Term;

static const Term error_kinds[] = {
    [CEIBA_LEXICAL] = {"lexical", N_("lexical")},
    [CEIBA_SYNTAX] = {"syntax", N_("syntax")},
    [CEIBA_SEMANTIC] = {"semantic", N_("semantic")},
    [CEIBA_RUNTIME] = {"runtime", N_("run-time")},
};

static const Term severities[] = {
    [CEIBA_ERROR] = {"error", N_("error")},
    [CEIBA_WARNING] = {"warning", N_("warning")},
};

static const Term symbol_kinds[] = {
    [CEIBA_SYMBOL_VARIABLE] = {"variable", N_("Variable")},    [CEIBA_SYMBOL_CONSTANT] = {"constant", N_("Constant")},
    [CEIBA_SYMBOL_PARAMETER] = {"parameter", N_("Parameter")}, [CEIBA_SYMBOL_FUNCTION] = {"function", N_("Function")},
    [CEIBA_SYMBOL_STRUCT] = {"struct", N_("Struct")},          [CEIBA_SYMBOL_FIELD] = {"field", N_("Field")},
};

static const CeibaColumn error_columns[] = {
    {"number", N_("No"), .is_number = true, .on_screen = true},
    {"message", N_("Description"), .on_screen = true},
    {"line", N_("Line"), .is_number = true, .on_screen = true},
    {"column", N_("Column"), .is_number = true, .on_screen = true},
    {"kind", N_("Type"), .on_screen = true},
    {"severity", N_("Severity"), .on_screen = false},
    {"scope", N_("Scope"), .on_screen = true},
};

static const CeibaColumn symbol_columns[] = {
    {"name", N_("ID"), .on_screen = true},
    {"kind", N_("Symbol type"), .on_screen = true},
    {"type", N_("Data type"), .on_screen = true},
    {"scope", N_("Scope"), .on_screen = true},
    {"line", N_("Line"), .is_number = true, .on_screen = true},
    {"column", N_("Column"), .is_number = true, .on_screen = true},
};

static const CeibaColumn rewrite_columns[] = {
    {"pass", N_("Pass"), .is_number = true, .on_screen = true},
    {"rule", N_("Rule"), .is_number = true, .on_screen = true},
    {"original", N_("Original"), .on_screen = true},
    {"optimized", N_("Optimised"), .on_screen = true},
    {"line", N_("Input line"), .is_number = true, .on_screen = true},
};

static const CeibaColumn grammar_columns[] = {
    {"number", N_("No"), .is_number = true, .on_screen = true},
    {"production", N_("Production"), .on_screen = true},
    {"rule", N_("Semantic rule"), .on_screen = true},
    {"line", N_("Line"), .is_number = true, .on_screen = true},
};

static const Cell no_value = {"", NULL};

static Cell text_cell(CeibaTable *table, const char *text) {
    const char *copy = arena_copy(&table->arena, text, strlen(text));
    return (Cell){copy, copy};
}

static Cell number_cell(CeibaTable *table, uint32_t number) {
    const char *digits = arena_format(&table->arena, "%" PRIu32, number);
    return (Cell){digits, digits};
}

static Cell term_cell(const CeibaTable *table, Term term) {
    return (Cell){ceiba_translate(table->locale, term.english), term.value};
}

// What a report is about. `run` may be null.
typedef struct {
    const CeibaCompilation *compilation;
    const CeibaRun *run;
} Subject;

static size_t total_of(Subject subject, CeibaSeverity severity) {
    return ceiba_diagnostic_total(subject.compilation, severity) +
           (subject.run ? ceiba_run_diagnostic_total(subject.run, severity) : 0);
}

static void fill_errors(CeibaTable *table, Subject subject) {
    size_t compiled_count;
    size_t run_count = 0;
    const CeibaDiagnostic *compiled = ceiba_diagnostics(subject.compilation, &compiled_count);
    const CeibaDiagnostic *of_run = subject.run ? ceiba_run_diagnostics(subject.run, &run_count) : compiled;
    table->row_count = compiled_count + run_count;
    table->rows = arena_array(&table->arena, Row, table->row_count);
    for (uint32_t i = 0; i < table->row_count; i++) {
        const CeibaDiagnostic *error = i < compiled_count ? &compiled[i] : &of_run[i - compiled_count];
        table->rows[i] = (Row){
            .cells = {number_cell(table, i + 1), text_cell(table, error->message), number_cell(table, error->line),
                      number_cell(table, error->column), term_cell(table, error_kinds[error->kind]),
                      term_cell(table, severities[error->severity]), text_cell(table, error->scope)},
            .line = error->line,
            .column = error->column,
        };
    }
    size_t total = total_of(subject, CEIBA_ERROR) + total_of(subject, CEIBA_WARNING);
    if (total > table->row_count) {
        const char *format = ceiba_translate(table->locale, N_("Only the first %zu of %zu are listed."));
        table->note = arena_format(&table->arena, format, table->row_count, total);
    }
}

static Row symbol_row(CeibaTable *table, const CeibaSymbol *symbol, const char *value) {
    return (Row){
        .cells = {text_cell(table, symbol->name), term_cell(table, symbol_kinds[symbol->kind]),
                  text_cell(table, symbol->type), text_cell(table, symbol->scope), number_cell(table, symbol->line),
                  number_cell(table, symbol->column), value ? text_cell(table, value) : no_value, no_value},
        .line = symbol->line,
        .column = symbol->column,
    };
}

static void add_column(CeibaTable *table, CeibaColumn column) {
    column.heading = ceiba_translate(table->locale, column.heading);
    table->columns[table->column_count++] = column;
}

static void add_snapshot(CeibaTable *table, const CeibaSymbol *symbols, const CeibaSnapshot *snapshot, size_t number) {
    const char *format = ceiba_translate(table->locale, N_("Snapshot %zu, at line %zu"));
    const char *title = arena_format(&table->arena, format, number, (size_t)snapshot->line);
    for (size_t i = 0; i < snapshot->count; i++) {
        Row row = symbol_row(table, &symbols[snapshot->values[i].symbol], snapshot->values[i].value);
        row.cells[table->column_count - 1] = number_cell(table, (uint32_t)number);
        row.title = title;
        table->rows[table->row_count++] = row;
    }
}

static void fill_symbols(CeibaTable *table, Subject subject) {
    const CeibaRun *run = subject.run && ceiba_run_keeps_values(subject.run) ? subject.run : NULL;
    const CeibaSymbol *symbols = ceiba_symbols(subject.compilation, &table->row_count);
    size_t snapshot_count = 0, room = table->row_count;
    const CeibaSnapshot *snapshots = run ? ceiba_run_snapshots(run, &snapshot_count) : NULL;
    for (size_t i = 0; i < snapshot_count; i++)
        room += snapshots[i].count;
    table->rows = arena_array(&table->arena, Row, room);
    char value[CEIBA_VALUE_BYTES];
    for (size_t i = 0; i < table->row_count; i++)
        table->rows[i] = symbol_row(table, &symbols[i], run && ceiba_run_value(run, i, value) ? value : NULL);
    if (run)
        add_column(table, (CeibaColumn){"value", N_("Value"), .on_screen = true});
    if (snapshot_count > 0)
        add_column(table, (CeibaColumn){"snapshot", N_("Snapshot"), .is_number = true, .on_screen = true});
    for (size_t i = 0; i < snapshot_count; i++)
        add_snapshot(table, symbols, &snapshots[i], i + 1);
    if (run && ceiba_run_snapshot_total(run) > snapshot_count) {
        const char *format = ceiba_translate(table->locale, N_("Only the first %zu of %zu snapshots are listed."));
        table->note = arena_format(&table->arena, format, snapshot_count, ceiba_run_snapshot_total(run));
    }
}

static void fill_rewrites(CeibaTable *table, Subject subject) {
    static const Term removed = {"", N_("(removed)")};
    const CeibaRewrite *rewrites = ceiba_rewrites(subject.compilation, &table->row_count);
    table->rows = arena_array(&table->arena, Row, table->row_count);
    for (size_t i = 0; i < table->row_count; i++) {
        const CeibaRewrite *rewrite = &rewrites[i];
        table->rows[i] = (Row){
            .cells = {number_cell(table, rewrite->pass), number_cell(table, rewrite->rule),
                      text_cell(table, rewrite->original),
                      *rewrite->optimized ? text_cell(table, rewrite->optimized) : term_cell(table, removed),
                      number_cell(table, rewrite->line)},
            .line = rewrite->line,
            .column = rewrite->column,
        };
    }
}

static void fill_grammar(CeibaTable *table, Subject subject) {
    fill_grammar_table(table, subject.compilation);
}

typedef struct {
    const char *title;
    const char *when_empty;
    const CeibaColumn *columns;
    size_t column_count;
    void (*fill)(CeibaTable *table, Subject subject);
} Layout;

static const Layout layouts[] = {
    [CEIBA_REPORT_ERRORS] = {N_("Error report"), N_("There are no errors."), error_columns, COUNT_OF(error_columns),
                             fill_errors},
    [CEIBA_REPORT_SYMBOLS] = {N_("Symbol table"), N_("There are no symbols."), symbol_columns, COUNT_OF(symbol_columns),
                              fill_symbols},
    [CEIBA_REPORT_OPTIMIZATIONS] = {N_("Optimisation report"), N_("No rule applies."), rewrite_columns,
                                    COUNT_OF(rewrite_columns), fill_rewrites},
    [CEIBA_REPORT_GRAMMAR] = {N_("Grammar report"), N_("No production was used."), grammar_columns,
                              COUNT_OF(grammar_columns), fill_grammar},
};

// Returns false when memory runs out.
static bool lay_out(CeibaTable *table, const Layout *layout, Subject subject) {
    jmp_buf on_failure;
    if (setjmp(on_failure))
        return false;
    table->arena.on_failure = &on_failure;
    table->title = ceiba_translate(table->locale, layout->title);
    table->column_count = layout->column_count;
    for (size_t i = 0; i < layout->column_count; i++) {
        table->columns[i] = layout->columns[i];
        table->columns[i].heading = ceiba_translate(table->locale, layout->columns[i].heading);
    }
    layout->fill(table, subject);
    if (table->row_count == 0)
        table->note = ceiba_translate(table->locale, layout->when_empty);
    table->arena.on_failure = NULL;
    return true;
}

static CeibaTable *new_table(Subject subject, CeibaReport report, CeibaLocale locale) {
    CeibaTable *table = calloc(1, sizeof *table);
    if (!table)
        return NULL;
    table->locale = locale;
    if (lay_out(table, &layouts[report], subject))
        return table;
    ceiba_table_free(table);
    return NULL;
}

CeibaTable *ceiba_table_new(const CeibaCompilation *compilation, CeibaReport report, CeibaLocale locale) {
    return new_table((Subject){compilation, NULL}, report, locale);
}

CeibaTable *ceiba_table_of_run(const CeibaRun *run, CeibaReport report, CeibaLocale locale) {
    return new_table((Subject){ceiba_run_compilation(run), run}, report, locale);
}

CeibaTable *ceiba_table_of_columns(const CeibaColumn *columns, size_t count) {
    CeibaTable *table = count <= TABLE_MAX_COLUMNS ? calloc(1, sizeof *table) : NULL;
    if (!table)
        return NULL;
    table->title = "";
    table->column_count = count;
    memcpy(table->columns, columns, count * sizeof *columns);
    return table;
}

static void append_row(CeibaTable *table, const char *const *cells) {
    if (table->row_count == table->row_capacity) {
        size_t capacity = 2 * table->row_count + 16;
        Row *rows = arena_array(&table->arena, Row, capacity);
        for (size_t i = 0; i < table->row_count; i++)
            rows[i] = table->rows[i];
        table->rows = rows;
        table->row_capacity = capacity;
    }
    Row row = {0};
    for (size_t i = 0; i < table->column_count; i++)
        row.cells[i] = cells[i] ? text_cell(table, cells[i]) : no_value;
    table->rows[table->row_count++] = row;
}

bool ceiba_table_add_row(CeibaTable *table, const char *const *cells) {
    jmp_buf on_failure;
    if (setjmp(on_failure))
        return false;
    table->arena.on_failure = &on_failure;
    append_row(table, cells);
    table->arena.on_failure = NULL;
    return true;
}

void ceiba_table_free(CeibaTable *table) {
    if (!table)
        return;
    arena_free(&table->arena);
    arena_free(&table->scratch);
    free(table);
}

const char *ceiba_table_refusal(const CeibaTable *table) {
    return table->refusal;
}

const CeibaColumn *ceiba_table_columns(const CeibaTable *table, size_t *count) {
    *count = table->column_count;
    return table->columns;
}

size_t ceiba_table_row_count(const CeibaTable *table) {
    return table->row_count;
}

const char *ceiba_table_cell(const CeibaTable *table, size_t row, size_t column) {
    return table->rows[row].cells[column].text;
}

void ceiba_table_place(const CeibaTable *table, size_t row, uint32_t *line, uint32_t *column) {
    *line = table->rows[row].line;
    *column = table->rows[row].column;
}
