// Collects the errors and warnings of one compilation, in its arena and in its locale.
#ifndef CEIBA_BASE_DIAGNOSTICS_H
#define CEIBA_BASE_DIAGNOSTICS_H

#include "base/source.h"
#include "ceiba.h"

#define GLOBAL_SCOPE_NAME "Global"

typedef struct {
    CeibaDiagnostic diagnostic;
    uint32_t offset;
    size_t order;
} ListedDiagnostic;

// Set the first three fields and leave the rest zero.
typedef struct {
    Arena *arena;
    const Source *source; // when null, as for the runtime, every place is 1:1
    CeibaLocale locale;
    const char *scope; // the function being parsed or checked; null at top level
    VECTOR(ListedDiagnostic) found;
    uint32_t full_from;             // once the list is full: past the offset of its last entry
    VECTOR(CeibaDiagnostic) listed; // after diagnostics_finish
    size_t totals[2];               // by CeibaSeverity
} Diagnostics;

// `format` is English, marked with N_(); it is translated here.
void diagnose(Diagnostics *diagnostics, CeibaErrorKind kind, CeibaSeverity severity, Span span, const char *format, ...)
    __attribute__((format(printf, 5, 6)));
void diagnose_with_list(Diagnostics *diagnostics, CeibaErrorKind kind, CeibaSeverity severity, Span span,
                        const char *format, va_list arguments) __attribute__((format(printf, 5, 0)));

// Whether a diagnostic here could still be listed. Past that, costly hints are not worth computing.
bool diagnostics_have_room(const Diagnostics *diagnostics, Span span);

// A user's text, made fit for a message: cut when long, and with control characters spelt out.
const char *diagnostics_excerpt(Diagnostics *diagnostics, const char *text, size_t size);

// Leaves the first CEIBA_MAX_LISTED_ERRORS in `listed`, in source order.
void diagnostics_finish(Diagnostics *diagnostics);

#endif
