// ceiba report errors|symbols FILE
#include <errno.h>

#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/input.h"
#include "cli/messages.h"

static bool write_to_stream(void *stream, const char *bytes, size_t size) {
    return fwrite(bytes, 1, size, stream) == size;
}

static Status print_table(const Request *request, const CeibaCompilation *compilation) {
    CeibaTable *table = ceiba_table_new(compilation, (CeibaReport)request->topic, request->locale);
    if (!table) {
        complain(request->locale, N_("cannot make the report: %s"), error_reason(request->locale, ENOMEM));
        return STATUS_TROUBLE;
    }
    ceiba_table_write(table, (CeibaFormat)request->chosen[FLAG_FORMAT], (CeibaSink){write_to_stream, stdout});
    Status status = finish_printing(request->locale, compilation_status(compilation));
    ceiba_table_free(table);
    return status;
}

Status run_report(const Request *request) {
    const char *path = request->files[0];
    CeibaCompilation *compilation = compile_input(request, path, CEIBA_EMIT_NOTHING);
    if (!compilation)
        return STATUS_TROUBLE;
    Status status = print_table(request, compilation);
    if (request->topic == CEIBA_REPORT_ERRORS)
        print_unlisted_count(compilation, request->locale);
    else
        print_diagnostics(compilation, input_name(path), request->locale);
    ceiba_compilation_free(compilation);
    return status;
}
