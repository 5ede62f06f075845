// ceiba build FILE
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "cli/commands.h"
#include "cli/diagnostics.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "files/output.h"
#include "files/save.h"

// The caller frees the path, which is null when memory runs out.
static char *choose_destination(const Request *request) {
    if (request->given[FLAG_OUTPUT])
        return strdup(request->given[FLAG_OUTPUT]);
    if (is_standard_stream(request->files[0]) || request->chosen[FLAG_EMIT] == CEIBA_EMIT_IR)
        return strdup("-");
    return output_path_beside(request->files[0], request->chosen[FLAG_EMIT] == CEIBA_EMIT_C3D ? ".c" : ".s");
}

static bool may_overwrite(const Request *request, const char *path) {
    const char *source = request->files[0];
    OutputPlace place = output_inspect(path, is_standard_stream(source) ? "/dev/stdin" : source);
    if (place == OUTPUT_IS_SOURCE)
        return complain(request->locale, N_("'%s' is the source itself; choose another file with -o"), path);
    if (place == OUTPUT_FOREIGN && !request->given[FLAG_FORCE])
        return complain(request->locale, N_("'%s' was not written by Ceiba; add --force to overwrite it"), path);
    return true;
}

// A device or a pipe, such as /dev/null, is written to rather than replaced.
static bool is_stream(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && (S_ISCHR(status.st_mode) || S_ISFIFO(status.st_mode));
}

static bool write_stream(const char *path, const char *text, size_t size, FileFailure *failure) {
    FILE *stream = fopen(path, "wb");
    bool written = stream && fwrite(text, 1, size, stream) == size;
    if (stream && fclose(stream) != 0)
        written = false;
    *failure = file_failure_from_errno(errno);
    return written;
}

static bool write_output(const Request *request, const char *path, const char *text, size_t size) {
    FileFailure failure;
    if (!may_overwrite(request, path))
        return false;
    if ((is_stream(path) ? write_stream : write_file_atomically)(path, text, size, &failure))
        return true;
    return complain(request->locale, N_("cannot write '%s': %s"), path, file_failure_reason(failure, request->locale));
}

static Status deliver(const Request *request, const CeibaCompilation *compilation, const char *path) {
    Status status = compilation_status(compilation);
    size_t size;
    const char *text = ceiba_output(compilation, &size);
    if (!text) {
        remark(request->locale, N_("nothing was written, because of the errors"));
        return STATUS_PROGRAM_ERRORS;
    }
    if (!is_standard_stream(path))
        return write_output(request, path, text, size) ? status : STATUS_TROUBLE;
    fwrite(text, 1, size, stdout);
    return finish_printing(request->locale, status);
}

Status run_build(const Request *request) {
    const char *source = request->files[0];
    const CeibaLanguage *language = input_language(request, source);
    if (language && !ceiba_language_is_source(language)) {
        complain(request->locale, N_("'%s' is assembly already; use 'ceiba run' or 'ceiba check'"), input_name(source));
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
