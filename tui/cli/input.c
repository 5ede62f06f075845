#include "cli/input.h"

#include <errno.h>
#include <stdlib.h>

#include "cli/diagnostics.h"
#include "cli/messages.h"
#include "files/failure.h"

const char *input_name(const char *path) {
    return is_standard_stream(path) ? "<stdin>" : path;
}

// Reads at most one byte past the limit, so an endless stream ends too. Returns an errno value, or 0.
static int read_bytes(const char *path, char *bytes, size_t *size) {
    FILE *file = is_standard_stream(path) ? stdin : fopen(path, "rb");
    if (!file)
        return errno;
    *size = fread(bytes, 1, CEIBA_MAX_SOURCE_BYTES + 1, file);
    int error_number = ferror(file) ? errno : 0;
    if (file != stdin)
        fclose(file);
    return error_number;
}

static bool read_input(CeibaLocale locale, const char *path, char *bytes, size_t *size) {
    int error_number = bytes ? read_bytes(path, bytes, size) : ENOMEM;
    if (error_number == 0 && *size <= CEIBA_MAX_SOURCE_BYTES)
        return true;
    FileFailure failure = error_number ? file_failure_from_errno(error_number) : (FileFailure){FILE_TOO_LARGE, 0};
    return complain(locale, N_("cannot read '%s': %s"), input_name(path), file_failure_reason(failure, locale));
}

char *read_whole_input(CeibaLocale locale, const char *path, size_t *size) {
    // Pages that a short file leaves untouched cost nothing.
    char *bytes = malloc(CEIBA_MAX_SOURCE_BYTES + 1);
    if (read_input(locale, path, bytes, size))
        return bytes;
    free(bytes);
    return NULL;
}

static bool is_switched_on(const char *variable) {
    const char *value = getenv(variable);
    return value && strcmp(value, "1") == 0;
}

const CeibaLanguage *input_language(const Request *request, const char *path) {
    if (request_language(request))
        return request_language(request);
    return is_standard_stream(path) ? ceiba_language_at(0) : ceiba_language_for_path(path);
}

// Software floats give the bits that float instructions give, far more slowly. Only a count can tell them apart.
static CeibaMarch march_for(const Request *request, CeibaEmit emit) {
    bool counts = request->given[FLAG_STATS] || request->given[FLAG_MAX_STEPS];
    if (emit == CEIBA_EMIT_PROGRAM && !request->given[FLAG_MARCH] && !counts)
        return CEIBA_RV32IMFD;
    return (CeibaMarch)request->chosen[FLAG_MARCH];
}

CeibaOptions input_options(const Request *request, const char *path, CeibaEmit emit) {
    bool wants_values = request->given[FLAG_RUN] && request->topic == CEIBA_REPORT_SYMBOLS;
    return (CeibaOptions){
        .language = input_language(request, path),
        .file_name = basename(input_name(path)),
        .locale = request->locale,
        .emit = emit,
        .march = march_for(request, emit),
        .optimization = (CeibaOptimization)request->chosen[FLAG_OPTIMIZATION],
        .cells = (CeibaCells)request->chosen[FLAG_CELLS],
        .passes = request->amount[FLAG_PASSES] < UINT32_MAX ? (uint32_t)request->amount[FLAG_PASSES] : UINT32_MAX,
        .keeping = wants_values ? CEIBA_KEEP_ALL_VALUES : CEIBA_KEEP_NO_VALUES,
        .strict = request->given[FLAG_STRICT] != NULL,
        .warn_of_ripes = request->given[FLAG_RIPES] != NULL,
        .verify = is_switched_on("CEIBA_VERIFY"),
        .collect_always = is_switched_on("CEIBA_COLLECT_ALWAYS"),
        .slice_finely = is_switched_on("CEIBA_SLICE_FINELY"),
    };
}

static CeibaCompilation *compile_bytes(const Request *request, const char *path, CeibaOptions options,
                                       const char *bytes, size_t size) {
    if (!options.language) {
        Choices languages = flag_choices(FLAG_LANGUAGE);
        complain(request->locale, N_("the extension of '%s' names no language; add --language %s"), path,
                 choices_list(&languages, "", "|").text);
        return NULL;
    }
    CeibaCompilation *compilation = ceiba_compile(&options, bytes, size);
    if (!compilation)
        complain(request->locale, N_("cannot compile '%s': %s"), input_name(path),
                 error_reason(request->locale, ENOMEM));
    return compilation;
}

static CeibaCompilation *compile_file(const Request *request, const char *path, CeibaOptions options) {
    size_t size = 0;
    char *bytes = read_whole_input(request->locale, path, &size);
    CeibaCompilation *compilation = bytes ? compile_bytes(request, path, options, bytes, size) : NULL;
    free(bytes);
    return compilation;
}

CeibaCompilation *compile_input(const Request *request, const char *path, CeibaEmit emit) {
    return compile_file(request, path, input_options(request, path, emit));
}

// Prints its diagnostics, and keeps it only if it has output.
static CeibaCompilation *with_output(const Request *request, const char *path, CeibaCompilation *compilation,
                                     Status *status) {
    if (!compilation) {
        *status = STATUS_TROUBLE;
        return NULL;
    }
    print_diagnostics(compilation, input_name(path), request->locale);
    if (compilation_status(compilation) != STATUS_FINE)
        *status = STATUS_PROGRAM_ERRORS;
    size_t size;
    if (ceiba_output(compilation, &size))
        return compilation;
    remark(request->locale, N_("nothing was optimised, because of the errors"));
    ceiba_compilation_free(compilation);
    return NULL;
}

CeibaCompilation *optimize_input(const Request *request, const char *path, Status *status) {
    const CeibaLanguage *three_address = ceiba_three_address_language();
    CeibaOptions options = input_options(request, path, CEIBA_EMIT_PEEPHOLE);
    const CeibaLanguage *language =
        is_standard_stream(path) && !request_language(request) ? three_address : options.language;
    options.language = three_address;
    // The heading is what lets a later run overwrite the file, so printed text needs none.
    if (!request->given[FLAG_OUTPUT] || is_standard_stream(request->given[FLAG_OUTPUT]))
        options.file_name = NULL;
    *status = STATUS_FINE;
    if (language == three_address)
        return with_output(request, path, compile_file(request, path, options), status);
    if (language && !ceiba_language_is_source(language)) {
        complain(request->locale, N_("'%s' is assembly; the optimiser takes three-address C or a source"),
                 input_name(path));
        *status = STATUS_TROUBLE;
        return NULL;
    }
    CeibaCompilation *built = with_output(request, path, compile_input(request, path, CEIBA_EMIT_C3D), status);
    if (!built)
        return NULL;
    size_t size;
    const char *text = ceiba_output(built, &size);
    CeibaCompilation *optimized = compile_bytes(request, path, options, text, size);
    ceiba_compilation_free(built);
    return with_output(request, path, optimized, status);
}

Status compilation_status(const CeibaCompilation *compilation) {
    return ceiba_diagnostic_total(compilation, CEIBA_ERROR) > 0 ? STATUS_PROGRAM_ERRORS : STATUS_FINE;
}
