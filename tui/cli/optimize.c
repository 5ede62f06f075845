// ceiba optimize FILE
#include "cli/commands.h"
#include "cli/delivery.h"
#include "cli/input.h"

Status run_optimize(const Request *request) {
    Status status;
    CeibaCompilation *compilation = optimize_input(request, request->files[0], &status);
    if (!compilation)
        return status;
    Status delivery = deliver(request, compilation, request->given[FLAG_OUTPUT] ? request->given[FLAG_OUTPUT] : "-");
    ceiba_compilation_free(compilation);
    return delivery > status ? delivery : status;
}
