// ceiba report errors|symbols|optimizations FILE
#include <errno.h>

#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/execution.h"
#include "cli/input.h"
#include "cli/messages.h"

static bool write_to_stream(void *stream, const char *bytes, size_t size) {
    return fwrite(bytes, 1, size, stream) == size;
}

static Status print_table(const Execution *execution, Status status) {
    const Request *request = execution->request;
    CeibaReport report = (CeibaReport)request->topic;
    CeibaTable *table = execution->run ? ceiba_table_of_run(execution->run, report, request->locale)
                                       : ceiba_table_new(execution->compilation, report, request->locale);
    if (!table) {
        complain(request->locale, N_("cannot make the report: %s"), error_reason(request->locale, ENOMEM));
        return STATUS_TROUBLE;
    }
    ceiba_table_write(table, (CeibaFormat)request->chosen[FLAG_FORMAT], (CeibaSink){write_to_stream, stdout});
    status = finish_printing(request->locale, status);
    ceiba_table_free(table);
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

Status run_report(const Request *request) {
    FlagId out_of_place = request->topic == CEIBA_REPORT_OPTIMIZATIONS ? FLAG_RUN : FLAG_PASSES;
    if (request->given[out_of_place]) {
        complain(request->locale, N_("'%s' does not go with this report"), flags[out_of_place].name);
        return STATUS_TROUBLE;
    }
    if (request->topic == CEIBA_REPORT_OPTIMIZATIONS)
        return report_optimizations(request);
    bool runs = request->given[FLAG_RUN] != NULL;
    CeibaCompilation *compilation =
        compile_input(request, request->files[0], runs ? CEIBA_EMIT_PROGRAM : CEIBA_EMIT_NOTHING);
    if (!compilation)
        return STATUS_TROUBLE;
    Execution execution = {.request = request, .compilation = compilation};
    Status status = runs ? execution_status(&execution, execute(&execution)) : compilation_status(compilation);
    status = print_table(&execution, status);
    if (request->topic == CEIBA_REPORT_ERRORS)
        print_unlisted_count(compilation, request->locale);
    else
        print_errors(&execution);
    if (execution.run)
        ceiba_run_free(execution.run);
    ceiba_compilation_free(compilation);
    return status;
}
