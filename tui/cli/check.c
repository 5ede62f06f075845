// ceiba check FILE...
#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/input.h"

static Status check_file(const Request *request, const char *path) {
    CeibaCompilation *compilation = compile_input(request, path, CEIBA_EMIT_NOTHING);
    if (!compilation)
        return STATUS_TROUBLE;
    print_diagnostics(compilation, input_name(path), request->locale);
    Status status = compilation_status(compilation);
    ceiba_compilation_free(compilation);
    return status;
}

Status run_check(const Request *request) {
    Status worst = STATUS_FINE;
    for (int i = 0; i < request->file_count; i++) {
        Status status = check_file(request, request->files[i]);
        if (status > worst)
            worst = status;
    }
    return worst;
}
