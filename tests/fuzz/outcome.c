#include "outcome.h"

#include <stdio.h>
#include <string.h>

enum { MAX_STEPS = 30000, MEMORY_BYTES = 256 << 10 };

static bool discard(void *context, const char *bytes, size_t size) {
    (void)context;
    require(bytes || size == 0);
    return true;
}

const CeibaSink discarding_sink = {discard, NULL};

static void check_diagnostic(const CeibaDiagnostic *diagnostic) {
    bool is_internal = strstr(diagnostic->message, "internal error of Ceiba") == diagnostic->message;
    if (is_internal)
        (void)fprintf(stderr, "%s\n", diagnostic->message);
    require(!is_internal);
    require(diagnostic->line >= 1 && diagnostic->column >= 1 && diagnostic->length >= 1);
    require(*diagnostic->message && is_utf8(diagnostic->message, strlen(diagnostic->message)));
    require(is_utf8(diagnostic->scope, strlen(diagnostic->scope)));
}

CeibaCompilation *compile_input(Input input, CeibaOptions options) {
    options.language = input.language;
    options.verify = true;
    CeibaCompilation *compilation = ceiba_compile(&options, input.bytes, input.size);
    require(compilation);
    size_t count, size;
    const CeibaDiagnostic *diagnostics = ceiba_diagnostics(compilation, &count);
    for (size_t i = 0; i < count; i++) {
        check_diagnostic(&diagnostics[i]);
        require(i == 0 || diagnostics[i - 1].line <= diagnostics[i].line);
        ceiba_source_line(compilation, diagnostics[i].line, &size);
        require(diagnostics[i].column <= size + 1);
    }
    return compilation;
}

static bool keep_printed(void *context, const char *bytes, size_t size) {
    Outcome *outcome = context;
    if (size > OUTCOME_BYTES - outcome->size)
        return false;
    memcpy(outcome->printed + outcome->size, bytes, size);
    outcome->size += size;
    return true;
}

Outcome run_input(Input input, CeibaOptions options, CeibaJit jit) {
    Outcome outcome = {0};
    options.emit = CEIBA_EMIT_PROGRAM;
    CeibaCompilation *compilation = compile_input(input, options);
    if (ceiba_can_run(compilation)) {
        CeibaRun *run = ceiba_run_new(compilation, &(CeibaRunOptions){.output = {keep_printed, &outcome},
                                                                      .max_steps = MAX_STEPS,
                                                                      .memory_bytes = MEMORY_BYTES,
                                                                      .checks_calls = options.warn_of_ripes,
                                                                      .jit = jit});
        require(run);
        ceiba_run_end_input(run);
        CeibaRunState state = CEIBA_RUN_READY;
        while (state == CEIBA_RUN_READY)
            state = ceiba_run_continue(run, MAX_STEPS);
        outcome.has_finished = state == CEIBA_RUN_EXITED;
        if (options.keeping == CEIBA_KEEP_ALL_VALUES || options.keeping == CEIBA_KEEP_CHEAP_VALUES)
            write_table(ceiba_table_of_run(run, CEIBA_REPORT_SYMBOLS, options.locale));
        ceiba_run_free(run);
    } else {
        require(ceiba_diagnostic_total(compilation, CEIBA_ERROR) > 0);
    }
    ceiba_compilation_free(compilation);
    return outcome;
}

void require_agreement(const Outcome *first, const Outcome *second) {
    if (!first->has_finished || !second->has_finished)
        return;
    bool do_agree = first->size == second->size && memcmp(first->printed, second->printed, first->size) == 0;
    if (!do_agree)
        (void)fprintf(stderr, "One printed:\n%.*s\nThe other:\n%.*s\n", (int)first->size, first->printed,
                      (int)second->size, second->printed);
    require(do_agree);
}

void write_table(CeibaTable *table) {
    require(table);
    for (CeibaFormat format = CEIBA_FORMAT_TEXT; format <= CEIBA_FORMAT_HTML; format++)
        require(ceiba_table_write(table, format, discarding_sink));
    ceiba_table_free(table);
}
