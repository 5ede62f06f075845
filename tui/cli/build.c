// ceiba build FILE
#include <errno.h>
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/delivery.h"
#include "cli/diagnostics.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "files/output.h"

// The caller frees the path, which is null when memory runs out.
static char *choose_destination(const Request *request) {
    if (request->given[FLAG_OUTPUT])
        return strdup(request->given[FLAG_OUTPUT]);
    if (is_standard_stream(request->files[0]) || request->chosen[FLAG_EMIT] == CEIBA_EMIT_IR)
        return strdup("-");
    return output_path_beside(request->files[0], request->chosen[FLAG_EMIT] == CEIBA_EMIT_C3D ? ".c" : ".s");
}

Status run_build(const Request *request) {
    const char *source = request->files[0];
    const CeibaLanguage *language = input_language(request, source);
    if (request->given[FLAG_CELLS] && request->chosen[FLAG_EMIT] != CEIBA_EMIT_C3D) {
        complain(request->locale, N_("'%s' needs '--emit c3d'"), flags[FLAG_CELLS].name);
        return STATUS_TROUBLE;
    }
    if (language && !ceiba_language_is_source(language)) {
        complain(request->locale,
                 language == ceiba_three_address_language()
                     ? N_("'%s' is three-address C already; use 'ceiba run', 'ceiba check' or 'ceiba optimize'")
                     : N_("'%s' is assembly already; use 'ceiba run' or 'ceiba check'"),
                 input_name(source));
        return STATUS_TROUBLE;
    }
    CeibaCompilation *compilation = compile_input(request, source, (CeibaEmit)request->chosen[FLAG_EMIT]);
    if (!compilation)
        return STATUS_TROUBLE;
    print_diagnostics(compilation, input_name(source), request->locale);
    char *path = choose_destination(request);
    Status status = STATUS_TROUBLE;
    if (path)
        status = deliver(request, compilation, path);
    else
        complain(request->locale, "%s", error_reason(request->locale, ENOMEM));
    free(path);
    ceiba_compilation_free(compilation);
    return status;
}
