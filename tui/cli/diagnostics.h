// Shows a compilation's errors on standard error: the place, the message, the source line and a caret.
#ifndef CEIBA_CLI_DIAGNOSTICS_H
#define CEIBA_CLI_DIAGNOSTICS_H

#include "ceiba.h"

// For one that comes by itself, as a run-time error does.
void print_diagnostic(const CeibaCompilation *compilation, const CeibaDiagnostic *diagnostic, const char *file_name,
                      CeibaLocale locale);

// Ends with print_unlisted_count.
void print_diagnostics(const CeibaCompilation *compilation, const char *file_name, CeibaLocale locale);

// Says how many diagnostics are past the listed ones, if any are.
void print_unlisted_count(const CeibaCompilation *compilation, CeibaLocale locale);

#endif
