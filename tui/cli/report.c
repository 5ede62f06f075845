// ceiba report errors|symbols|optimizations|grammar|ast FILE
#include <errno.h>

#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/execution.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "files/picture.h"

static Status print_table(const Execution *execution, Status status) {
    const Request *request = execution->request;
    CeibaReport report = (CeibaReport)request->topic;
    CeibaTable *table = execution->run ? ceiba_table_of_run(execution->run, report, request->locale)
                                       : ceiba_table_new(execution->compilation, report, request->locale);
    if (!table) {
        complain(request->locale, N_("cannot make the report: %s"), error_reason(request->locale, ENOMEM));
        return STATUS_TROUBLE;
    }
    if (ceiba_table_refusal(table)) {
        complain(request->locale, "%s", ceiba_translate(request->locale, ceiba_table_refusal(table)));
        ceiba_table_free(table);
        return STATUS_TROUBLE;
    }
    ceiba_table_write(table, (CeibaFormat)request->chosen[FLAG_FORMAT], (CeibaSink){write_to_stream, stdout});
    status = finish_printing(request->locale, status);
    ceiba_table_free(table);
    return status;
}

static Status print_tree(const Execution *execution, Status status) {
    const Request *request = execution->request;
    CeibaTree *tree = ceiba_tree_new(execution->compilation, request->locale);
    if (!tree) {
        complain(request->locale, N_("cannot make the report: %s"), error_reason(request->locale, ENOMEM));
        return STATUS_TROUBLE;
    }
    const char *problem;
    picture_write_tree(tree, (CeibaFormat)request->chosen[FLAG_FORMAT], (CeibaSink){write_to_stream, stdout}, &problem);
    status = finish_printing(request->locale, status);
    if (problem)
        remark(request->locale, N_("%s, so the output is DOT."), ceiba_translate(request->locale, problem));
    ceiba_tree_free(tree);
    return status;
}

// For a report that does not list them itself.
static void print_errors(const Execution *execution) {
    const Request *request = execution->request;
    const char *name = input_name(request->files[0]);
    print_diagnostics(execution->compilation, name, request->locale);
    size_t count = 0;
    const CeibaDiagnostic *errors = execution->run ? ceiba_run_diagnostics(execution->run, &count) : NULL;
    for (size_t i = 0; i < count; i++)
        print_diagnostic(execution->compilation, &errors[i], name, request->locale);
    size_t snapshots = execution->run ? ceiba_run_snapshot_total(execution->run) : 0;
    if (snapshots > CEIBA_MAX_SNAPSHOTS)
        remark(request->locale, N_("only the first %d of %zu snapshots are listed"), CEIBA_MAX_SNAPSHOTS, snapshots);
}

static Status report_optimizations(const Request *request) {
    Status status;
    CeibaCompilation *compilation = optimize_input(request, request->files[0], &status);
    if (compilation)
        status = print_table(&(Execution){.request = request, .compilation = compilation}, status);
    ceiba_compilation_free(compilation);
    return status;
}

// The flag or the format that the report does not take, or null.
static const char *misfit(const Request *request, bool is_of_syntax) {
    bool is_of_optimizer = request->topic == CEIBA_REPORT_OPTIMIZATIONS;
    if (request->given[FLAG_RUN] && (is_of_optimizer || is_of_syntax))
        return flags[FLAG_RUN].name;
    if (request->given[FLAG_PASSES] && !is_of_optimizer)
        return flags[FLAG_PASSES].name;
    int format = request->chosen[FLAG_FORMAT];
    bool fits = request->topic == TOPIC_TREE ? format != CEIBA_FORMAT_CSV : format < CEIBA_FORMAT_DOT;
    return fits ? NULL : request->given[FLAG_FORMAT];
}

static bool is_sensible(const Request *request) {
    bool is_of_syntax = request->topic == TOPIC_TREE || request->topic == CEIBA_REPORT_GRAMMAR;
    const CeibaLanguage *language = input_language(request, request->files[0]);
    if (misfit(request, is_of_syntax))
        return complain(request->locale, N_("'%s' does not go with this report"), misfit(request, is_of_syntax));
    if (is_of_syntax && language && !ceiba_language_is_source(language))
        return complain(request->locale, N_("this report takes a source, not %s"), ceiba_language_title(language));
    return true;
}

Status run_report(const Request *request) {
    if (!is_sensible(request))
        return STATUS_TROUBLE;
    if (request->topic == CEIBA_REPORT_OPTIMIZATIONS)
        return report_optimizations(request);
    bool runs = request->given[FLAG_RUN] != NULL;
    CeibaCompilation *compilation =
        compile_input(request, request->files[0], runs ? CEIBA_EMIT_PROGRAM : CEIBA_EMIT_NOTHING);
    if (!compilation)
        return STATUS_TROUBLE;
    Execution execution = {.request = request, .compilation = compilation};
    Status status = runs ? execution_status(&execution, execute(&execution)) : compilation_status(compilation);
    status = (request->topic == TOPIC_TREE ? print_tree : print_table)(&execution, status);
    if (request->topic == CEIBA_REPORT_ERRORS)
        print_unlisted_count(compilation, request->locale);
    else
        print_errors(&execution);
    if (execution.run)
        ceiba_run_free(execution.run);
    ceiba_compilation_free(compilation);
    return status;
}
