#include "base/diagnostics.h"

#include <stdlib.h>
#include <utf8proc.h>

#include "base/builder.h"
#include "base/characters.h"
#include "base/encoding.h"

enum { LONGEST_EXCERPT = 48 };

static int compare_places(const void *left, const void *right) {
    const ListedDiagnostic *a = left;
    const ListedDiagnostic *b = right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

// Stages find their errors out of order, so which ones come first is known only by sorting now and then.
static void keep_the_first(Diagnostics *diagnostics) {
    if (diagnostics->found.count)
        qsort(diagnostics->found.items, diagnostics->found.count, sizeof(ListedDiagnostic), compare_places);
    if (diagnostics->found.count >= CEIBA_MAX_LISTED_ERRORS) {
        diagnostics->found.count = CEIBA_MAX_LISTED_ERRORS;
        diagnostics->full_from = vector_last(&diagnostics->found).offset + 1;
    }
}

bool diagnostics_have_room(const Diagnostics *diagnostics, Span span) {
    return diagnostics->full_from == 0 || span.start + 1 < diagnostics->full_from;
}

void diagnose_with_list(Diagnostics *diagnostics, CeibaErrorKind kind, CeibaSeverity severity, Span span,
                        const char *format, va_list arguments) {
    diagnostics->totals[severity]++;
    if (!diagnostics_have_room(diagnostics, span))
        return;
    CeibaDiagnostic diagnostic = {
        .kind = kind,
        .severity = severity,
        .message = arena_vformat(diagnostics->arena, ceiba_translate(diagnostics->locale, format), arguments),
        .scope = diagnostics->scope ? diagnostics->scope : GLOBAL_SCOPE_NAME,
        .line = 1,
        .column = 1,
        .length = 1,
    };
    const Source *source = diagnostics->source;
    if (source) {
        // A reader that counts in bytes may point into the middle of a character.
        while (span.start < source->size && utf8_is_continuation(source->text[span.start]))
            span.start--;
        diagnostic.line = source_line(source, span.start);
        diagnostic.column = source_column(source, span.start);
        uint32_t line_end = source_line_span(source, diagnostic.line).end;
        span.end = span.end < line_end ? span.end : line_end;
        if (span.end > span.start)
            diagnostic.length = source_count_characters(source, span);
    }
    size_t order = diagnostics->totals[CEIBA_ERROR] + diagnostics->totals[CEIBA_WARNING];
    vector_push(diagnostics->arena, &diagnostics->found, (ListedDiagnostic){diagnostic, span.start, order});
    if (diagnostics->found.count == 2 * CEIBA_MAX_LISTED_ERRORS)
        keep_the_first(diagnostics);
}

void diagnose(Diagnostics *diagnostics, CeibaErrorKind kind, CeibaSeverity severity, Span span, const char *format,
              ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnose_with_list(diagnostics, kind, severity, span, format, arguments);
    va_end(arguments);
}

const char *diagnostics_excerpt(Diagnostics *diagnostics, const char *text, size_t size) {
    Builder excerpt = {.arena = diagnostics->arena};
    size_t at = 0;
    for (int count = 0; at < size && count < LONGEST_EXCERPT; count++) {
        int32_t character;
        utf8proc_ssize_t taken =
            utf8proc_iterate((const uint8_t *)text + at, (utf8proc_ssize_t)(size - at), &character);
        if (taken < 0)
            break;
        if (is_invisible(character))
            builder_format(&excerpt, "\\u%04X", (unsigned)character);
        else
            builder_add_bytes(&excerpt, text + at, (size_t)taken);
        at += (size_t)taken;
    }
    if (at < size)
        builder_add(&excerpt, "...");
    return builder_text(&excerpt);
}

void diagnostics_finish(Diagnostics *diagnostics) {
    keep_the_first(diagnostics);
    diagnostics->listed.count = 0;
    for (uint32_t i = 0; i < diagnostics->found.count; i++)
        vector_push(diagnostics->arena, &diagnostics->listed, diagnostics->found.items[i].diagnostic);
}
