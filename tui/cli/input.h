// Reads and compiles a file that the command line names. The caller frees the compilation.
#ifndef CEIBA_CLI_INPUT_H
#define CEIBA_CLI_INPUT_H

#include "cli/request.h"

// The name that messages give a path.
const char *input_name(const char *path);

// Null when neither --language nor the extension names one.
const CeibaLanguage *input_language(const Request *request, const char *path);

// The bytes of a file or a stream, which the caller frees. When it cannot, it says why and returns null.
char *read_whole_input(CeibaLocale locale, const char *path, size_t *size);

CeibaOptions input_options(const Request *request, const char *path, CeibaEmit emit);

// When it cannot, it says why and returns null.
CeibaCompilation *compile_input(const Request *request, const char *path, CeibaEmit emit);

// Runs the peephole optimiser on three-address C, or on what a source compiles to, and prints the diagnostics. When it
// cannot, it says why and returns null. Either way it sets `status`.
CeibaCompilation *optimize_input(const Request *request, const char *path, Status *status);

Status compilation_status(const CeibaCompilation *compilation);

#endif
