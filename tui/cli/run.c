// ceiba run FILE
#include <inttypes.h>

#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/execution.h"
#include "cli/input.h"
#include "cli/messages.h"

// Assembly exits with its own code, which may be any.
static Status exit_status(const Execution *execution, Status outcome) {
    const Request *request = execution->request;
    int code = outcome == STATUS_FINE ? ceiba_run_exit_code(execution->run) : 0;
    if (outcome == STATUS_FINE && !ceiba_language_is_source(input_language(request, request->files[0])))
        return (Status)code;
    return code != 0 ? STATUS_PROGRAM_ERRORS : execution_status(execution, outcome);
}

Status run_program(const Request *request) {
    const char *path = request->files[0];
    CeibaCompilation *compilation = compile_input(request, path, CEIBA_EMIT_PROGRAM);
    if (!compilation)
        return STATUS_TROUBLE;
    print_diagnostics(compilation, input_name(path), request->locale);

    Printer printer = printer_new();
    Execution execution = {.request = request, .compilation = compilation, .printer = &printer};
    Status status = exit_status(&execution, execute(&execution));
    if (execution.run) {
        // Scripts read this line, so it is the same in every locale.
        if (request->given[FLAG_STATS])
            fprintf(stderr, "instructions: %" PRIu64 "\n", ceiba_run_instructions(execution.run));
        ceiba_run_free(execution.run);
    }
    ceiba_compilation_free(compilation);
    return status;
}
