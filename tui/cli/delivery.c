#include "cli/delivery.h"

#include <errno.h>
#include <sys/stat.h>

#include "cli/input.h"
#include "cli/messages.h"
#include "files/output.h"
#include "files/save.h"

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

Status deliver(const Request *request, const CeibaCompilation *compilation, const char *path) {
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
